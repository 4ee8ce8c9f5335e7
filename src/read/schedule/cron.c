#include "read/schedule/cron.h"

#include <stdio.h>

#include "read/schedule/crontab.h"
#include "write/put.h"
#include "zone/find.h"

struct cron_field {
    const char *name;
    int32_t least, most;
    bool (*take_name)(struct cursor *cursor, int32_t *number);
};

enum { MINUTES, HOURS, DAYS, MONTHS, WEEKDAYS, FIELD_COUNT };

static const struct cron_field fields[FIELD_COUNT] = {
    {"minute", 0, 59, NULL},
    {"hour", 0, 23, NULL},
    {"day of the month", 1, 31, NULL},
    {"month", 1, 12, take_month_name},
    {"day of the week", 0, 7, take_weekday_name},
};

static const struct {
    const char *name, *fields;
} nicknames[] = {
    {"@yearly", "0 0 1 1 *"}, {"@annually", "0 0 1 1 *"}, {"@monthly", "0 0 1 * *"},
    {"@weekly", "0 0 * * 0"}, {"@daily", "0 0 * * *"},    {"@midnight", "0 0 * * *"},
    {"@hourly", "0 * * * *"},
};

/* Takes a word and the spaces after it. */
static struct text take_field_text(struct cursor *cursor)
{
    const struct text word = take_while(cursor, is_not_space);
    take_spaces(cursor);
    return word;
}

/* Whether a word is wholly a field, in any dialect. Of names, only those of weekdays count. */
static bool is_field(struct text word)
{
    struct cursor cursor = cursor_over(word);
    int32_t weekday;
    do {
        if (take(&cursor, 'H')) {
            while (is_one_of(peek(&cursor, 0), "(0123456789-)"))
                cursor.at++;
        } else if (take_while(&cursor, is_digit).length > 0 || take_one_of(&cursor, "*?L")) {
            take_one_of(&cursor, "LW");
        } else if (!take_weekday_name(&cursor, &weekday) && peek(&cursor, 0) != '~' &&
                   (cursor.at == word.bytes || cursor.at[-1] != '~')) {
            return false;
        }
    } while (take_one_of(&cursor, ",-/#~"));
    return at_end(&cursor);
}

static bool opens_aws_schedule(const struct cursor *cursor)
{
    return looks_like(cursor, "CRON(") || looks_like(cursor, "RATE(");
}

static bool opens_zone_prefix(const struct cursor *cursor)
{
    return looks_like(cursor, "CRON_TZ=") || looks_like(cursor, "TZ=");
}

bool looks_like_cron(struct text text)
{
    struct cursor cursor = cursor_over(text);
    if (opens_aws_schedule(&cursor) || opens_zone_prefix(&cursor))
        return true;
    take(&cursor, '-');
    if (peek(&cursor, 0) == '@')
        return is_letter(peek(&cursor, 1));
    size_t count = 0;
    for (; count < FIELD_COUNT && !at_end(&cursor); count++) {
        const struct text word = take_field_text(&cursor);
        /* A systemd event may start with a weekday, which is no minute. */
        if (count <= HOURS && (!is_field(word) || (is_letter(*word.bytes) && *word.bytes != 'H')))
            return false;
    }
    return count == FIELD_COUNT || (count > DAYS && text_has(text, '*'));
}

/* Adds the argument of --on for L, LW or fri#3. Those schedulers number weekdays differently. */
static void offer_days(const struct parser *parser, const struct cron_field *field)
{
    struct cursor cursor = parser->cursor;
    while (cursor.at > parser->origin && !is_space(cursor.at[-1]))
        cursor.at--;
    const struct text word = take_while(&cursor, is_not_space);
    struct cursor name = {word.bytes, word.bytes + (word.length < 3 ? word.length : 3)};
    int32_t weekday;
    if (field == &fields[DAYS] && text_is_listed(word, " l lw "))
        problem_add(parser->problem, "=%s", word.length == 1 ? "last" : "-1business");
    else if (word.length == 5 && word.bytes[3] == '#' && take_weekday_name(&name, &weekday))
        problem_add(parser->problem, "=%c%.3s", word.bytes[4], word.bytes);
}

/* Fails at syntax that only other schedulers have, and names them. */
static bool check_dialect(struct parser *parser, const struct cron_field *field)
{
    const char mark = peek(&parser->cursor, 0);
    const bool is_day = field == &fields[DAYS] || field == &fields[WEEKDAYS];
    if (mark == 'H')
        return FAIL_SYNTAX(parser, "H is Jenkins syntax, whose time depends on the job's name");
    if (mark == '~')
        return FAIL_SYNTAX(parser, "with ~, cron picks a time at random, which cannot be known");
    if (!is_day || !is_one_of(mark, "LW#"))
        return true;
    (void)FAIL_SYNTAX(parser,
                      "%c is Quartz, Spring or AWS syntax, which a crontab lacks; put * there, and "
                      "choose the days with --on",
                      mark);
    offer_days(parser, field);
    return false;
}

static bool take_value(struct parser *parser, const struct cron_field *field, int32_t *number)
{
    struct cursor *cursor = &parser->cursor;
    const char *at = cursor->at;
    if (field->take_name && field->take_name(cursor, number)) {
        *number %= field == &fields[WEEKDAYS] ? 7 : 13;
        return true;
    }
    if (!take_run(cursor, 1, 9, number))
        return check_dialect(parser, field) &&
               FAIL_SYNTAX(parser, "expected the %s: a number, a range or *", field->name);
    return (*number >= field->least && *number <= field->most) ||
           FAIL_AT(parser, at, PROBLEM_INVALID, "the %s runs from %d to %d, not %d", field->name,
                   field->least, field->most, *number);
}

struct cron_range {
    int32_t first, last, step;
};

/* Offers two ranges that have the same step, and keep it across the end of the field. */
static bool refuse_backward(struct parser *parser, const char *at, const struct cron_field *field,
                            struct cron_range range)
{
    const int32_t top = field == &fields[WEEKDAYS] && range.first < 7 ? 6 : field->most;
    const int32_t size = field == &fields[WEEKDAYS] ? 7 : top - field->least + 1;
    const int32_t resumed =
        range.first + range.step * ((top - range.first) / range.step + 1) - size;
    char step[16] = "";
    if (range.step > 1)
        (void)snprintf(step, sizeof step, "/%d", range.step);
    (void)FAIL_AT(parser, at, PROBLEM_INVALID,
                  "a range of the %s cannot run backward; write %d-%d%s", field->name, range.first,
                  top, step);
    if (resumed <= range.last)
        problem_add(parser->problem, ",%d-%d%s", resumed, range.last, step);
    return false;
}

static bool take_range(struct parser *parser, const struct cron_field *field, uint64_t *set)
{
    struct cursor *cursor = &parser->cursor;
    const char *at = cursor->at;
    int32_t first = field->least;
    int32_t last = field->most;
    int32_t step = 1;
    bool is_range = take(cursor, '*') ||
                    ((field == &fields[DAYS] || field == &fields[WEEKDAYS]) && take(cursor, '?'));
    if (!is_range) {
        if (!take_value(parser, field, &first))
            return false;
        last = first;
        is_range = take(cursor, '-');
        if (is_range && !take_value(parser, field, &last))
            return false;
    }
    /* Sunday is 0 and also 7, so sat-sun runs forward. */
    if (field == &fields[WEEKDAYS] && last == 0 && first > 0)
        last = 7;
    if (take(cursor, '/')) {
        if (!is_range && first < field->most)
            last = field == &fields[WEEKDAYS] ? 6 : field->most;
        if (!take_run(cursor, 1, 4, &step) || step == 0)
            return FAIL_SYNTAX(parser, "expected a step of 1 or more for the %s", field->name);
    }
    if (last < first)
        return refuse_backward(parser, at, field, (struct cron_range){first, last, step});
    for (; first <= last; first += step)
        *set |= (uint64_t)1 << first;
    return true;
}

static bool take_fields(struct parser *parser, struct schedule *schedule)
{
    struct cursor *cursor = &parser->cursor;
    uint64_t sets[FIELD_COUNT] = {0};
    bool stars[FIELD_COUNT];
    for (size_t i = 0; i < FIELD_COUNT; i++) {
        if (at_end(cursor))
            return FAIL_SYNTAX(
                parser, "a schedule has five fields, and the %s is missing; put it in quotes",
                fields[i].name);
        stars[i] = is_one_of(peek(cursor, 0), "*?");
        do {
            if (!take_range(parser, &fields[i], &sets[i]))
                return false;
        } while (take(cursor, ','));
        if (!take_spaces(cursor) && !at_end(cursor))
            return check_dialect(parser, &fields[i]) &&
                   FAIL_SYNTAX(parser, "unexpected text in the %s", fields[i].name);
    }
    schedule->policy = stars[MINUTES] || stars[HOURS] ? FOLLOW_CLOCK : RUN_AT_CHANGE;
    schedule->clock = (struct clock_fields){sets[HOURS], sets[MINUTES], 1};
    schedule->day.months = sets[MONTHS];
    schedule->day.weekdays = (sets[WEEKDAYS] | sets[WEEKDAYS] << 7) & ALL_WEEKDAYS;
    schedule->day.takes_either_day = !stars[DAYS] && !stars[WEEKDAYS];
    for (int32_t day = 1; day <= 31; day++)
        if (sets[DAYS] >> day & 1)
            number_set_add(&schedule->day.month_days, day);
    return true;
}

static bool take_nickname(struct parser *parser, struct schedule *schedule)
{
    const struct text word = take_field_text(&parser->cursor);
    for (size_t i = 0; i < COUNT_OF(nicknames); i++) {
        struct parser inner =
            parser_over(parser->reader, text_of(nicknames[i].fields), parser->problem);
        if (text_is(word, nicknames[i].name))
            return take_fields(&inner, schedule);
    }
    const struct text step = take_field_text(&parser->cursor);
    if (text_is(word, "@every"))
        return FAIL_AT(parser, word.bytes, PROBLEM_INVALID,
                       "@every is Go's syntax; for a fixed step write the repeat R/now/%.*s",
                       (int)step.length, step.bytes);
    return FAIL_AT(parser, word.bytes, PROBLEM_INVALID, "%s",
                   text_is(word, "@reboot")
                       ? "@reboot runs at no time that can be known"

                       : "expected @yearly, @monthly, @weekly, @daily or @hourly");
}

static bool take_zone(struct parser *parser, struct schedule *schedule)
{
    struct variable variable;
    if (opens_zone_prefix(&parser->cursor) &&
        read_variable(take_field_text(&parser->cursor), &variable))
        return (schedule->zone = zone_find(variable.value, parser->problem)) != NULL;
    schedule->zone = parser->reader->crontab.zone;
    return !parser->reader->crontab.has_bad_zone ||
           FAIL(parser->problem, PROBLEM_INVALID, "the CRON_TZ above it names no zone");
}

/* Looks ahead, since with one field too many the others would get the wrong message. */
static bool check_field_count(struct parser *parser)
{
    struct cursor ahead = parser->cursor;
    for (size_t i = peek(&ahead, 0) == '@' ? 1 : FIELD_COUNT; i > 0; i--)
        take_field_text(&ahead);
    const struct text sixth = take_field_text(&ahead);
    return sixth.length == 0 || text_is(sixth, "~") || !is_field(sixth) ||
           FAIL_AT(parser, sixth.bytes, PROBLEM_SYNTAX,
                   "a crontab schedule has five fields; one for seconds or years is Quartz, "
                   "Spring or AWS syntax");
}

bool take_cron(struct parser *parser, struct schedule *schedule)
{
    struct cursor *cursor = &parser->cursor;
    *schedule = schedule_of_kind(SCHEDULE_CRON);
    if (opens_aws_schedule(cursor))
        return FAIL_SYNTAX(parser, "this is AWS syntax; a crontab schedule has five fields");
    if (!take_zone(parser, schedule))
        return false;
    /* cronie then leaves the job out of its log. */
    take(cursor, '-');
    const bool has_lines = text_has(rest_of(cursor), '\n');
    if (!check_field_count(parser) ||
        !(peek(cursor, 0) == '@' ? take_nickname(parser, schedule) : take_fields(parser, schedule)))
        return false;
    return !has_lines || at_end(cursor) ||
           FAIL(parser->problem, PROBLEM_INVALID,
                "this has several lines; give a whole crontab as a file or on standard input");
}

/* One item of a list, such as 0/15, ? or monday-friday, as cron itself takes it. */
static char *put_portable(char *out, struct text item, const struct cron_field *field)
{
    struct cursor cursor = cursor_over(item);
    const bool lacks_range =
        text_has(item, '/') && !text_has(item, '-') && !is_one_of(*item.bytes, "*?");
    /* A star among the days would change how the two fields of days combine. */
    if (lacks_range && field <= &fields[HOURS] && looks_like(&cursor, "0/"))
        return put_text(put_char(out, '*'), text_between(item.bytes + 1, text_end(item)));
    while (!at_end(&cursor)) {
        const struct text name = take_while(&cursor, is_letter);
        out = put_text(out, (struct text){name.bytes, name.length < 3 ? name.length : 3});
        if (lacks_range && peek(&cursor, 0) == '/')
            out = put_integer(put_char(out, '-'), field == &fields[WEEKDAYS] ? 6 : field->most);
        if (take(&cursor, '?'))
            out = put_char(out, '*');
        else if (!at_end(&cursor))
            out = put_char(out, *cursor.at++);
    }
    return out;
}

void note_unportable_cron(struct text line, struct notes *notes)
{
    struct cursor cursor = cursor_over(text_trim(line));
    char portable[2 * VALUE_LENGTH_LIMIT];
    char *out = portable;
    bool differs = false;
    take(&cursor, '-');
    if (opens_zone_prefix(&cursor) || peek(&cursor, 0) == '@')
        return;
    for (size_t i = 0; i < FIELD_COUNT; i++) {
        struct cursor list = cursor_over(take_field_text(&cursor));
        while (!at_end(&list)) {
            const char *comma = memchr(list.at, ',', rest_of(&list).length);
            const struct text item = text_between(list.at, comma ? comma : list.end);
            if ((size_t)(out - portable) + item.length > VALUE_LENGTH_LIMIT)
                return;
            char *end = put_portable(out, item, &fields[i]);
            differs = differs || (size_t)(end - out) != item.length ||
                      memcmp(out, item.bytes, item.length) != 0;
            out = put_char(end, comma ? ',' : ' ');
            list.at = text_end(item) + (comma != NULL);
        }
    }
    if (differs && !at_end(&cursor))
        note(notes, "not every cron takes this schedule; in a crontab write '%.*s'",
             (int)(out - portable) - 1, portable);
}

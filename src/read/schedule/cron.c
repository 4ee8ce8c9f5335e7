#include "read/schedule/cron.h"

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

static bool is_not_space(char c)
{
    return !is_space(c);
}

bool looks_like_schedule(struct text text)
{
    for (size_t i = 0; text.bytes[0] == '@' && i < COUNT_OF(nicknames); i++)
        if (text_is(text, nicknames[i].name))
            return true;
    return text.length >= 9 && text_has(text, '*') && text_has(text, ' ');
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
        return FAIL_SYNTAX(parser, "expected the %s: a number, a range or *", field->name);
    return (*number >= field->least && *number <= field->most) ||
           FAIL_AT(parser, at, PROBLEM_INVALID, "the %s runs from %d to %d, not %d", field->name,
                   field->least, field->most, *number);
}

static bool take_range(struct parser *parser, const struct cron_field *field, uint64_t *set)
{
    struct cursor *cursor = &parser->cursor;
    const char *at = cursor->at;
    int32_t first = field->least;
    int32_t last = field->most;
    int32_t step = 1;
    bool is_range = take(cursor, '*');
    if (!is_range) {
        if (!take_value(parser, field, &first))
            return false;
        last = first;
        is_range = take(cursor, '-');
        if (is_range && !take_value(parser, field, &last))
            return false;
    }
    if (last < first)
        return FAIL_AT(parser, at, PROBLEM_INVALID,
                       "a range of the %s cannot run backward; write %d-%d,%d-%d", field->name,
                       first, field->most, field->least, last);
    if (take(cursor, '/')) {
        if (!is_range)
            return FAIL_AT(parser, at, PROBLEM_INVALID,
                           "a step needs a range before it, as in %d-%d/2", first, field->most);
        if (!take_run(cursor, 1, 4, &step) || step == 0)
            return FAIL_SYNTAX(parser, "expected a step of 1 or more for the %s", field->name);
    }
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
        stars[i] = peek(cursor, 0) == '*';
        do {
            if (!take_range(parser, &fields[i], &sets[i]))
                return false;
        } while (take(cursor, ','));
        if (!take_spaces(cursor) && !at_end(cursor))
            return FAIL_SYNTAX(parser, "unexpected text in the %s", fields[i].name);
    }
    *schedule = schedule_of_kind(SCHEDULE_CRON);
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
    const struct text word = take_while(&parser->cursor, is_not_space);
    take_spaces(&parser->cursor);
    for (size_t i = 0; i < COUNT_OF(nicknames); i++) {
        struct parser inner =
            parser_over(parser->reader, text_of(nicknames[i].fields), parser->problem);
        if (text_is(word, nicknames[i].name))
            return take_fields(&inner, schedule);
    }
    return FAIL_AT(parser, word.bytes, PROBLEM_INVALID, "%s",
                   text_is(word, "@reboot")
                       ? "@reboot runs at no time that can be known"
                       : "expected @yearly, @monthly, @weekly, @daily or @hourly");
}

bool read_cron(struct parser *parser, const struct input_format *format, struct value *value)
{
    (void)format;
    struct cursor *cursor = &parser->cursor;
    value->type = VALUE_REPEAT;
    value->shape = SHAPE_SCHEDULE;
    value->count = ENDLESS;
    value->schedule = parser->reader->schedule;
    if (!value->schedule)
        return FAIL_SYNTAX(parser, "a schedule cannot stand here");
    if (!(peek(cursor, 0) == '@' ? take_nickname(parser, value->schedule)
                                 : take_fields(parser, value->schedule)))
        return false;
    struct cursor command = *cursor;
    int32_t weekday;
    if (is_one_of(peek(cursor, 0), "*?0123456789") || take_weekday_name(&command, &weekday))
        return FAIL_SYNTAX(parser, "a schedule has five fields, with none for seconds or years");
    value->schedule->zone = local_zone(parser->reader->context, parser->problem);
    if (!value->schedule->zone)
        return false;
    return schedule_ever_fits(value->schedule) ||
           FAIL(parser->problem, PROBLEM_INVALID,
                "this never runs, since none of its months has such a day");
}

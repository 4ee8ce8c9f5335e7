#include "read/schedule/systemd.h"

#include "zone/find.h"

#define KEY "ONCALENDAR="

struct event_field {
    const char *name;
    int32_t least, most;
};

enum field_id { YEARS, MONTHS, DAYS, DAYS_FROM_END, HOURS, MINUTES, SECONDS };

static const struct event_field fields[] = {
    [YEARS] = {"year", SCHEDULE_FIRST_YEAR, SCHEDULE_LAST_YEAR},
    [MONTHS] = {"month", 1, 12},
    [DAYS] = {"day", 1, 31},
    [DAYS_FROM_END] = {"day after ~", 1, 28},
    [HOURS] = {"hour", 0, 23},
    [MINUTES] = {"minute", 0, 59},
    [SECONDS] = {"second", 0, 59},
};

/* Each name has a space before and after it. */
static const struct {
    const char *names, *event;
} nicknames[] = {
    {" minutely ", "*:*"},
    {" hourly ", "*:00"},
    {" daily ", "*-*"},
    {" weekly ", "Mon"},
    {" monthly ", "*-01"},
    {" quarterly ", "01,04,07,10-01"},
    {" semiannually semi-annually biannually bi-annually ", "01,07-01"},
    {" yearly annually anually ", "01-01"},
};

static const char *event_named(struct text word)
{
    for (size_t i = 0; i < COUNT_OF(nicknames); i++)
        if (text_is_listed(word, nicknames[i].names))
            return nicknames[i].event;
    return NULL;
}

/* To systemd, 09:00..17:00 is the minutes 0 to 17, which is hardly ever what was meant. */
static bool has_range(struct text text)
{
    for (const char *at = text.bytes; at + 1 < text_end(text); at++)
        if (at[0] == '.' && at[1] == '.')
            return !text_has(text_between(text.bytes, at), ':') ||
                   !text_has(text_between(at, text_end(text)), ':');
    return false;
}

bool looks_like_systemd(struct text text)
{
    struct cursor cursor = cursor_over(text);
    return text_has(text, '*') || text_has(text, '~') || has_range(text) ||
           looks_like(&cursor, KEY) || event_named(take_while(&cursor, is_not_space));
}

static bool take_dots(struct cursor *cursor)
{
    const bool found = looks_like(cursor, "..");
    cursor->at += found ? 2 : 0;
    return found;
}

/* Seconds are counted in millionths. */
static bool take_amount(struct parser *parser, enum field_id id, int64_t *amount)
{
    struct cursor *cursor = &parser->cursor;
    int32_t whole;
    if (!take_run(cursor, 1, 9, &whole))
        return FAIL_SYNTAX(parser, "expected the %s of a systemd event: a number, a range or *",
                           fields[id].name);
    *amount = id == SECONDS ? (int64_t)whole * MILLION : whole;
    if (id == SECONDS && looks_like(cursor, ".9") && take(cursor, '.'))
        *amount += (take_decimals(cursor, digits_at(cursor, 0), 1).value.billionths + 500) / 1000;
    return true;
}

static bool take_bound(struct parser *parser, enum field_id id, int64_t *amount)
{
    if (!take_amount(parser, id, amount))
        return false;
    if (id == YEARS && *amount < 100)
        *amount += *amount < 70 ? 2000 : 1900;
    return true;
}

/* FIRST[..LAST][/STEP]. Days from the end come out negative. */
static bool take_range(struct parser *parser, enum field_id id, struct stepped_range *range)
{
    const struct event_field *field = &fields[id];
    const char *at = parser->cursor.at;
    const int64_t unit = id == SECONDS ? MILLION : 1;
    const int64_t most = (field->most + 1) * unit - 1;
    int64_t first;
    int64_t step = unit;
    if (!take_bound(parser, id, &first))
        return false;
    int64_t last = first;
    const bool has_last = take_dots(&parser->cursor);
    if (has_last && !take_bound(parser, id, &last))
        return false;
    const bool has_step = take(&parser->cursor, '/');
    if (has_step && !take_amount(parser, id, &step))
        return false;
    if (last < first)
        return FAIL_AT(parser, at, PROBLEM_INVALID, "a range of the %s cannot run backward",
                       field->name);
    if (id == SECONDS && has_last && !has_step && last - first < MILLION)
        return FAIL_AT(parser, at, PROBLEM_INVALID,
                       "systemd refuses a range of less than a second");
    if (step == 0)
        return FAIL_AT(parser, at, PROBLEM_INVALID, "the step of the %s cannot be 0", field->name);
    last -= (last - first) % step;
    if (first < field->least || last > most)
        return FAIL_AT(parser, at, PROBLEM_INVALID, "the %s runs from %d to %d", field->name,
                       field->least, field->most);
    if (has_step && !has_last && (id == DAYS_FROM_END ? first - step < 1 : first + step > most))
        return FAIL_AT(parser, at, PROBLEM_INVALID,
                       "systemd refuses a step of the %s that never repeats", field->name);
    *range = (struct stepped_range){(int32_t)first, (int32_t)last,
                                    (int32_t)(step < most ? step : most + 1)};
    if (id == DAYS_FROM_END)
        *range = (struct stepped_range){-range->last, -range->first, range->step};
    if (has_step && !has_last)
        range->last = id == DAYS_FROM_END ? -1 : (int32_t)most;
    return true;
}

/* The bits of a field that has them; else NULL. */
static uint64_t *bits_of(struct schedule *schedule, enum field_id id)
{
    return id == MONTHS    ? &schedule->day.months
           : id == HOURS   ? &schedule->clock.hours
           : id == MINUTES ? &schedule->clock.minutes
           : id == SECONDS ? &schedule->clock.seconds
                           : NULL;
}

static void add_range(struct schedule *schedule, enum field_id id, struct stepped_range range)
{
    uint64_t *bits = bits_of(schedule, id);
    for (int32_t number = range.first; number <= range.last; number += range.step) {
        if (id == YEARS)
            number_set_add(&schedule->day.years, number - SCHEDULE_FIRST_YEAR);
        else if (!bits)
            number_set_add(&schedule->day.month_days, number);
        else
            *bits |= (uint64_t)1 << (id == SECONDS ? number / MILLION : number);
        /* Once for each second is enough. */
        if (id == SECONDS)
            number += (MILLION - 1 - number % MILLION) / range.step * range.step;
    }
}

static bool take_field(struct parser *parser, enum field_id id, struct schedule *schedule)
{
    uint64_t *bits = bits_of(schedule, id);
    if (take(&parser->cursor, '*'))
        return peek(&parser->cursor, 0) != '/' ||
               FAIL_SYNTAX(
                   parser, "in a systemd event a step needs a number before it; write %d%.*s",
                   fields[id].least, 1 + (int)digits_at(&parser->cursor, 1), parser->cursor.at);
    if (bits)
        *bits = 0;
    size_t count = 0;
    bool has_fraction = false;
    do {
        struct stepped_range range;
        if (!take_range(parser, id, &range))
            return false;
        add_range(schedule, id, range);
        if (id == SECONDS && count < MICROSECOND_RANGE_LIMIT)
            schedule->ranges[count] = range;
        has_fraction =
            has_fraction || (id == SECONDS && (range.first % MILLION || range.step % MILLION));
        count++;
    } while (take(&parser->cursor, ','));
    if (has_fraction && count > MICROSECOND_RANGE_LIMIT)
        return FAIL_SYNTAX(parser, "a list of seconds with fractions may have %d items",
                           MICROSECOND_RANGE_LIMIT);
    schedule->range_count = has_fraction ? count : 0;
    return true;
}

static bool take_weekdays(struct parser *parser, uint64_t *weekdays)
{
    struct cursor *cursor = &parser->cursor;
    *weekdays = 0;
    do {
        int32_t first;
        if (!take_weekday_name(cursor, &first))
            return FAIL_SYNTAX(parser, "expected a day of the week, or a word such as daily");
        int32_t last = first;
        if ((take_dots(cursor) || take(cursor, '-')) && !take_weekday_name(cursor, &last))
            return FAIL_SYNTAX(parser, "expected the last day of the range");
        if (last < first)
            return FAIL_SYNTAX(
                parser, "a range of days runs forward from Monday; write Mon..%.3s,%.3s..Sun",
                weekday_name(last), weekday_name(first));
        *weekdays |= ((uint64_t)2 << last) - ((uint64_t)1 << first);
    } while (take(cursor, ',') && is_letter(peek(cursor, 0)));
    return take_spaces(cursor) || at_end(cursor) ||
           FAIL_SYNTAX(parser, "unexpected text after the days of the week");
}

/* Takes nothing if the next word is no date. */
static bool take_date(struct parser *parser, struct schedule *schedule)
{
    struct cursor *cursor = &parser->cursor;
    size_t spans = 0;
    for (const char *at = cursor->at; at < cursor->end && !is_space(*at) && *at != ':'; at++)
        spans += is_one_of(*at, "-~");
    if (spans == 0)
        return true;
    if (spans > 1 && !(take_field(parser, YEARS, schedule) &&
                       (take(cursor, '-') || FAIL_SYNTAX(parser, "expected - after the year"))))
        return false;
    if (!take_field(parser, MONTHS, schedule))
        return false;
    const enum field_id days = peek(cursor, 0) == '~' ? DAYS_FROM_END : DAYS;
    if (!take_one_of(cursor, "-~"))
        return FAIL_SYNTAX(parser, "expected - or ~ after the month");
    return take_field(parser, days, schedule) &&
           (take_spaces(cursor) || at_end(cursor) ||
            FAIL_SYNTAX(parser, "unexpected text after the day"));
}

static bool take_time(struct parser *parser, struct schedule *schedule)
{
    struct cursor *cursor = &parser->cursor;
    if (at_end(cursor)) {
        schedule->has_time = false;
        schedule->clock = (struct clock_fields){1, 1, 1};
        return true;
    }
    if (!take_field(parser, HOURS, schedule) ||
        !(take(cursor, ':') || FAIL_SYNTAX(parser, "expected : and the minute")) ||
        !take_field(parser, MINUTES, schedule))
        return false;
    if (!take(cursor, ':'))
        schedule->clock.seconds = 1;
    else if (!take_field(parser, SECONDS, schedule))
        return false;
    return at_end(cursor) ||
           FAIL_SYNTAX(parser,
                       "after the time, only UTC or a zone such as Europe/Paris may follow");
}

/* @SECONDS, which is one instant. */
static bool take_epoch(struct parser *parser, struct schedule *schedule)
{
    struct cursor *cursor = &parser->cursor;
    const size_t digits = digits_at(cursor, 0);
    if (digits == 0 || digits > 10 || digits != rest_of(cursor).length)
        return FAIL_SYNTAX(parser, "expected seconds since 1970 after the @");
    schedule->zone = &zone_utc;
    schedule->start = take_long_number(cursor, digits);
    schedule->end = schedule->start + 1;
    return true;
}

static bool take_event(struct parser *parser, struct schedule *schedule)
{
    if (is_letter(peek(&parser->cursor, 0)) && !take_weekdays(parser, &schedule->day.weekdays))
        return false;
    return take(&parser->cursor, '@') ? take_epoch(parser, schedule)
                                      : take_date(parser, schedule) && take_time(parser, schedule);
}

/* Takes the last word off the text, if that is not the first and starts with a letter. */
static bool take_zone(struct parser *parser, struct schedule *schedule)
{
    struct cursor *cursor = &parser->cursor;
    const char *start = cursor->end;
    while (start > cursor->at && !is_space(start[-1]))
        start--;
    struct cursor word = {start, cursor->end};
    int32_t weekday;
    if (start == cursor->at || !is_letter(*start) ||
        (take_weekday_name(&word, &weekday) && at_end(&word)))
        return true;
    schedule->zone = zone_find(text_between(start, cursor->end), parser->problem);
    *cursor = cursor_over(text_trim(text_between(cursor->at, start)));
    return schedule->zone != NULL;
}

bool take_systemd(struct parser *parser, struct schedule *schedule)
{
    struct cursor *cursor = &parser->cursor;
    *schedule = schedule_of_kind(SCHEDULE_SYSTEMD);
    schedule->policy = DROP_SKIPPED;
    cursor->at += looks_like(cursor, KEY) ? strlen(KEY) : 0;
    take_spaces(cursor);
    if (at_end(cursor))
        return FAIL_SYNTAX(parser, "expected an event such as 'Mon..Fri 09:00'");
    if (!take_zone(parser, schedule))
        return false;
    const char *event = event_named(rest_of(cursor));
    if (!event)
        return take_event(parser, schedule);
    struct parser inner = parser_over(parser->reader, text_of(event), parser->problem);
    return take_event(&inner, schedule);
}

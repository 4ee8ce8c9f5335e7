#include "read/gnu_date.h"

#include "core/add.h"
#include "read/gnu/items.h"
#include "read/text/mail.h"
#include "zone/find.h"

#include <stdio.h>

/* A weekday alone is today if that fits, but "next" and "last" never are. */
static day_number day_of_weekday(const struct point *today, const struct gnu_items *items)
{
    const int32_t ahead = (items->parsed.weekday.value - point_weekday(today) + 7) % 7;
    return point_day(today) + ahead +
           7 * (items->nth_weekday - (items->nth_weekday > 0 && ahead > 0));
}

/* Fills in the date, the year or the time that the items lack. */
static bool complete(const struct parser *parser, struct gnu_items *items, bool keeps_clock)
{
    struct parsed_fields *parsed = &items->parsed;
    const char *at = parser->origin;
    struct point now = {0};
    if (!parsed->year.at && !reader_now(parser->reader, &now, parser->problem))
        return false;
    if (!parsed->has_date) {
        const struct ymd date = parsed->weekday.at
                                    ? day_to_ymd(now.calendar, day_of_weekday(&now, items))
                                    : point_ymd(&now);
        parsed->middle = part_at(date.month, at);
        parsed->day = part_at(date.day, at);
        parsed->year = part_at(date.year, at);
    } else if (!parsed->year.at) {
        parsed->year = part_at(point_ymd(&now).year, at);
    } else if (parsed->year.length == 2) {
        parsed->year.value += parsed->year.value < 69 ? 2000 : 1900;
    }
    const struct hms clock = seconds_to_hms(keeps_clock ? seconds_into_day(now.wall) : 0);
    const int32_t parts[] = {clock.hour, clock.minute, clock.second};
    for (size_t i = 0; i < COUNT_OF(parts); i++)
        parsed->time[i] = parsed->time[i].at ? parsed->time[i] : part_at(parts[i], at);
    parsed->has_date = parsed->has_spelling = true;
    parsed->year_digits = WHOLE_YEAR;
    parsed->precision = UNIT_SECOND;
    return true;
}

/* Months and days move the date in one step, so that no day between them meets a clock change. */
static bool add_offsets(struct point *point, const struct gnu_items *items,
                        const struct context *context, struct problem *problem)
{
    day_number day = point_day(point);
    if (!day_add_months(point->calendar, &day, items->months.whole, OVERFLOW_CLAMP, problem))
        return false;
    /* Days that go back are first taken from those that the shorter month has cut off. */
    const int32_t cut_off = point_ymd(point).day - day_to_ymd(point->calendar, day).day;
    const int64_t own_days = items->days.whole >= 0            ? items->days.whole
                             : items->days.whole + cut_off < 0 ? items->days.whole + cut_off
                                                               : 0;
    const int64_t days = day - point_day(point) + own_days;
    const struct step by_days = {.backward = days < 0, .days = days < 0 ? -days : days};
    const struct step by_seconds = {.backward = items->seconds.whole < 0,
                                    .seconds = decimal_magnitude(items->seconds)};
    return point_add(point, &by_days, context, problem) &&
           point_add(point, &by_seconds, context, problem);
}

static bool point_of_items(struct parser *parser, struct gnu_items *items, struct point *point)
{
    const struct context *context = parser->reader->context;
    struct parsed_fields *parsed = &items->parsed;
    const bool has_zone = parsed_has_zone(parsed);
    const bool keeps_clock =
        items->has_offsets && !parsed->has_date && !parsed->time[0].at && !parsed->weekday.at;
    if (parsed->year.length == WHOLE_YEAR && parsed->time[0].at)
        parsed->mail = mail_likeness(parsed);
    if (keeps_clock && !has_zone
            ? !reader_now(parser->reader, point, parser->problem)
            : !complete(parser, items, keeps_clock) || !parsed_to_point(parser, parsed, point))
        return false;
    if (items->is_month_first && parsed->day.value <= 12 &&
        parsed->day.value != parsed->middle.value)
        note(context->notes,
             "%d/%d is read as %d %s, as date(1) does; if the day is first, write %d %s %d",
             parsed->middle.value, parsed->day.value, parsed->day.value,
             month_name(parsed->middle.value), parsed->middle.value, month_name(parsed->day.value),
             point_ymd(point).year);
    /* Now and a time with a zone keep their offset through a step of days. Others keep the clock.
     */
    if (keeps_clock || has_zone)
        point->zone = NULL;
    return add_offsets(point, items, context, parser->problem);
}

/* A duration alone counts from now. */
static bool read_by_default(const struct reader *reader, struct text text, struct value *value,
                            struct problem *problem)
{
    char moved[VALUE_LENGTH_LIMIT + sizeof "now +"];
    if (!read_value(reader, text, value, problem))
        return false;
    if (value->type != VALUE_DURATION)
        return true;
    (void)snprintf(moved, sizeof moved, "now %s%.*s", is_sign(*text_trim(text).bytes) ? "" : "+",
                   (int)text.length, text.bytes);
    return read_value(reader, text_of(moved), value, problem);
}

static bool read_in_zone(const struct reader *reader, struct text text, struct value *value,
                         struct problem *problem)
{
    /* Letter case means nothing to GNU date, even in a zone's abbreviation. */
    char capitals[VALUE_LENGTH_LIMIT];
    const size_t length = text.length <= sizeof capitals ? text.length : 0;
    for (size_t i = 0; i < length; i++)
        capitals[i] = to_upper(text.bytes[i]);
    struct parser parser = parser_over(reader, (struct text){capitals, length}, problem);
    struct gnu_items items;
    const bool has_items = take_gnu_items(&parser, &items);
    /* Where the default reader takes a plain timestamp, it agrees, and knows more about zones. */
    if (!(has_items && items.has_offsets) && read_by_default(reader, text, value, problem))
        return true;
    if (!has_items) {
        if (strstr(problem->text, " -i "))
            problem_add(problem, "; -i goes with isodate convert VALUE, not with -d");
        return false;
    }
    if (items.has_bare_year && !items.parsed.has_date && !items.parsed.weekday.at &&
        is_digit(*text_trim(text).bytes))
        return FAIL(problem, PROBLEM_INVALID,
                    "date(1) would read this differently, as a time; write %02d:%02d for that, or "
                    "%02d%02d-01-01 for the year",
                    items.parsed.time[0].value, items.parsed.time[1].value,
                    items.parsed.time[0].value, items.parsed.time[1].value);
    *value = (struct value){.type = VALUE_POINT};
    return point_of_items(&parser, &items, &value->start);
}

bool read_as_gnu_date(const struct reader *reader, struct text text, struct value *value,
                      struct problem *problem)
{
    struct cursor cursor = cursor_over(text_trim(text));
    if (!looks_like(&cursor, "TZ=\""))
        return read_in_zone(reader, text, value, problem);
    cursor.at += strlen("TZ=\"");
    const char *close = memchr(cursor.at, '"', rest_of(&cursor).length);
    char setting[VALUE_LENGTH_LIMIT];
    if (!close || text.length > sizeof setting)
        return FAIL(problem, PROBLEM_SYNTAX, "expected a zone and a closing quote after TZ=\"");
    (void)snprintf(setting, sizeof setting, "%.*s", (int)(close - cursor.at), cursor.at);
    struct context context = *reader->context;
    struct reader in_zone = *reader;
    in_zone.context = &context;
    in_zone.word_zone = context.input_zone = zone_of_setting(setting, problem);
    return context.input_zone &&
           zone_suits_calendar(context.input_zone, context.calendar, problem) &&
           read_in_zone(&in_zone, text_between(close + 1, cursor.end), value, problem);
}

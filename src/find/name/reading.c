#include "find/name/reading.h"

#include "read/parts/year.h"
#include "read/text/longest.h"
#include "read/text/template.h"
#include "read/text/timestamp.h"

static order_set order_as_written(const struct parsed_fields *parsed)
{
    return parsed->year.at < parsed->middle.at  ? ORDER_YEAR_FIRST
           : parsed->day.at < parsed->middle.at ? ORDER_DAY_FIRST
                                                : ORDER_MONTH_FIRST;
}

bool take_name_reading(const struct parser *parser, const char *at, order_set orders,
                       struct name_reading *reading)
{
    struct parser ahead = *parser;
    struct match match = {0};
    ahead.cursor.at = at;
    ahead.match = &match;
    ahead.orders = orders;
    reading->parsed = (struct parsed_fields){0};
    reading->is_taken = take_timestamp(&ahead, &reading->parsed);
    if (!reading->is_taken && parser->problem->kind == PROBLEM_SYNTAX)
        return false;
    reading->span = text_between(at, ahead.cursor.at);
    reading->orders = match.orders             ? match.orders
                      : reading->parsed.day.at ? order_as_written(&reading->parsed)
                                               : 0;
    return true;
}

/* Whether four digits at this place are the year of a date that ends in them: 20Apr2023111304. */
static bool ends_date(const struct parser *parser, const char *year)
{
    enum { REACH = sizeof "September 25th, " };
    struct parser before = *parser;
    struct name_reading reading;
    before.cursor.end = year + WHOLE_YEAR;
    for (const char *at = year - parser->origin > REACH ? year - REACH : parser->origin; at < year;
         at++)
        if (take_name_reading(&before, at, ANY_ORDER, &reading) && reading.orders != 0 &&
            reading.parsed.year.at == year)
            return true;
    return false;
}

bool take_hourly_reading(const struct parser *parser, const char *at, struct name_reading *reading)
{
    struct cursor cursor = {at, parser->cursor.end};
    struct text_parts parts = {0};
    if (!looks_like(&cursor, "2") || !take_by_template(parser, &cursor, "YMDH", false, &parts))
        return false;
    const enum calendar calendar = calendar_of(parser);
    const struct ymd date = {parts.year.value, parts.month.value, parts.day.value};
    if (date.month < 1 || date.month > 12 || date.day < 1 ||
        date.day > days_in_month(calendar, date.year, date.month) || parts.time[0].value > 23 ||
        ends_date(parser, at))
        return false;
    *reading = (struct name_reading){
        .span = text_between(at, cursor.at),
        .is_taken = true,
        .orders = ORDER_YEAR_FIRST,
        .parsed = {.has_date = true,
                   .precision = UNIT_HOUR,
                   .year_digits = WHOLE_YEAR,
                   .year = parts.year,
                   .middle = parts.month,
                   .day = parts.day,
                   .time = {parts.time[0]}},
    };
    /* Later ones are likelier ids, or Unix times from 2033 on. */
    return seconds_from_day(day_from_ymd(calendar, date.year, date.month, date.day)) +
               hms_to_seconds((struct hms){parts.time[0].value, 0, 0}) <=
           present_wall(parser->reader);
}

bool name_reading_to_point(const struct parser *parser, struct name_reading *reading,
                           struct point *point)
{
    struct parser after = *parser;
    after.cursor.at = text_end(reading->span);
    return parsed_to_point(&after, &reading->parsed, point);
}

bool has_year_first(const struct name_reading *reading)
{
    const struct parsed_fields *parsed = &reading->parsed;
    return parsed->year.at && parsed->year.at < parsed->middle.at && is_digit(*parsed->middle.at);
}

bool take_clock_as_year(const struct parser *parser, const struct name_reading *year_first,
                        struct name_reading *year_last)
{
    const struct parsed_fields *parsed = &year_first->parsed;
    struct cursor clock = {parsed->time[0].at, parser->cursor.end};
    struct problem unneeded = {.probing = true};
    struct parser probing = *parser;
    int32_t year;
    probing.problem = &unneeded;
    return clock.at && take_run(&clock, WHOLE_YEAR, WHOLE_YEAR, &year) && is_recent_year(year) &&
           seconds_from_day(day_from_ymd(calendar_of(parser), year, 1, 1)) <=
               present_wall(parser->reader) &&
           !is_digit(parsed->middle.at[-1]) &&
           take_name_reading(&probing, parsed->middle.at, ANY_ORDER, year_last) &&
           year_last->orders != 0 && parsed->time[0].at[-1] == parsed->day.at[-1];
}

/* Whether the text is numbers with this mark alone between them. */
static bool is_joined_by(struct text text, char mark)
{
    struct cursor cursor = cursor_over(text);
    while (take_while(&cursor, is_digit).length > 0 && take(&cursor, mark)) {
    }
    return at_end(&cursor);
}

/* Whether a number of its own stands just before this place. The 01 of web01-15 is part of a word.
 */
static bool follows_number(const struct parser *parser, const char *at)
{
    if (at - parser->origin < 2 || !is_one_of(at[-1], "-._") || !is_digit(at[-2]))
        return false;
    for (at--; at > parser->origin && is_digit(at[-1]);)
        at--;
    return at == parser->origin || !is_letter(at[-1]);
}

/* The two numbers before a year may be a day and a month, or the end of a host or a version. */
static enum contest judge_numbers(const struct parser *parser, const struct name_reading *year_last,
                                  const struct name_reading *year_first)
{
    const struct parsed_fields *parsed = &year_last->parsed;
    const struct part first = parsed->day.at < parsed->middle.at ? parsed->day : parsed->middle;
    const struct part second = parsed->day.at < parsed->middle.at ? parsed->middle : parsed->day;
    const bool is_padded = first.length == 2 && second.length == 2;
    if (follows_number(parser, first.at)) {
        if (is_padded && (*first.at == '0' || *second.at == '0') &&
            first.at < year_first->span.bytes)
            note(parser->reader->context->notes,
                 "in '%.*s' the date is taken to start at the year; if it ends there, give its "
                 "pattern with --name-format",
                 (int)year_last->span.length, year_last->span.bytes);
        return YEAR_FIRST_WINS;
    }
    /* No date pads its month but not its day, so ec2-01 is a host. */
    if (first.length == 1 && *second.at == '0' && first.at > parser->origin &&
        is_letter(first.at[-1]))
        return YEAR_FIRST_WINS;
    return is_padded || is_joined_by(text_between(first.at, text_end(year_first->span)),
                                     first.at[first.length])
               ? CONTEST_UNDECIDED
               : YEAR_FIRST_WINS;
}

enum contest judge_contest(const struct parser *parser, const struct name_reading *year_last,
                           const struct name_reading *year_first)
{
    const struct parsed_fields *parsed = &year_last->parsed;
    const char *end = text_end(year_last->span);
    const bool covers = end >= text_end(year_first->span);
    if (covers && !parsed->lacks_year &&
        (parsed->time[2].at || parsed->half_day.at || parsed_has_zone(parsed)))
        return YEAR_LAST_WINS;
    if (parsed->year.at != year_first->parsed.year.at || !parsed->time[1].at ||
        parsed->middle.value == 0)
        return YEAR_FIRST_WINS;
    /* It may leave one number over, such as a process's, if the clock's own mark joins that. */
    struct cursor left = {end, text_end(year_first->span)};
    if (!covers &&
        !(take(&left, parsed->time[1].at[-1]) && digits_at(&left, 0) == rest_of(&left).length))
        return YEAR_FIRST_WINS;
    if (is_digit(*parsed->middle.at))
        return judge_numbers(parser, year_last, year_first);
    /* In web-mar-01_2026-03-14, the other mark sets the host apart. */
    const char inner =
        (parsed->day.at < parsed->middle.at ? parsed->middle.at : parsed->day.at)[-1];
    const char outer = parsed->year.at[-1];
    return inner == outer || (!is_one_of(inner, "-._") && !is_one_of(outer, "-._"))
               ? YEAR_LAST_WINS
               : YEAR_FIRST_WINS;
}

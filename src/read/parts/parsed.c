#include "read/parts/parsed.h"

#include "core/date_parts.h"
#include "read/parts/resolve.h"
#include "read/parts/spelling.h"
#include "read/parts/year.h"

bool reader_now(const struct reader *reader, struct point *now, struct problem *problem)
{
    if (!require_real_calendar(reader->context->calendar, "the present time", "; give a date",
                               problem))
        return false;
    const struct decimal instant = {reader->now.whole,
                                    cut_to_digits(reader->now.billionths, reader->now_digits)};
    const struct zone *zone =
        reader->word_zone ? reader->word_zone : reader->context->system_zone(problem);
    return zone &&
           point_of_instant(reader->context->calendar, instant, reader->now_digits, now, problem) &&
           point_move(now, zone, reader->context, problem);
}

bool reader_base(const struct reader *reader, struct point *base, struct problem *problem)
{
    if (!reader->base)
        return require_today(reader->context->calendar, problem) &&
               reader_now(reader, base, problem);
    *base = *reader->base;
    return true;
}

void parsed_share_date(struct parsed_fields *parsed, const char *at, bool with_day)
{
    const struct point *start = parsed->start;
    const struct date_parts date =
        start->truncated ? start->date
                         : date_of_day(start->calendar, point_day(start), start->notation);
    parsed->has_date = true;
    parsed->notation = start->notation;
    parsed->year_digits = date.year_digits;
    parsed->year = part_at(date.year, at);
    parsed->middle = part_at(date.middle, date.middle ? at : NULL);
    if (with_day)
        parsed->day = part_at(date.day, at);
}

static bool check_part(struct parser *parser, struct part part, const char *name, int32_t least,
                       int32_t most)
{
    return !part.at || (part.value >= least && part.value <= most) ||
           FAIL_AT(parser, part.at, PROBLEM_INVALID, "the %s runs from %d to %d, not %d", name,
                   least, most, part.value);
}

static bool check_date_ranges(struct parser *parser, const struct parsed_fields *parsed)
{
    if (parsed->notation == NOTATION_ORDINAL)
        return check_part(parser, parsed->day, "day of the year", 1, 366);
    if (parsed->notation == NOTATION_WEEK)
        return check_part(parser, parsed->middle, "week", 1, 53) &&
               check_part(parser, parsed->day, "day of the week", 1, 7);
    /* With a month and year to name, date_to_day has better words for a day that is too large. */
    const bool too_large_later = parsed->year_digits == WHOLE_YEAR && parsed->day.value > 0;
    return check_part(parser, parsed->middle, "month", 1, 12) &&
           (too_large_later || check_part(parser, parsed->day, "day of the month", 1, 31));
}

static bool set_date(struct parser *parser, struct parsed_fields *parsed, struct point *point)
{
    if (!check_date_ranges(parser, parsed))
        return false;
    if (parsed->year.value < -YEAR_MAX || parsed->year.value > YEAR_MAX)
        return refuse_range(calendar_of(parser), parser->problem);
    const struct date_parts date = {parsed->year.value, parsed->year_digits,
                                    (uint8_t)parsed->middle.value, (uint16_t)parsed->day.value};
    bool ok;
    if (date.year_digits != WHOLE_YEAR ||
        (parsed->notation == NOTATION_WEEK && !parsed->middle.at) ||
        point->missing_time_parts > 0) {
        point->truncated = true;
        point->date = date;
        ok = date_check_truncated(calendar_of(parser), date, parsed->notation, parser->problem);
    } else {
        ok = date_to_day(calendar_of(parser), date, parsed->notation, &parsed->written_day,
                         parser->problem);
        point->wall += seconds_from_day(parsed->written_day);
        point->end_of_day = false;
    }
    if (!ok && point->calendar == GREGORIAN && parsed->notation == NOTATION_CALENDAR &&
        date.middle == 2 && date.day == 30)
        problem_add(parser->problem, "; for a climate model's dates use --calendar=360day");
    if (!ok)
        parser_blame(parser,
                     parsed->notation == NOTATION_WEEK ? parsed->middle.at : parsed->day.at);
    return ok;
}

static bool set_time(struct parser *parser, const struct parsed_fields *parsed, struct point *point)
{
    const struct hms time = {parsed->time[0].value, parsed->time[1].value, parsed->time[2].value};
    if (!check_part(parser, parsed->time[0], "hour", 0, 24) ||
        !check_part(parser, parsed->time[1], "minute", 0, 59) ||
        !check_part(parser, parsed->time[2], "second", 0, 60))
        return false;

    point->missing_time_parts = parsed->time[0].at ? 0 : parsed->time[1].at ? 1 : 2;
    point->leap_second = time.second == 60;
    point->wall = hms_to_seconds(time) - point->leap_second + parsed->fraction.value.whole;
    point->nanosecond = parsed->fraction.value.billionths;
    point->digits =
        digits_to_show(point->nanosecond, parsed->time[2].at ? parsed->fraction.digits : 0);
    point->precision = parsed->fraction.digits > 0 ? UNIT_SECOND : parsed->precision;

    const bool past_24 =
        time.hour == 24 && (point->wall > SECONDS_PER_DAY || point->nanosecond > 0);
    point->end_of_day = time.hour == 24 && (!past_24 || parsed->has_date);
    return !past_24 || profile_allows(parser->reader->profile, TRAIT_PAST_24) ||
           FAIL_AT(parser, parsed->time[0].at, PROBLEM_INVALID,
                   "hour 24 is valid only as 24:00:00");
}

static bool check_weekday(struct parser *parser, const struct parsed_fields *parsed)
{
    const int32_t weekday = day_to_weekday(calendar_of(parser), parsed->written_day);
    return !parsed->weekday.at || parsed->weekday.value == weekday ||
           FAIL_AT(parser, parsed->weekday.at, PROBLEM_INVALID, "that date is a %s, not a %s",
                   weekday_name(weekday), weekday_name(parsed->weekday.value));
}

static bool complete(struct parser *parser, struct parsed_fields *parsed, struct point *point)
{
    const struct reader *reader = parser->reader;
    const int64_t time = point->wall;
    struct point base;
    if (!reader_base(reader, &base, parser->problem))
        return false;
    if (!point_complete(point, &base, reader->base != NULL, parser->problem)) {
        /* ISO 8601 completes a truncated date from its context. */
        if (!reader->base && parsed->year_digits == 2 && has_trait(parser, TRAIT_TRUNCATED))
            problem_add(parser->problem, ", or a date in it with --base");
        return false;
    }
    parsed->written_day = seconds_to_day(point->wall - time);
    if (parsed->year_digits == 2 && !calendar_is_model(point->calendar) &&
        point->wall > reader->now.whole + SECONDS_PER_CYCLE / 8)
        note(reader->context->notes,
             "--base puts a year of two digits in %d; for the hundred years from 1950 use "
             "--pivot=1950",
             point_ymd(point).year);
    return true;
}

static bool make_point(struct parser *parser, struct parsed_fields *parsed, struct point *point)
{
    if (!parsed->has_date && parsed->start && !parsed->start->time_only) {
        if (parsed->start->precision < UNIT_DAY)
            return FAIL(parser->problem, PROBLEM_INVALID, "a time alone needs a start with a day");
        if (!parsed->time[0].at && !parsed->start->truncated)
            return FAIL(parser->problem, PROBLEM_INVALID, "the end needs its hour");
        parsed_share_date(parsed, parser->cursor.at, true);
    }
    parsed_choose_year(parser, parsed);
    *point = (struct point){
        .calendar = calendar_of(parser),
        .precision = parsed->precision,
        .notation = parsed->notation,
        .time_only = !parsed->has_date,
    };
    if ((!point_is_date(point) && !set_time(parser, parsed, point)) ||
        (parsed->has_date && !set_date(parser, parsed, point)))
        return false;

    point->truncated = point->truncated || point->missing_time_parts > 0;
    point->has_no_date = point->time_only && !point->truncated && !parser->reader->base &&
                         calendar_is_model(point->calendar);
    if ((point->truncated ? !parser->reader->keeps_truncated
                          : point->time_only && !point->has_no_date) &&
        !complete(parser, parsed, point))
        return false;
    if (point->time_only && !point->truncated && parser->around->has_history &&
        parser->reader->history)
        choose_day_in_log(parser->reader, point);
    parsed->knows_day = !point->truncated;
    return (point->truncated || check_weekday(parser, parsed)) &&
           resolve_zone(parser, parsed, point) && point_check_range(point, parser->problem);
}

bool parsed_to_point(struct parser *parser, struct parsed_fields *parsed, struct point *point)
{
    const bool ok = make_point(parser, parsed, point);
    struct match *match = parser->match;
    if (match) {
        match->has_date = parsed->has_date;
        match->has_time = parsed->precision > UNIT_DAY;
        match->has_weekday =
            parsed->weekday.at || !parsed->knows_day || parsed->precision < UNIT_DAY;
        match->day = parsed->written_day;
        match->lacks_year = parsed->lacks_year;
    }
    /* An interval is spelled as its start is. */
    struct spelling *spelling = parsed->start ? NULL : parser->reader->spelling;
    if (ok && spelling && !parsed->has_spelling)
        record_spelling(parser, parsed, spelling);
    if (ok && spelling) {
        spelling->point = *point;
        spelling->has_seasonal_zone = parsed->has_seasonal_zone;
    }
    return ok;
}

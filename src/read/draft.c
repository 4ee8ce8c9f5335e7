#include "read/draft.h"

#include "core/date_parts.h"
#include "read/marks.h"
#include "read/placement.h"
#include "read/year.h"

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

void draft_share_date(struct draft *draft, const char *at, bool with_day)
{
    const struct point *start = draft->start;
    const struct date_parts date =
        start->truncated ? start->date
                         : date_of_day(start->calendar, point_day(start), start->notation);
    draft->has_date = true;
    draft->notation = start->notation;
    draft->year_digits = date.year_digits;
    draft->year = part_at(date.year, at);
    draft->middle = part_at(date.middle, date.middle ? at : NULL);
    if (with_day)
        draft->day = part_at(date.day, at);
}

static bool check_part(struct parser *parser, struct part part, const char *name, int32_t least,
                       int32_t most)
{
    return !part.at || (part.value >= least && part.value <= most) ||
           FAIL_AT(parser, part.at, PROBLEM_INVALID, "the %s runs from %d to %d, not %d", name,
                   least, most, part.value);
}

static bool check_date_ranges(struct parser *parser, const struct draft *draft)
{
    if (draft->notation == NOTATION_ORDINAL)
        return check_part(parser, draft->day, "day of the year", 1, 366);
    if (draft->notation == NOTATION_WEEK)
        return check_part(parser, draft->middle, "week", 1, 53) &&
               check_part(parser, draft->day, "day of the week", 1, 7);
    /* With a month and year to name, date_to_day has better words for a day that is too large. */
    const bool too_large_later = draft->year_digits == WHOLE_YEAR && draft->day.value > 0;
    return check_part(parser, draft->middle, "month", 1, 12) &&
           (too_large_later || check_part(parser, draft->day, "day of the month", 1, 31));
}

static bool set_date(struct parser *parser, struct draft *draft, struct point *point)
{
    if (!check_date_ranges(parser, draft))
        return false;
    if (draft->year.value < -YEAR_MAX || draft->year.value > YEAR_MAX)
        return refuse_range(calendar_of(parser), parser->problem);
    const struct date_parts date = {draft->year.value, draft->year_digits,
                                    (uint8_t)draft->middle.value, (uint16_t)draft->day.value};
    bool ok;
    if (date.year_digits != WHOLE_YEAR || (draft->notation == NOTATION_WEEK && !draft->middle.at) ||
        point->missing_time_parts > 0) {
        point->truncated = true;
        point->date = date;
        ok = date_check_truncated(calendar_of(parser), date, draft->notation, parser->problem);
    } else {
        ok = date_to_day(calendar_of(parser), date, draft->notation, &draft->written_day,
                         parser->problem);
        point->wall += seconds_from_day(draft->written_day);
        point->end_of_day = false;
    }
    if (!ok && point->calendar == GREGORIAN && draft->notation == NOTATION_CALENDAR &&
        date.middle == 2 && date.day == 30)
        problem_add(parser->problem, "; for a climate model's dates use --calendar=360day");
    if (!ok)
        parser_blame(parser, draft->notation == NOTATION_WEEK ? draft->middle.at : draft->day.at);
    return ok;
}

static bool set_time(struct parser *parser, const struct draft *draft, struct point *point)
{
    const struct hms time = {draft->time[0].value, draft->time[1].value, draft->time[2].value};
    if (!check_part(parser, draft->time[0], "hour", 0, 24) ||
        !check_part(parser, draft->time[1], "minute", 0, 59) ||
        !check_part(parser, draft->time[2], "second", 0, 60))
        return false;

    point->missing_time_parts = draft->time[0].at ? 0 : draft->time[1].at ? 1 : 2;
    point->leap_second = time.second == 60;
    point->wall = hms_to_seconds(time) - point->leap_second + draft->fraction.value.whole;
    point->nanosecond = draft->fraction.value.billionths;
    point->digits =
        digits_to_show(point->nanosecond, draft->time[2].at ? draft->fraction.digits : 0);
    point->precision = draft->fraction.digits > 0 ? UNIT_SECOND : draft->precision;

    const bool past_24 =
        time.hour == 24 && (point->wall > SECONDS_PER_DAY || point->nanosecond > 0);
    point->end_of_day = time.hour == 24 && (!past_24 || draft->has_date);
    return !past_24 || profile_allows(parser->reader->profile, TRAIT_PAST_24) ||
           FAIL_AT(parser, draft->time[0].at, PROBLEM_INVALID, "hour 24 is valid only as 24:00:00");
}

static bool check_weekday(struct parser *parser, const struct draft *draft)
{
    const int32_t weekday = day_to_weekday(calendar_of(parser), draft->written_day);
    return !draft->weekday.at || draft->weekday.value == weekday ||
           FAIL_AT(parser, draft->weekday.at, PROBLEM_INVALID, "that date is a %s, not a %s",
                   weekday_name(weekday), weekday_name(draft->weekday.value));
}

static bool complete(struct parser *parser, struct draft *draft, struct point *point)
{
    const struct reader *reader = parser->reader;
    const int64_t time = point->wall;
    struct point base;
    if (!reader_base(reader, &base, parser->problem))
        return false;
    if (!point_complete(point, &base, reader->base != NULL, parser->problem)) {
        /* ISO 8601 completes a truncated date from its context. */
        if (!reader->base && draft->year_digits == 2 && has_trait(parser, TRAIT_TRUNCATED))
            problem_add(parser->problem, ", or a date in it with --base");
        return false;
    }
    draft->written_day = seconds_to_day(point->wall - time);
    if (draft->year_digits == 2 && !calendar_is_model(point->calendar) &&
        point->wall > reader->now.whole + SECONDS_PER_CYCLE / 8)
        note(reader->context->notes,
             "--base puts a year of two digits in %d; for the hundred years from 1950 use "
             "--pivot=1950",
             point_ymd(point).year);
    return true;
}

static bool make_point(struct parser *parser, struct draft *draft, struct point *point)
{
    if (!draft->has_date && draft->start && !draft->start->time_only) {
        if (draft->start->precision < UNIT_DAY)
            return FAIL(parser->problem, PROBLEM_INVALID, "a time alone needs a start with a day");
        if (!draft->time[0].at && !draft->start->truncated)
            return FAIL(parser->problem, PROBLEM_INVALID, "the end needs its hour");
        draft_share_date(draft, parser->cursor.at, true);
    }
    draft_choose_year(parser, draft);
    *point = (struct point){
        .calendar = calendar_of(parser),
        .precision = draft->precision,
        .notation = draft->notation,
        .time_only = !draft->has_date,
    };
    if ((!point_is_date(point) && !set_time(parser, draft, point)) ||
        (draft->has_date && !set_date(parser, draft, point)))
        return false;

    point->truncated = point->truncated || point->missing_time_parts > 0;
    point->has_no_date = point->time_only && !point->truncated && !parser->reader->base &&
                         calendar_is_model(point->calendar);
    if ((point->truncated ? !parser->reader->keeps_truncated
                          : point->time_only && !point->has_no_date) &&
        !complete(parser, draft, point))
        return false;
    if (point->time_only && !point->truncated && parser->where == IN_LOG && parser->reader->history)
        choose_day_in_log(parser->reader, point);
    draft->knows_day = !point->truncated;
    return (point->truncated || check_weekday(parser, draft)) &&
           place_draft(parser, draft, point) && point_check_range(point, parser->problem);
}

bool draft_to_point(struct parser *parser, struct draft *draft, struct point *point)
{
    const bool ok = make_point(parser, draft, point);
    struct match *match = parser->match;
    if (match) {
        match->has_date = draft->has_date;
        match->has_time = draft->precision > UNIT_DAY;
        match->has_weekday = draft->weekday.at || !draft->knows_day || draft->precision < UNIT_DAY;
        match->day = draft->written_day;
        match->lacks_year = draft->lacks_year;
    }
    /* An interval is spelled as its start is. */
    struct spelling *spelling = draft->start ? NULL : parser->reader->spelling;
    if (ok && spelling && !draft->has_marks)
        mark_draft(parser, draft, spelling);
    if (ok && spelling) {
        spelling->point = *point;
        spelling->has_seasonal_zone = draft->has_seasonal_zone;
    }
    return ok;
}

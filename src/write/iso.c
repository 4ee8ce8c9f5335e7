#include "write/iso.h"

#include "core/date_parts.h"
#include "write/put.h"

#include <stdlib.h>

static char *put_expandable(char *out, int32_t number, size_t digits)
{
    if (number >= 0 && number < power_of_ten((int)digits))
        return put_digits(out, number, digits);
    return put_digits(put_char(out, number < 0 ? '-' : '+'), number, digits + 2);
}

char *put_year(char *out, int32_t year)
{
    return year >= 0 && year <= 9999 ? put_four_digits(out, year) : put_expandable(out, year, 4);
}

/* Writes the parts of a time from first up to last. */
static char *put_time_parts(char *out, struct hms time, enum unit first, enum unit last, bool basic)
{
    for (enum unit unit = first; unit <= last; unit++) {
        const int32_t part = unit == UNIT_HOUR     ? time.hour
                             : unit == UNIT_MINUTE ? time.minute
                                                   : time.second;
        out = put_two_digits(put_char_if(out, ':', unit > first && !basic), part);
    }
    return out;
}

char *put_offset(char *out, int32_t offset, bool basic)
{
    const struct hms size = seconds_to_hms(abs(offset));
    return put_time_parts(put_char(out, offset < 0 ? '-' : '+'), size, UNIT_HOUR,
                          size.second ? UNIT_SECOND : UNIT_MINUTE, basic);
}

/* A hyphen stands for the missing century, and one more for a missing year or month. */
static char *put_year_of(char *out, struct date_parts date, enum notation notation)
{
    if (date.year_digits == WHOLE_YEAR)
        return put_year(out, date.year);
    const bool calendar = notation == NOTATION_CALENDAR;
    out = put_char_if(out, '-', date.year_digits < 2 || (calendar && date.day == 0));
    if (date.year_digits == 0)
        return put_char_if(out, '-', calendar);
    return put_digits(out, date.year, date.year_digits);
}

static char *put_date(char *out, struct date_parts date, enum notation notation, bool basic)
{
    out = put_year_of(out, date, notation);
    if (date.middle == 0 && date.day == 0)
        return out;

    /* YYYYMM would read as YYMMDD, so a month keeps its hyphen in the basic form too. */
    const bool bare_month =
        notation == NOTATION_CALENDAR && date.day == 0 && date.year_digits == WHOLE_YEAR;
    out = put_char_if(out, '-', date.year_digits > 0 && (!basic || bare_month));
    out = put_char_if(out, 'W', notation == NOTATION_WEEK);
    if (date.middle != 0)
        out = put_char_if(put_two_digits(out, date.middle), '-', date.day != 0 && !basic);
    else
        out = put_char_if(out, '-', notation != NOTATION_ORDINAL);
    return date.day != 0 ? put_digits(out, date.day, notation_day_digits(notation)) : out;
}

static char *put_date_of(char *out, const struct point *point, struct iso_style style)
{
    if (point->truncated)
        return put_date(out, point->date, point->notation, style.basic);
    const enum unit precision = point->precision;
    struct date_parts date =
        date_of_day(point->calendar, point_day(point),
                    precision <= UNIT_YEAR ? NOTATION_CALENDAR : style.notation);
    if (precision == UNIT_CENTURY)
        return put_expandable(out, date.year / 100, 2);
    if (precision == UNIT_YEAR)
        return put_year(out, date.year);
    if (point->is_quarter && style.notation == NOTATION_CALENDAR) {
        out = put_char_if(put_year(out, date.year), '-', !style.basic);
        return put_integer(put_char(out, 'Q'), (date.middle + 2) / 3);
    }
    /* A month or week that the notation cannot show is written as its first day. */
    if ((precision == UNIT_MONTH && style.notation == NOTATION_CALENDAR) ||
        (precision == UNIT_WEEK && style.notation == NOTATION_WEEK))
        date.day = 0;
    return put_date(out, date, style.notation, style.basic);
}

static char *put_time_of(char *out, const struct point *point, struct iso_style style)
{
    const enum unit last = style.short_time ? point->precision : UNIT_SECOND;
    struct hms time = seconds_to_hms(seconds_into_day(point->wall));
    time.hour += point->end_of_day ? 24 : 0;
    time.second += point->leap_second;

    /* Without its T, a time with no colon would read as a date. */
    out = put_char_if(out, 'T',
                      !point->time_only || style.basic || last == UNIT_HOUR ||
                          point->missing_time_parts > 0);
    out = put_text(out, (struct text){"--", point->missing_time_parts});
    out = put_time_parts(out, time, UNIT_HOUR + point->missing_time_parts, last, style.basic);
    return put_fraction(out, point->nanosecond, point->digits);
}

char *put_iso_point(char *out, const struct point *point, struct iso_style style)
{
    if (!point->time_only)
        out = put_date_of(out, point, style);
    if (point_is_date(point))
        return out;
    out = put_time_of(out, point, style);
    if (point->offset_kind == OFFSET_Z)
        out = put_char(out, 'Z');
    else if (point->offset_kind == OFFSET_NUMBER)
        out = put_offset(out, point->offset, style.basic);
    if (point->shows_zone)
        out = put_char(put_string(put_char(out, '['), point->zone->name), ']');
    return out;
}

char *put_iso_duration(char *out, const struct duration *duration)
{
    static const char designators[UNIT_COUNT + 1] = " YMWDHMS";
    if (duration_last_unit(duration) == UNIT_CENTURY)
        return put_string(out, "PT0S");
    out = put_char(put_char_if(out, '-', duration->negative), 'P');
    bool in_time = false;
    for (enum unit unit = UNIT_YEAR; unit <= UNIT_SECOND; unit++) {
        if (decimal_is_zero(duration->amounts[unit]))
            continue;
        out = put_char_if(out, 'T', unit >= UNIT_HOUR && !in_time);
        in_time = unit >= UNIT_HOUR;
        out = put_decimal(out, duration->amounts[unit], unit == UNIT_SECOND ? duration->digits : 0);
        out = put_char(out, designators[unit]);
    }
    return out;
}

char *put_alternative_duration(char *out, const struct duration *duration, bool basic,
                               struct problem *problem)
{
    struct step step;
    if (!duration_to_step(duration, &step, problem))
        return NULL;
    /* The standard lets each part reach its carry-over point, but not pass it. */
    const bool twelve_months = duration->amounts[UNIT_MONTH].whole == 12;
    const int64_t years = step.months.whole / 12 - twelve_months;
    if (step.months.billionths != 0 || years > 9999 || step.days > 30 ||
        step.seconds.whole >= 25 * (int64_t)SECONDS_PER_HOUR) {
        problem_set(problem, PROBLEM_UNRESOLVED,
                    "the alternative form holds at most 9999 years, whole months, "
                    "30 days and 24 hours");
        return NULL;
    }
    out = put_char(put_char_if(out, '-', duration->negative), 'P');
    out = put_char_if(put_four_digits(out, (int32_t)years), '-', !basic);
    out = put_char_if(put_two_digits(out, (int32_t)(step.months.whole - 12 * years)), '-', !basic);
    out = put_char(put_two_digits(out, (int32_t)step.days), 'T');
    out = put_time_parts(out, seconds_to_hms((int32_t)step.seconds.whole), UNIT_HOUR, UNIT_SECOND,
                         basic);
    return put_fraction(out, step.seconds.billionths,
                        digits_to_show(step.seconds.billionths, duration->digits));
}

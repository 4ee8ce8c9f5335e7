#include "core/calendar.h"

#include <string.h>

/* Weeks run unbroken from Monday 2000-01-03, which is thirty years and two days after day 0. */
#define MODEL_YEAR(days)                                                                           \
    (-YEAR_MAX - 1970) * (days), (YEAR_MAX + 1 - 1970) * (days)-1, 7, 7 * (days),                  \
        7 - (30 * (days) + 1) % 7

const struct calendar_facts calendars[CALENDAR_COUNT] = {
    [GREGORIAN] = {"gregorian", DAY_MIN, DAY_MAX, YEARS_PER_CYCLE, DAYS_PER_CYCLE, 4, {0}},
    [GREGORIAN_FROM_1582] =
        {"standard", GREGORIAN_REFORM, DAY_MAX, YEARS_PER_CYCLE, DAYS_PER_CYCLE, 4, {0}},
    [MODEL_360_DAY] = {"360day",
                       MODEL_YEAR(360),
                       {0, 30, 60, 90, 120, 150, 180, 210, 240, 270, 300, 330, 360}},
    [MODEL_365_DAY] = {"365day",
                       MODEL_YEAR(365),
                       {0, 31, 59, 90, 120, 151, 181, 212, 243, 273, 304, 334, 365}},
    [MODEL_366_DAY] = {"366day",
                       MODEL_YEAR(366),
                       {0, 31, 60, 91, 121, 152, 182, 213, 244, 274, 305, 335, 366}},
};

bool refuse_range(enum calendar calendar, struct problem *problem)
{
    if (calendar != GREGORIAN_FROM_1582)
        return FAIL(problem, PROBLEM_RANGE, "out of range: years run from -999999 to +999999");
    return FAIL(
        problem, PROBLEM_RANGE,
        "out of range: the standard calendar is read from 1582-10-15, before which it is "
        "Julian, to +999999; for earlier Gregorian dates use --calendar=proleptic_gregorian");
}

bool require_real_calendar(enum calendar calendar, const char *thing, const char *advice,
                           struct problem *problem)
{
    return !calendar_is_model(calendar) ||
           FAIL(problem, PROBLEM_UNRESOLVED, "%s has no meaning in the %s calendar%s", thing,
                calendars[calendar].name, advice);
}

day_number model_day_from_ymd(enum calendar calendar, int32_t year, int32_t month, int32_t day)
{
    const int16_t *before = calendars[calendar].before_month;
    return (year - 1970) * before[12] + before[month - 1] + day - 1;
}

struct ymd model_day_to_ymd(enum calendar calendar, day_number day)
{
    const int16_t *before = calendars[calendar].before_month;
    const int32_t years = (int32_t)floor_divide(day, before[12]);
    const int32_t in_year = day - years * before[12];
    /* No month has over 31 days, so this is the month or the one before it. */
    int32_t month = in_year / 31 + 1;
    month += in_year >= before[month];
    return (struct ymd){1970 + years, month, in_year - before[month - 1] + 1};
}

int32_t days_in_year(enum calendar calendar, int32_t year)
{
    return day_from_ymd(calendar, year + 1, 1, 1) - day_from_ymd(calendar, year, 1, 1);
}

int32_t weeks_in_year(enum calendar calendar, int32_t week_year)
{
    return (day_from_ywd(calendar, week_year + 1, 1, 1) - day_from_ywd(calendar, week_year, 1, 1)) /
           7;
}

int32_t day_of_year(enum calendar calendar, day_number day)
{
    return day - day_period_start(calendar, day, UNIT_YEAR) + 1;
}

day_number day_from_ywd(enum calendar calendar, int32_t week_year, int32_t week, int32_t weekday)
{
    /* Week 1 is the one with 4 January in it. */
    const day_number first =
        day_period_start(calendar, day_from_ymd(calendar, week_year, 1, 4), UNIT_WEEK);
    return first + 7 * (week - 1) + weekday - 1;
}

struct ywd day_to_ywd(enum calendar calendar, day_number day)
{
    /* A week belongs to the year of its Thursday. */
    const int32_t weekday = day_to_weekday(calendar, day);
    const day_number thursday = day - weekday + 4;
    const int32_t year = day_to_ymd(calendar, thursday).year;
    return (struct ywd){year, (thursday - day_from_ymd(calendar, year, 1, 1)) / 7 + 1, weekday};
}

day_number day_period_start(enum calendar calendar, day_number day, enum unit unit)
{
    if (unit >= UNIT_DAY)
        return day;
    if (unit == UNIT_WEEK)
        return day - day_to_weekday(calendar, day) + 1;
    const struct ymd date = day_to_ymd(calendar, day);
    if (unit == UNIT_MONTH)
        return day - date.day + 1;
    return day_from_ymd(calendar,
                        unit == UNIT_YEAR ? date.year : 100 * (int32_t)floor_divide(date.year, 100),
                        1, 1);
}

day_number day_period_end(enum calendar calendar, day_number day, enum unit unit)
{
    static const int32_t longest[UNIT_COUNT] = {36600, 366, 31, 7, 1, 1, 1, 1};
    return day_period_start(calendar, day_period_start(calendar, day, unit) + longest[unit], unit);
}

int32_t unit_seconds(enum unit unit)
{
    static const int32_t seconds[UNIT_COUNT] = {
        [UNIT_WEEK] = 7 * SECONDS_PER_DAY,
        [UNIT_DAY] = SECONDS_PER_DAY,
        [UNIT_HOUR] = SECONDS_PER_HOUR,
        [UNIT_MINUTE] = SECONDS_PER_MINUTE,
        [UNIT_SECOND] = 1,
    };
    return seconds[unit];
}

const char *unit_name(enum unit unit)
{
    static const char *const names[UNIT_COUNT] = {"century", "year", "month",  "week",
                                                  "day",     "hour", "minute", "second"};
    return names[unit];
}

enum unit unit_named(const char *name)
{
    enum unit unit = UNIT_CENTURY;
    while (unit < UNIT_SECOND && strcmp(name, unit_name(unit)) != 0)
        unit++;
    return unit;
}

const char *month_name(int32_t month)
{
    static const char *const names[] = {"January",   "February", "March",    "April",
                                        "May",       "June",     "July",     "August",
                                        "September", "October",  "November", "December"};
    return names[month - 1];
}

const char *weekday_name(int32_t weekday)
{
    static const char *const names[] = {"Monday", "Tuesday",  "Wednesday", "Thursday",
                                        "Friday", "Saturday", "Sunday"};
    return names[weekday - 1];
}

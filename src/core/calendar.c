#include "core/calendar.h"

#include <string.h>

int32_t days_in_year(int32_t year)
{
    return 365 + is_leap_year(year);
}

int32_t weeks_in_year(int32_t week_year)
{
    return (day_from_ywd(week_year + 1, 1, 1) - day_from_ywd(week_year, 1, 1)) / 7;
}

int32_t day_of_year(day_number day)
{
    return day - day_period_start(day, UNIT_YEAR) + 1;
}

day_number day_from_ywd(int32_t week_year, int32_t week, int32_t weekday)
{
    /* Week 1 is the one with 4 January in it. */
    const day_number first = day_period_start(day_from_ymd(week_year, 1, 4), UNIT_WEEK);
    return first + 7 * (week - 1) + weekday - 1;
}

struct ywd day_to_ywd(day_number day)
{
    /* A week belongs to the year of its Thursday. */
    const int32_t weekday = day_to_weekday(day);
    const day_number thursday = day - weekday + 4;
    const int32_t year = day_to_ymd(thursday).year;
    return (struct ywd){year, (thursday - day_from_ymd(year, 1, 1)) / 7 + 1, weekday};
}

day_number day_period_start(day_number day, enum unit unit)
{
    if (unit >= UNIT_DAY)
        return day;
    if (unit == UNIT_WEEK)
        return day - day_to_weekday(day) + 1;
    const struct ymd date = day_to_ymd(day);
    if (unit == UNIT_MONTH)
        return day - date.day + 1;
    return day_from_ymd(unit == UNIT_YEAR ? date.year : 100 * (int32_t)floor_divide(date.year, 100),
                        1, 1);
}

day_number day_period_end(day_number day, enum unit unit)
{
    static const int32_t longest[UNIT_COUNT] = {36525, 366, 31, 7, 1, 1, 1, 1};
    return day_period_start(day_period_start(day, unit) + longest[unit], unit);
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

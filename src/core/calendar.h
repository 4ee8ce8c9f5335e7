/*
 * Calendars. A date is one day number; a time on a clock is a count of seconds. Both start at the
 * calendar's own 1970-01-01. These functions trust their arguments: they are exact for the
 * supported years and 300 more at either end, so a caller may compute first and check after.
 */
#ifndef ISODATE_CORE_CALENDAR_H
#define ISODATE_CORE_CALENDAR_H

#include "base/compiler.h"
#include "base/decimal.h"
#include "base/problem.h"

#include <stdbool.h>
#include <stdint.h>

typedef int32_t day_number;

enum direction { BACKWARD = -1, FORWARD = 1 };

static inline enum direction opposite(enum direction way)
{
    return way == FORWARD ? BACKWARD : FORWARD;
}

enum BYTE_SIZED calendar {
    GREGORIAN,           /* proleptic: its rules hold for every year */
    GREGORIAN_FROM_1582, /* netCDF's "standard", without the Julian dates that it has before */
    /* The calendars of climate models, in which all years are alike. */
    MODEL_360_DAY,
    MODEL_365_DAY,
    MODEL_366_DAY,
};
enum { CALENDAR_COUNT = MODEL_366_DAY + 1 };

struct calendar_facts {
    const char *name;
    day_number first_day, last_day;
    int32_t cycle_years, cycle_days; /* after which dates repeat, on the same days of the week */
    int32_t first_weekday;           /* of 1970-01-01 */
    int16_t before_month[13];        /* in a model year, the days before each month and in all */
};

extern const struct calendar_facts calendars[CALENDAR_COUNT];

static inline bool calendar_is_model(enum calendar calendar)
{
    return calendar >= MODEL_360_DAY;
}

enum {
    YEAR_MAX = 999999,
    DAY_MIN = -365961662,       /* the Gregorian -999999-01-01 */
    DAY_MAX = 364522971,        /* and +999999-12-31 */
    GREGORIAN_REFORM = -141427, /* 1582-10-15 */
    SECONDS_PER_MINUTE = 60,
    SECONDS_PER_HOUR = 3600,
    SECONDS_PER_DAY = 86400,
    /* Of the Gregorian calendar. */
    YEARS_PER_CYCLE = 400,
    DAYS_PER_CYCLE = 146097,
    /* Counting from 1 March of a year this far back keeps every quantity unsigned. */
    SHIFT_YEARS = 2510 * YEARS_PER_CYCLE,
    SHIFT_DAYS = 2510 * DAYS_PER_CYCLE + 719468,
};

#define SECONDS_PER_CYCLE ((int64_t)DAYS_PER_CYCLE * SECONDS_PER_DAY)

/* The instants at which day counts begin: noon on -4713-11-24, and 1858-11-17. */
#define JULIAN_DAY_ORIGIN ((int64_t)-2440587 * SECONDS_PER_DAY - SECONDS_PER_DAY / 2)
#define MODIFIED_JULIAN_DAY_ORIGIN ((int64_t)-40587 * SECONDS_PER_DAY)

/* Spreadsheets count from 1899-12-30, once past the 29 February 1900 that they believe in. */
#define SPREADSHEET_ORIGIN ((int64_t)-25569 * SECONDS_PER_DAY)
/* Windows counts from 1601. */
#define FILETIME_ORIGIN ((int64_t)-134774 * SECONDS_PER_DAY)

/* From coarse to fine: the precisions of a point and, but for centuries, a duration's parts. */
enum BYTE_SIZED unit {
    UNIT_CENTURY,
    UNIT_YEAR,
    UNIT_MONTH,
    UNIT_WEEK,
    UNIT_DAY,
    UNIT_HOUR,
    UNIT_MINUTE,
    UNIT_SECOND,
};
enum { UNIT_COUNT = UNIT_SECOND + 1 };

struct ymd {
    int32_t year, month, day;
};

struct ywd {
    int32_t year, week, weekday; /* Monday is 1 */
};

struct hms {
    int32_t hour, minute, second;
};

static inline bool is_leap_year(int32_t year)
{
    return (year & (year % 25 == 0 ? 15 : 3)) == 0;
}

/* For day_from_ymd and day_to_ymd. */
day_number model_day_from_ymd(enum calendar calendar, int32_t year, int32_t month, int32_t day);
struct ymd model_day_to_ymd(enum calendar calendar, day_number day);

static inline int32_t days_in_month(enum calendar calendar, int32_t year, int32_t month)
{
    if (calendar_is_model(calendar))
        return calendars[calendar].before_month[month] -
               calendars[calendar].before_month[month - 1];
    /* The odd months up to July are long, and the even ones after it. */
    return 30 + ((month ^ month >> 3) & 1) - (-(month == 2) & (2 - is_leap_year(year)));
}

/*
 * This and day_to_ymd use the constants of Neri and Schneider, "Euclidean affine functions and
 * their application to calendar algorithms". The year starts in March, so the leap day is last.
 * A day past the month's end runs into the next month.
 */
static inline day_number day_from_ymd(enum calendar calendar, int32_t year, int32_t month,
                                      int32_t day)
{
    if (calendar_is_model(calendar))
        return model_day_from_ymd(calendar, year, month, day);
    const uint32_t before_march = month <= 2;
    const uint32_t years = (uint32_t)(year + SHIFT_YEARS) - before_march;
    const uint32_t centuries = years / 100;
    const uint32_t to_year = 1461 * years / 4 - centuries + centuries / 4;
    const uint32_t to_month = (979 * ((uint32_t)month + 12 * before_march) - 2919) / 32;
    return (int32_t)(to_year + to_month) + day - 1 - SHIFT_DAYS;
}

static inline struct ymd day_to_ymd(enum calendar calendar, day_number day)
{
    if (calendar_is_model(calendar))
        return model_day_to_ymd(calendar, day);
    const uint32_t quarter_days = 4 * (uint32_t)(day + SHIFT_DAYS) + 3;
    const uint32_t centuries = quarter_days / DAYS_PER_CYCLE;
    const uint64_t in_century = (uint64_t)2939745 * (quarter_days % DAYS_PER_CYCLE | 3);
    const uint32_t since_march = (uint32_t)in_century / (4 * 2939745);
    const uint32_t in_year = 2141 * since_march + 197913;
    const uint32_t before_march = since_march >= 306;
    return (struct ymd){
        .year =
            (int32_t)(100 * centuries + (uint32_t)(in_century >> 32) + before_march) - SHIFT_YEARS,
        .month = (int32_t)((in_year >> 16) - 12 * before_march),
        .day = (int32_t)((in_year & 0xffff) / 2141 + 1),
    };
}

/* The day stays as it is, even if the month that is reached lacks it. */
static inline struct ymd ymd_add_months(struct ymd date, int32_t months)
{
    const uint32_t shifted = (uint32_t)(12 * (date.year + SHIFT_YEARS) + date.month - 1 + months);
    return (struct ymd){(int32_t)(shifted / 12) - SHIFT_YEARS, (int32_t)(shifted % 12) + 1,
                        date.day};
}

static inline int32_t day_to_weekday(enum calendar calendar, day_number day)
{
    /* SHIFT_DAYS is one more than a multiple of 7. */
    return (int32_t)((uint32_t)(day + SHIFT_DAYS + calendars[calendar].first_weekday - 2) % 7) + 1;
}

static inline int64_t seconds_from_day(day_number day)
{
    return (int64_t)day * SECONDS_PER_DAY;
}

static inline day_number seconds_to_day(int64_t seconds)
{
    return (day_number)((uint64_t)(seconds + seconds_from_day(SHIFT_DAYS)) / SECONDS_PER_DAY) -
           SHIFT_DAYS;
}

static inline int32_t seconds_into_day(int64_t seconds)
{
    return (int32_t)(seconds - seconds_from_day(seconds_to_day(seconds)));
}

static inline int32_t hms_to_seconds(struct hms time)
{
    return time.hour * SECONDS_PER_HOUR + time.minute * SECONDS_PER_MINUTE + time.second;
}

/* Splits a count of seconds that is not negative. */
static inline struct hms seconds_to_hms(int32_t seconds)
{
    const uint32_t minutes = (uint32_t)seconds / 60;
    return (struct hms){(int32_t)(minutes / 60), (int32_t)(minutes % 60),
                        (int32_t)((uint32_t)seconds % 60)};
}

static inline bool day_in_range(enum calendar calendar, int64_t day)
{
    return day >= calendars[calendar].first_day && day <= calendars[calendar].last_day;
}

static inline bool seconds_in_range(enum calendar calendar, int64_t seconds)
{
    return seconds >= seconds_from_day(calendars[calendar].first_day) &&
           seconds < seconds_from_day(calendars[calendar].last_day + 1);
}

static inline int64_t seconds_per_cycle(enum calendar calendar)
{
    return seconds_from_day(calendars[calendar].cycle_days);
}

/* Fails in a model calendar, with "THING has no meaning in the 360day calendar" and the advice. */
bool require_real_calendar(enum calendar calendar, const char *thing, const char *advice,
                           struct problem *problem);

/* Says which dates the calendar has, and returns false. */
COLD bool refuse_range(enum calendar calendar, struct problem *problem);

int32_t days_in_year(enum calendar calendar, int32_t year);
int32_t weeks_in_year(enum calendar calendar, int32_t week_year);
int32_t day_of_year(enum calendar calendar, day_number day);
day_number day_from_ywd(enum calendar calendar, int32_t week_year, int32_t week, int32_t weekday);
struct ywd day_to_ywd(enum calendar calendar, day_number day);

/* The first day of the century, year, month or week that holds day; for finer units, day. */
day_number day_period_start(enum calendar calendar, day_number day, enum unit unit);

/* The first day of the period after that one. */
day_number day_period_end(enum calendar calendar, day_number day, enum unit unit);

/* The seconds in a week or a finer unit, where a day is 24 hours. */
int32_t unit_seconds(enum unit unit);

/* The coarsest precision that can show both a and b. */
static inline enum unit unit_finer(enum unit a, enum unit b)
{
    const enum unit finer = a > b ? a : b;
    return finer == UNIT_WEEK && a != b ? UNIT_DAY : finer;
}

/* English names. Months and days of the week count from 1. */
const char *unit_name(enum unit unit);
enum unit unit_named(const char *name); /* which must be the name of one */
const char *month_name(int32_t month);
const char *weekday_name(int32_t weekday);

#endif

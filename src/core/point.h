/*
 * A point: a date, a time or a date-time. "Wall" is what a clock shows, and an instant is a moment
 * in UTC. A point without an offset or a zone is floating: it is a wall time only.
 */
#ifndef ISODATE_CORE_POINT_H
#define ISODATE_CORE_POINT_H

#include "base/decimal.h"
#include "base/problem.h"
#include "core/context.h"
#include "core/doubts.h"

enum BYTE_SIZED notation { NOTATION_CALENDAR, NOTATION_WEEK, NOTATION_ORDINAL };

enum BYTE_SIZED offset_kind { OFFSET_NONE, OFFSET_Z, OFFSET_NUMBER };

/* A date as written, in some notation. Leading parts may be missing. */
struct date_parts {
    int32_t year;
    uint8_t year_digits; /* WHOLE_YEAR, or how many of its last digits are known */
    uint8_t middle;      /* the month or week; 0 if absent */
    uint16_t day;        /* of the month, week or year; 0 if absent */
};
enum { WHOLE_YEAR = 4 };

struct point {
    int64_t wall; /* what the clock shows; for a date, its first midnight */
    int32_t nanosecond;
    int32_t offset;          /* 0 while offset_kind is OFFSET_NONE */
    const struct zone *zone; /* NULL for a fixed offset, or none. A date has a zone but no offset */
    enum calendar calendar;
    enum unit precision; /* UNIT_DAY or coarser for a date */
    uint8_t digits;      /* of the fraction of a second */
    enum offset_kind offset_kind;
    enum notation notation;
    bool time_only;   /* the date in wall is borrowed, and not shown */
    bool has_no_date; /* and there was none to borrow, since a model calendar has no today */
    bool leap_second; /* wall holds second 59 */
    bool end_of_day;  /* written 24:00 with no date to carry into */
    bool shows_zone;  /* has a [suffix] */
    bool is_quarter;  /* its precision is a month, and it stands for three */
    bool is_local;    /* the text had no offset, so --dst decides a repeated time */
    bool fold;        /* if that wall time is repeated, the later one is meant */

    doubt_set doubts;
    bool is_now; /* it is the word "now"; clock_fraction has all its decimals */
    int32_t clock_fraction;
    int16_t skipped_minutes; /* by which point_find_offset last moved the clock out of a gap */

    /* A truncated value, until it is completed. Then wall holds only the time of day. */
    bool truncated;
    uint8_t missing_time_parts; /* 1 without the hour, 2 without the minute too */
    struct date_parts date;
};

static inline bool point_is_date(const struct point *point)
{
    return point->precision <= UNIT_DAY;
}

/* Whether nothing ties the point to an instant. */
static inline bool point_is_floating(const struct point *point)
{
    return point->offset_kind == OFFSET_NONE && !point->zone;
}

static inline day_number point_day(const struct point *point)
{
    return seconds_to_day(point->wall);
}

static inline struct ymd point_ymd(const struct point *point)
{
    return day_to_ymd(point->calendar, point_day(point));
}

static inline int32_t point_weekday(const struct point *point)
{
    return day_to_weekday(point->calendar, point_day(point));
}

static inline bool point_check_range(const struct point *point, struct problem *problem)
{
    return seconds_in_range(point->calendar, point->wall) || refuse_range(point->calendar, problem);
}

static inline bool require_today(enum calendar calendar, struct problem *problem)
{
    return require_real_calendar(calendar, "today's date", "; give the missing date with --base",
                                 problem);
}

/* For work that uses the date of a point which may be a time alone. */
static inline bool point_require_date(const struct point *point, struct problem *problem)
{
    return !point->has_no_date || require_today(point->calendar, problem);
}

/* The same for work on two points, which need no date if neither has one. */
static inline bool points_require_dates(const struct point *a, const struct point *b,
                                        struct problem *problem)
{
    return a->has_no_date == b->has_no_date || require_today(a->calendar, problem);
}

/* The first day after the period that a date names. */
static inline day_number point_period_end(const struct point *point)
{
    /* Seventy days into a quarter is its last month. */
    return day_period_end(point->calendar, point_day(point) + (point->is_quarter ? 70 : 0),
                          point->precision);
}

/* Seconds since the epoch, if the point has an offset; else its wall clock. */
static inline struct decimal point_seconds(const struct point *point)
{
    return (struct decimal){point->wall - point->offset, point->nanosecond};
}

struct point point_of_day(enum calendar calendar, day_number day);

/* A date-time in UTC that shows at least this many digits. */
bool point_of_instant(enum calendar calendar, struct decimal seconds, uint8_t digits,
                      struct point *point, struct problem *problem);

/* Sets the clock to show an instant, in the point's zone or else at its offset. Unchecked. */
static inline void point_set_instant(struct point *point, int64_t instant)
{
    if (point->zone) {
        point->offset = zone_offset_at(point->zone, instant);
        if (point->offset_kind != OFFSET_NUMBER)
            point->offset_kind = point->zone->is_utc ? OFFSET_Z : OFFSET_NUMBER;
    }
    point->wall = instant + point->offset;
}

/* Finds the offset for the wall clock in point->zone, moving the clock out of a gap. */
bool point_find_offset(struct point *point, enum dst_choice dst, struct problem *problem);

/* Makes a date the date-time of its first instant. It gets an offset only if it has a zone. */
void point_give_time(struct point *point);

/*
 * Resolves the point to an instant: makes it a date-time with an offset, in the local zone if it is
 * floating.
 */
bool point_resolve(struct point *point, const struct context *context, struct problem *problem);

/* Shows the same instant in another zone. A date or a floating time is resolved first. */
static inline bool point_move(struct point *point, const struct zone *zone,
                              const struct context *context, struct problem *problem)
{
    if ((point->offset_kind == OFFSET_NONE || point_is_date(point)) &&
        !point_resolve(point, context, problem))
        return false;
    const int64_t instant = point->wall - point->offset;
    point->zone = zone;
    point->offset_kind = OFFSET_NONE;
    point->shows_zone = point->end_of_day = false;
    point_set_instant(point, instant);
    if (point->leap_second && point->offset % SECONDS_PER_MINUTE != 0)
        return FAIL(problem, PROBLEM_UNRESOLVED, "an offset with seconds cannot show second 60");
    return point_check_range(point, problem);
}

/* Checks that a second 60 is a real leap second, as far as the point tells. */
bool point_check_leap_second(const struct point *point, const struct context *context,
                             struct problem *problem);

/* -1, 0 or 1 by the wall clock alone. */
int point_compare_walls(const struct point *a, const struct point *b);

/*
 * Sets *order to -1, 0 or 1: by wall clock for two dates or two floating points, else by
 * instant.
 */
bool point_compare(const struct point *a, const struct point *b, const struct context *context,
                   int *order, struct problem *problem);

#endif

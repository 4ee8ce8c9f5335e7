/*
 * A moment: a point whose instant is worked out, in half the room. Commands that keep many use it.
 */
#ifndef ISODATE_CORE_MOMENT_H
#define ISODATE_CORE_MOMENT_H

#include "core/point.h"

struct moment {
    int64_t instant; /* a date's first; for a point without an offset, in the local zone */
    int32_t nanosecond;
    int32_t offset; /* from the instant to what the clock shows, even if the point had none */
    const struct zone *zone;
    enum unit precision;
    uint8_t digits;
    enum offset_kind offset_kind;
    bool time_only, leap_second;
    enum calendar calendar;
};

static inline int64_t moment_wall(const struct moment *moment)
{
    return moment->instant + moment->offset;
}

static inline bool moment_is_floating(const struct moment *moment)
{
    return moment->offset_kind == OFFSET_NONE && !moment->zone;
}

/* -1, 0 or 1, in order of time. */
static inline int moment_compare(const struct moment *a, const struct moment *b)
{
    const int32_t first = a->nanosecond + (a->leap_second ? BILLION : 0);
    const int32_t second = b->nanosecond + (b->leap_second ? BILLION : 0);
    if (a->instant != b->instant)
        return a->instant < b->instant ? -1 : 1;
    return (first > second) - (first < second);
}

static inline bool moment_of_point(const struct point *point, const struct context *context,
                                   struct moment *moment, struct problem *problem)
{
    struct point resolved = *point;
    resolved.doubts = 0;
    if (!point_require_date(point, problem) || !point_resolve(&resolved, context, problem))
        return false;
    const int64_t instant = point_seconds(&resolved).whole;
    *moment = (struct moment){instant,
                              point->nanosecond,
                              (int32_t)(point->wall - instant),
                              point->zone,
                              point->precision,
                              point->digits,
                              point->offset_kind,
                              point->time_only,
                              point->leap_second,
                              point->calendar};
    return true;
}

static inline struct point point_of_moment(const struct moment *moment)
{
    return (struct point){
        .wall = moment_wall(moment),
        .nanosecond = moment->nanosecond,
        .offset = moment->offset_kind == OFFSET_NONE ? 0 : moment->offset,
        .zone = moment->zone,
        .calendar = moment->calendar,
        .precision = moment->precision,
        .digits = moment->digits,
        .offset_kind = moment->offset_kind,
        .time_only = moment->time_only,
        .leap_second = moment->leap_second,
    };
}

#endif

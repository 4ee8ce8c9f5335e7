/* Turns the points of a batch into moments, for the commands that take many at once. */
#ifndef ISODATE_FAST_MOMENTS_H
#define ISODATE_FAST_MOMENTS_H

#include "core/moment.h"
#include "fast/batch.h"

/* False if a clock change is near, since --dst may then decide the instant. */
static ALWAYS_INLINE bool find_moment(const struct batch *batch, size_t i, const struct zone *zone,
                                      const struct zone *local, struct moment *moment)
{
    const struct point_arrays *points = &batch->points;
    const int32_t flags = points->flags[i];
    const int64_t wall = wall_of_point(points, i);
    int32_t offset = points->offsets[i];
    if (!(flags & FLAGS_KIND)) {
        const struct zone *home = zone ? zone : local;
        const struct offset_interval *interval =
            home && !home->has_unknown_time ? zone_steady_interval(home, wall, 0) : NULL;
        if (!interval)
            return false;
        offset = interval->offset;
    }
    *moment = (struct moment){
        .instant = wall - offset,
        .nanosecond = points->nanoseconds[i],
        .offset = offset,
        .zone = zone,
        .calendar = points->calendar,
        .precision = (enum unit)(flags & FLAGS_PRECISION),
        .digits = (uint8_t)((flags & FLAGS_DIGITS) >> FLAGS_DIGITS_SHIFT),
        .offset_kind = (enum offset_kind)(flags >> FLAGS_KIND_SHIFT),
    };
    return true;
}

/*
 * A shortcut for the points at the start of a batch that share a day, an offset and a zone: their
 * moments are copies with another instant. Returns how many there are, which in a log is usually
 * all.
 */
static ALWAYS_INLINE size_t find_like_moments(const struct batch *batch, const struct zone *local,
                                              struct moment *moments)
{
    const struct point_arrays *points = &batch->points;
    const struct parse_template *parse_template = batch->matches[0].parse_template;
    const size_t count = batch->count;
    if (count == 0 || batch->zone ||
        !find_moment(batch, 0, parse_template->point.zone, local, moments))
        return 0;
    const struct moment first = moments[0];
    const struct zone *home = first.zone ? first.zone : local;
    if (first.offset_kind == OFFSET_NONE &&
        !zone_steady_interval(home, moment_wall(&first), SECONDS_PER_DAY))
        return 0;
    int32_t difference = 0;
    for (size_t i = 0; i < count; i++)
        difference |= (points->flags[i] ^ points->flags[0]) | (points->days[i] ^ points->days[0]) |
                      (points->offsets[i] ^ points->offsets[0]);
    if (difference != 0)
        return 0;
    const int64_t midnight = first.instant - points->seconds[0];
    size_t done = 1;
    for (; done < count && batch->matches[done].parse_template->point.zone == first.zone; done++) {
        moments[done] = first;
        moments[done].instant = midnight + points->seconds[done];
        moments[done].nanosecond = points->nanoseconds[done];
    }
    return done;
}

#endif

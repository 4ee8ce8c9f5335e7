/* Turns the stamps of a batch into moments, for the commands that take many at once. */
#ifndef ISODATE_FAST_MOMENTS_H
#define ISODATE_FAST_MOMENTS_H

#include "core/moment.h"
#include "fast/batch.h"

/* False where a clock change is near, so that the instant may take a choice. */
static ALWAYS_INLINE bool find_moment(const struct batch *batch, size_t i, const struct zone *zone,
                                      const struct zone *local, struct moment *moment)
{
    const struct stamps *stamps = &batch->stamps;
    const int32_t form = stamps->forms[i];
    const int64_t wall = stamp_wall(stamps, i);
    int32_t offset = stamps->offsets[i];
    if (!(form & FORM_KIND)) {
        const struct zone *home = zone ? zone : local;
        const struct zone_era *era =
            home && !home->has_unknown_time ? zone_steady_era(home, wall, 0) : NULL;
        if (!era)
            return false;
        offset = era->offset;
    }
    *moment = (struct moment){
        .instant = wall - offset,
        .nanosecond = stamps->nanoseconds[i],
        .offset = offset,
        .zone = zone,
        .calendar = stamps->calendar,
        .precision = (enum unit)(form & FORM_PRECISION),
        .digits = (uint8_t)((form & FORM_DIGITS) >> FORM_DIGITS_SHIFT),
        .offset_kind = (enum offset_kind)(form >> FORM_KIND_SHIFT),
    };
    return true;
}

/*
 * Returns how many stamps from the first on differ from its moment only in their instants, and
 * gives them theirs. In a log that is usually the whole batch.
 */
static ALWAYS_INLINE size_t find_like_moments(const struct batch *batch, const struct zone *local,
                                              struct moment *moments)
{
    const struct stamps *stamps = &batch->stamps;
    const struct text_shape *shape = batch->finds[0].shape;
    const size_t count = batch->count;
    if (count == 0 || batch->zone || !find_moment(batch, 0, shape->point.zone, local, moments))
        return 0;
    const struct moment first = moments[0];
    const struct zone *home = first.zone ? first.zone : local;
    if (first.offset_kind == OFFSET_NONE &&
        !zone_steady_era(home, moment_wall(&first), SECONDS_PER_DAY))
        return 0;
    int32_t difference = 0;
    for (size_t i = 0; i < count; i++)
        difference |= (stamps->forms[i] ^ stamps->forms[0]) | (stamps->days[i] ^ stamps->days[0]) |
                      (stamps->offsets[i] ^ stamps->offsets[0]);
    if (difference != 0)
        return 0;
    const int64_t midnight = first.instant - stamps->seconds[0];
    size_t done = 1;
    for (; done < count && batch->finds[done].shape->point.zone == first.zone; done++) {
        moments[done] = first;
        moments[done].instant = midnight + stamps->seconds[done];
        moments[done].nanosecond = stamps->nanoseconds[done];
    }
    return done;
}

#endif

/*
 * When a clock goes back, an hour happens twice: a fold. This tells from the order of the values
 * which of the two each is in.
 */
#ifndef ISODATE_CORE_SEQUENCE_H
#define ISODATE_CORE_SEQUENCE_H

#include "core/point.h"

/* Further than this from a clock change, only the last wall time needs to be kept. */
enum { SEQUENCE_MARGIN = 2 * SECONDS_PER_HOUR };

/* Starts as all zeros. */
struct sequence {
    bool has_previous;
    int64_t previous; /* the wall time of the last point */

    /* Near a clock change. A group is points in a row with almost one time. */
    bool is_near_change, is_after_fold;
    bool is_falling; /* it went back outside the repeated hour, so it is not in order of time */
    int64_t group_start, earlier_group_start, latest;
    uint64_t group_size, earlier_group_size;
};

/*
 * Under --dst=order, sets point->fold once the values start the repeated hour again. Where no --dst
 * was given, it only gives a note.
 */
void sequence_resolve_fold(struct sequence *sequence, struct point *point,
                           const struct context *context);

/* All that sequence_resolve_fold does for a point with a date that is not near a clock change. */
static inline void sequence_pass(struct sequence *sequence, int64_t wall)
{
    sequence->has_previous = true;
    sequence->previous = wall;
    sequence->is_near_change = false;
}

#endif

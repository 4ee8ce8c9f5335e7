/* What the order of a stream's points tells about each: which of two repeated hours it is in. */
#ifndef ISODATE_CORE_SEQUENCE_H
#define ISODATE_CORE_SEQUENCE_H

#include "core/point.h"

/* Points this far from any clock change leave no trace but their wall time. */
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

/* Under DST_ORDER, moves a repeated wall time to its second pass once the points start it again. */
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

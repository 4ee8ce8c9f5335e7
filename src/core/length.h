/* Durations and intervals as lengths that can be compared and rounded. */
#ifndef ISODATE_CORE_LENGTH_H
#define ISODATE_CORE_LENGTH_H

#include "core/round.h"
#include "core/value.h"

/*
 * The signed length of a duration, in which a day is 24 hours, or the time that passes in an
 * interval. Months and years are counted from base, and fail if that is NULL.
 */
bool value_length(const struct value *value, const struct point *base,
                  const struct context *context, struct decimal *seconds, struct problem *problem);

/* Rounds the size, and keeps the sign. rounding is not ROUND_LAST, and base is as above. */
bool duration_round(struct duration *duration, struct period period, enum rounding rounding,
                    const struct point *base, const struct context *context,
                    struct problem *problem);

#endif

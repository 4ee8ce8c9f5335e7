/* Ranges: the repeats that two ends, an interval or a period stand for. */
#ifndef ISODATE_CORE_RANGE_H
#define ISODATE_CORE_RANGE_H

#include "core/value.h"

/* One of the start's own unit, or a day for a date-time. */
struct duration range_default_step(const struct point *start);

/*
 * Turns the point in *value into the repeat from it up to end. As with --until, an end that is a
 * date covers its whole period.
 */
bool range_up_to(struct value *value, const struct duration *step, const struct point *end,
                 const struct context *context, struct problem *problem);

/* Turns a date or an interval into the repeat of the days that it touches. */
bool range_of_days(struct value *value, const struct context *context, struct problem *problem);

#endif

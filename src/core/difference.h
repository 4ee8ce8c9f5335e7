/* The time from one point to another, on the clock of the first. */
#ifndef ISODATE_CORE_DIFFERENCE_H
#define ISODATE_CORE_DIFFERENCE_H

#include "core/duration.h"
#include "core/point.h"

/* Puts end on the clock of start. A date at start stays a date, as it does in point_add. */
bool points_align(struct point *start, struct point *end, const struct context *context,
                  struct problem *problem);

/*
 * The duration that point_add takes from start to end, in largest and finer units but never
 * weeks. With largest a year and skip_months set, months are left as days.
 */
bool point_difference(struct point start, struct point end, enum unit largest, bool skip_months,
                      const struct context *context, struct duration *duration,
                      struct problem *problem);

/* The same time as a number of one unit. Days and longer ones follow the wall clock. */
bool point_total(struct point start, struct point end, enum unit unit,
                 const struct context *context, struct decimal *total, struct problem *problem);

/* The business days from the date of start up to, not including, that of end. */
bool point_business_difference(struct point start, struct point end, const struct context *context,
                               struct duration *duration, struct problem *problem);

#endif

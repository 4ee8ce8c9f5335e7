/*
 * Working time is the time that passes while a point's own clock shows working hours. So an hour
 * that the clock repeats counts twice, and one that it skips not at all. Times without dates are
 * taken to be on business days.
 */
#ifndef ISODATE_CORE_WORKING_TIME_H
#define ISODATE_CORE_WORKING_TIME_H

#include "core/point.h"

/* From start to end, on the clock of start; negative if end is the earlier. */
bool working_time_between(struct point start, struct point end, const struct context *context,
                          struct decimal *seconds, struct problem *problem);

/* Its inverse. The point moves no further than it must, and gains the precision that it needs. */
bool working_time_add(struct point *point, struct decimal seconds, const struct context *context,
                      struct problem *problem);

#endif

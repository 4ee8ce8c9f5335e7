/* Adds a step to a point. */
#ifndef ISODATE_CORE_ADD_H
#define ISODATE_CORE_ADD_H

#include "core/duration.h"
#include "core/point.h"

/*
 * Months first, then days on the wall clock, then seconds as elapsed time. The point gains the
 * precision of the step, and more if the result needs it.
 */
bool point_add(struct point *point, const struct step *step, const struct context *context,
               struct problem *problem);

/* Moves *day by whole months. */
bool day_add_months(enum calendar calendar, day_number *day, int64_t months,
                    enum overflow_choice overflow, struct problem *problem);

/* The point on the scale of elapsed time, which is TAI where leap seconds count. */
struct decimal point_elapsed(const struct point *point, const struct context *context);

/* Makes the precision fine enough to show the point, and at least as fine as at_least. */
void point_refine(struct point *point, enum unit at_least);

#endif

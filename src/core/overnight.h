/* The end of a shift, which a timesheet gives with the date of its start, or with none. */
#ifndef ISODATE_CORE_OVERNIGHT_H
#define ISODATE_CORE_OVERNIGHT_H

#include "core/point.h"

/*
 * Moves an end that is before its start on by a day, on the clock that it was written for. A time
 * alone is first put on the date of the start, and if it has no clock of its own, on that of the
 * start. Fails if it is still the earlier.
 */
bool end_overnight(const struct point *start, struct point *end, const struct context *context,
                   struct problem *problem);

#endif

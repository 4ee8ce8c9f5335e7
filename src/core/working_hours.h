/* The hours of a business day, and the working time between two readings of the wall clock. */
#ifndef ISODATE_CORE_WORKING_HOURS_H
#define ISODATE_CORE_WORKING_HOURS_H

#include "base/decimal.h"
#include "base/problem.h"
#include "core/workdays.h"

enum { SHIFT_LIMIT = 24 };

/* Seconds from the midnight of a business day. It ends on that day or on the next. */
struct shift {
    int32_t start, end;
};

/* Starts as all zeros. */
struct working_hours {
    struct shift shifts[SHIFT_LIMIT]; /* in order */
    size_t count;
    int32_t seconds_a_day;
};

/* Fails if the shift overlaps another, of the same day or of the day before or after. */
bool working_hours_add(struct working_hours *hours, struct shift shift, struct problem *problem);

/* The working seconds from one wall time to another; negative if end is the earlier. */
struct decimal working_wall_between(const struct working_hours *hours, const struct workdays *days,
                                    struct decimal start, struct decimal end);

/*
 * Moves a wall time by working seconds, of either sign but not zero, and no further than it must:
 * it stops at a closing going forward, and at an opening going back. False when out of range.
 */
bool working_wall_add(const struct working_hours *hours, const struct workdays *days,
                      struct decimal *wall, struct decimal seconds);

#endif

/* Snaps a point to the periods of its wall clock. */
#ifndef ISODATE_CORE_ROUND_H
#define ISODATE_CORE_ROUND_H

#include "core/point.h"

/* Exactly one of these is set. */
struct period {
    int32_t months;      /* a divisor of 12 */
    int32_t days;        /* 1, or 7 for weeks from Monday */
    int64_t nanoseconds; /* a proper divisor of a day */
};

enum rounding { ROUND_NEAREST, ROUND_DOWN, ROUND_UP, ROUND_LAST };

/* The period of a year or a finer unit. */
struct period period_of_unit(enum unit unit);

/* On the wall clock; the end is excluded. */
struct bounds {
    struct decimal start, end;
};

/* Of the period that the point is in. */
struct bounds bounds_around(const struct point *point, struct period period);

/* ROUND_LAST needs a period of whole seconds. */
bool point_round(struct point *point, struct period period, enum rounding rounding,
                 struct problem *problem);

/* Cuts or pads the point to a precision, with digits for UNIT_SECOND. */
bool point_set_precision(struct point *point, enum unit precision, uint8_t digits,
                         struct problem *problem);

#endif

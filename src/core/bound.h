/* One edge of a stretch of time. */
#ifndef ISODATE_CORE_BOUND_H
#define ISODATE_CORE_BOUND_H

#include "core/point.h"

struct bound {
    struct point at;     /* a date is compared with a point's own wall clock */
    enum direction side; /* where the points that it admits lie */
    bool inclusive;
};

/* Admits one side of at. A date, or a time with only an hour, stands for its whole period. */
struct bound bound_beside(const struct point *at, enum direction side, bool inclusive);

/* Admits what comes before the end of the period that at names by its precision. */
struct bound bound_to_period_end(const struct point *at);

bool bound_admits(const struct bound *bound, const struct point *point,
                  const struct context *context, bool *admits, struct problem *problem);

#endif

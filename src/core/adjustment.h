/* The adjustments of BSD date's -v: each sets one part of a date-time, or moves it. */
#ifndef ISODATE_CORE_ADJUSTMENT_H
#define ISODATE_CORE_ADJUSTMENT_H

#include "core/point.h"

struct adjustment {
    int32_t sign;   /* 1 or -1 to move, 0 to set */
    enum unit unit; /* to set the week is to choose its day, from 0 for Sunday */
    int64_t number;
    bool is_name; /* of a month or a weekday, so a move goes to the nearest such one */
};

/* The point must be a date-time in a zone. */
bool point_adjust(struct point *point, struct adjustment adjustment, const struct context *context,
                  struct problem *problem);

#endif

/* A time axis, such as "days since 1850-01-01" in netCDF: a point is a count of units on it. */
#ifndef ISODATE_CORE_AXIS_H
#define ISODATE_CORE_AXIS_H

#include "core/point.h"

struct axis {
    const char *text; /* as the user wrote it */
    /* The unit is so many seconds, divided by ten to the power of digits. */
    int32_t seconds;
    uint8_t digits;
    struct point origin; /* a date-time */
};

/* Counts of minutes and longer units come from floating point, so they hold only to the
 * microsecond. */
enum { AXIS_ROUNDED_DIGITS = 6 };

#endif

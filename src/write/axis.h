/* Writes a point as a count on a time axis. */
#ifndef ISODATE_WRITE_AXIS_H
#define ISODATE_WRITE_AXIS_H

#include "core/axis.h"
#include "core/context.h"

/* With the fewest decimals that read back as the same point. NULL on failure. */
char *put_axis_count(char *out, const struct axis *axis, const struct point *point,
                     const struct context *context, struct problem *problem);

#endif

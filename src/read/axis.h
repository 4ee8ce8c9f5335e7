/* Reads UNIT since POINT, the argument of -i and -t that names a time axis. */
#ifndef ISODATE_READ_AXIS_H
#define ISODATE_READ_AXIS_H

#include "core/axis.h"
#include "read/reader.h"

/* Whether the argument has the word "since", and so can be no other format. */
bool is_meant_as_axis(const char *argument);

/* The argument must last as long as the axis. */
bool read_axis(const struct reader *reader, const char *argument, struct axis *axis,
               struct problem *problem);

#endif

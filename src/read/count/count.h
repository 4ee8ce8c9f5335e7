/* Points written as one number: epochs, Julian days, spreadsheet serials, counts on an axis. */
#ifndef ISODATE_READ_COUNT_COUNT_H
#define ISODATE_READ_COUNT_COUNT_H

#include "core/axis.h"
#include "read/parts/parser.h"

enum count_type { COUNT_SECONDS, COUNT_DAYS, COUNT_SPREADSHEET_DAYS, COUNT_ON_AXIS };

enum { EPOCH_SCALE_COUNT = 4 };

struct count_scale {
    const char *name;
    enum count_type type;
    int32_t unit;   /* in seconds, before digits is heeded */
    uint8_t digits; /* of a second, that the whole number includes */
    int64_t origin;
    /* Inside a line, only a number of this many digits, or one fewer for seconds, is taken. */
    size_t usual_length;
};

/* The epochs are first, from seconds on. Ends in a scale whose name is NULL. */
extern const struct count_scale count_scales[];

bool read_count(struct parser *parser, const struct count_scale *scale, struct point *point);

bool read_axis_count(struct parser *parser, const struct axis *axis, struct point *point);

#endif

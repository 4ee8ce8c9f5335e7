/* What -i names. */
#ifndef ISODATE_READ_INPUT_FORMAT_H
#define ISODATE_READ_INPUT_FORMAT_H

#include "write/pattern.h"

enum input_type { INPUT_AUTO, INPUT_PATTERN, INPUT_COUNT, INPUT_SYSLOG };

struct input_format {
    enum input_type type;
    struct pattern pattern;
    const struct count_scale *scale;
};

extern const struct input_format input_auto;

/* The argument must last as long as the format. Free the format either way. */
bool input_format_compile(struct input_format *format, const char *argument,
                          struct problem *problem);
void input_format_free(struct input_format *format);

#endif

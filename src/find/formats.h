/* What -i and --name-format name: a row of the table in formats.c, or a pattern. */
#ifndef ISODATE_FIND_FORMATS_H
#define ISODATE_FIND_FORMATS_H

#include "read/parts/format.h"

/* Of each format that has one, from index 0 on; then NULL. */
const char *input_format_name(size_t index);

/* The argument must last as long as the format. Free the format either way. */
bool input_format_compile(struct input_format *format, const char *argument,
                          const struct names *names, struct problem *problem);

/* The same under --kind=duration, where a pattern reads a length if it could write one. */
bool duration_format_compile(struct input_format *format, const char *argument,
                             const struct names *names, struct problem *problem);
/* The same for the argument of --name-format. */
bool name_format_compile(struct input_format *format, const char *argument,
                         const struct names *names, struct problem *problem);

void input_format_free(struct input_format *format);

#endif

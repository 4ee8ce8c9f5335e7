/* Reads a timestamp at one place in a line, through any colour codes and escapes in it. */
#ifndef ISODATE_FIND_SCAN_EMBEDDED_H
#define ISODATE_FIND_SCAN_EMBEDDED_H

#include "read/parts/context.h"
#include "read/reader.h"

static inline const struct text_context *line_context(const struct reader *reader)
{
    return reader->history ? &log_context : &scan_context;
}

/* Reads a point that starts at this place in the line, and ends where a word does. */
struct match read_embedded(const struct reader *reader, const struct input_format *format,
                           struct text line, const char *at, struct value *value,
                           struct problem *problem);

/* Reads a date and a time that stand apart in a line. The span runs from the one to the other. */
struct match read_date_and_time(const struct reader *reader, struct text date, struct text time,
                                struct value *value, struct problem *problem);

#endif

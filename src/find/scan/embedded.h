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

/*
 * Reads pieces that stand apart in a line, such as a date and a time, as one text. Sets *used to
 * how many of them the match has whole.
 */
struct match read_pieces(const struct reader *reader, const struct text *pieces, size_t count,
                         size_t *used, struct value *value, struct problem *problem);

#endif

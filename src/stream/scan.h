/* Finds the timestamps inside a line, in time linear in its length. */
#ifndef ISODATE_STREAM_SCAN_H
#define ISODATE_STREAM_SCAN_H

#include "read/reader.h"

struct scanner {
    const struct reader *reader;
    struct text line;
    const char *at; /* where the search goes on */
};

enum scan_result { SCAN_ENDED, SCAN_FOUND, SCAN_UNRESOLVED };

static inline struct scanner scanner_over(const struct reader *reader, struct text line)
{
    return (struct scanner){reader, line, line.bytes};
}

/* Sets *span to the next timestamp, and either *value or, for SCAN_UNRESOLVED, the problem. */
enum scan_result scanner_next(struct scanner *scanner, struct text *span, struct value *value,
                              struct problem *problem);

#endif

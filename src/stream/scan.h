/* Finds the timestamps inside a line, in time linear in its length. */
#ifndef ISODATE_STREAM_SCAN_H
#define ISODATE_STREAM_SCAN_H

#include "read/reader.h"

struct scanner {
    const struct reader *reader;
    struct text line;
    const char *floor; /* the end of the last timestamp */
    const char *at;    /* where the search goes on */
};

enum scan_result { SCAN_ENDED, SCAN_FOUND, SCAN_UNRESOLVED };

/* The line must be padded as a record is. */
static inline struct scanner scanner_over(const struct reader *reader, struct text line)
{
    return (struct scanner){reader, line, line.bytes, line.bytes};
}

/* Sets *span to the next timestamp, and either *value or, for SCAN_UNRESOLVED, the problem. */
enum scan_result scanner_next(struct scanner *scanner, struct text *span, struct value *value,
                              struct problem *problem);

/* The next place where the default reader might find a timestamp; NULL at the line's end. */
const char *scanner_candidate(struct scanner *scanner);

/* Goes on after a timestamp that ends here. */
static inline void scanner_pass(struct scanner *scanner, const char *end)
{
    scanner->floor = scanner->at = end;
}

#endif

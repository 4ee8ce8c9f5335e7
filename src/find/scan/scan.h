/* Finds the timestamps inside a line, in time linear in its length. */
#ifndef ISODATE_FIND_SCAN_SCAN_H
#define ISODATE_FIND_SCAN_SCAN_H

#include "find/scan/anchor.h"
#include "find/scan/embedded.h"

struct scanner {
    const struct reader *reader;
    struct text line;
    struct anchor_rule rule;
    const char *floor; /* the end of the last timestamp */
    const char *at;    /* where the search goes on */
    bool is_at_key;    /* it reads only the value of a key that the user named */
};

enum scan_result { SCAN_ENDED, SCAN_FOUND, SCAN_UNRESOLVED };

/* The line must be padded as a record is. */
static inline struct scanner scanner_over(const struct reader *reader, struct text line)
{
    return (struct scanner){reader, line, anchor_rule_of(reader), line.bytes, line.bytes, false};
}

/* Sets *span to the next timestamp, and either *value or, for SCAN_UNRESOLVED, the problem. */
enum scan_result scanner_next(struct scanner *scanner, struct text *span, struct value *value,
                              struct problem *problem);

/* Reads the longest timestamp that starts just here, or with a day's name just here. */
struct match scanner_read_at(const struct scanner *scanner, const char *at, struct value *value,
                             struct problem *problem);

/* Goes on after a timestamp that ends here. */
static inline void scanner_pass(struct scanner *scanner, const char *end)
{
    scanner->floor = scanner->at = end;
}

#endif

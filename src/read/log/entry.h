/*
 * Tells a log entry's own timestamp from those in its message. The first entries show where it
 * stands, and each line is then judged by the lines before it alone.
 */
#ifndef ISODATE_READ_LOG_ENTRY_H
#define ISODATE_READ_LOG_ENTRY_H

#include "read/log/place.h"
#include "read/scan.h"

/* From the least sure to be an entry's own to the surest. */
enum stamp_class { STAMP_NONE, STAMP_TIME, STAMP_DATE, STAMP_EPOCH, STAMP_DATE_TIME };

/* Starts as all zeros, but for the key. */
struct log {
    const char *key; /* NULL for the usual ones */
    struct place place;
    enum stamp_class class;
    bool is_settled;          /* a second entry has had its timestamp there */
    enum log_quoting quoting; /* for the last entry */
    uint64_t entries;
    uint64_t strays; /* lines that are not indented, with a date and time in some other place */
    bool saw_uptime;
};

/* As scanner_next, for the line's own timestamp. The reader learns the order of its dates. */
enum scan_result log_find(struct log *log, struct reader *reader, struct text line,
                          struct text *span, struct value *value, struct problem *problem);

/* Whether it is plain at a glance that a line has none. */
static inline bool log_surely_continues(const struct log *log, struct text line)
{
    return line.length == 0 ||
           (is_blank(line.bytes[0]) && log->is_settled && !log->key &&
            log->place.type == PLACE_START && !log->place.is_indented && log->place.column == 0);
}

#endif

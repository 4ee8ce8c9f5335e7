/*
 * Finds the lines that start an entry: those with a timestamp of their own. Each line is judged by
 * itself and the lines before it, so a log can be followed as it grows.
 */
#ifndef ISODATE_FIND_LOG_ENTRY_H
#define ISODATE_FIND_LOG_ENTRY_H

#include "find/log/candidates.h"

/* What one line turned out to be. */
struct entry {
    enum scan_result result; /* SCAN_ENDED if it belongs to the entry above */
    struct text span;        /* what a result replaces */
    enum log_quoting quoting;
    /* For log_learn. */
    struct candidate own;
    const struct known_place *known; /* NULL if it took a search */
    struct text body;
    bool was_searched, has_stray; /* for a timestamp that is not its own */
};

/* Reads a line, and changes nothing in the log but history.service. The line must be padded. */
struct entry log_read(struct log *log, const struct reader *reader, struct text line,
                      struct value *value, struct problem *problem);

/* Adds the line that was just read to what is known of the log. */
void log_learn(struct log *log, const struct reader *reader, struct text line,
               const struct entry *entry, const struct value *value);

/* Both of those. */
static inline struct entry log_take(struct log *log, const struct reader *reader, struct text line,
                                    struct value *value, struct problem *problem)
{
    const struct entry entry = log_read(log, reader, line, value, problem);
    log_learn(log, reader, line, &entry, value);
    return entry;
}

/* Whether more lines have a timestamp that is not their own than there are entries. */
bool log_has_many_strays(const struct log *log);

#endif

/*
 * Finds the lines that start an entry: those with a timestamp of their own. Each line is judged by
 * itself and the lines before it, so a log can be followed as it grows. Unless spot.h finds the
 * timestamp at once, that takes three steps: candidates.h, rules.h and leftovers.h.
 */
#ifndef ISODATE_FIND_LOG_ENTRY_H
#define ISODATE_FIND_LOG_ENTRY_H

#include "find/log/candidate.h"

/* What one line turned out to be. */
struct entry {
    enum scan_result result; /* SCAN_ENDED if it has no timestamp of its own */
    bool is_undated;         /* and yet it does not belong to the entry above, being a record */
    struct text span;        /* what a result replaces */
    enum quoting quoting;

    /* For log_learn. */
    struct candidate own;
    const struct known_place *known; /* NULL if it took a search */
    struct text body;
    bool is_record;
    bool was_searched, has_stray; /* for a timestamp that is not its own */
    bool is_missed;               /* -i does not fit it, but -i auto would date it */
};

/* Reads a line, and changes nothing in the log but history.service. The line must be padded. */
struct entry log_read(struct log *log, const struct reader *reader, struct text line,
                      struct value *value, struct problem *problem);

/* Whether log_learn has nothing to learn from the line, which belongs to the entry above. */
static inline bool entry_tells_nothing(const struct entry *entry)
{
    return entry->result == SCAN_ENDED && !entry->is_record && !entry->was_searched &&
           !entry->is_missed && *entry->body.bytes != '#';
}

#endif

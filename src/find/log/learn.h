/* Adds each line to what is known of its log. */
#ifndef ISODATE_FIND_LOG_LEARN_H
#define ISODATE_FIND_LOG_LEARN_H

#include "find/log/entry.h"

/* For the line that log_read has just read. */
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

#endif

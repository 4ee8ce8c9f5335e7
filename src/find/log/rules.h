/* The second step in dating a line: choose among its candidates. */
#ifndef ISODATE_FIND_LOG_RULES_H
#define ISODATE_FIND_LOG_RULES_H

#include "find/log/candidates.h"

/* The line's own timestamp; NULL if it has none. */
const struct candidate *choose_candidate(const struct log *log, struct text body,
                                         const struct candidates *list);

/* Whether it would start an entry in a log of any format. */
static inline bool starts_any_entry(struct text body, const struct candidate *candidate)
{
    return candidate->is_plain && candidate->standing >= AFTER_PREFIX && !is_blank(body.bytes[0]);
}

#endif

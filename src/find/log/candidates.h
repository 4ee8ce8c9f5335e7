/* The first step in dating a line: list the timestamps that could be its own. */
#ifndef ISODATE_FIND_LOG_CANDIDATES_H
#define ISODATE_FIND_LOG_CANDIDATES_H

#include "find/log/candidate.h"

enum { CANDIDATE_LIMIT = 16 };

struct candidates {
    struct candidate items[CANDIDATE_LIMIT]; /* from the left */
    size_t count;
    const char *keys; /* where the line's keys start; or NULL */
    bool is_record;   /* the line is one JSON object, perhaps after a prefix */
};

/*
 * The list ends at the first that no later one could beat. Sentences are searched only if the log
 * could be dated by one, or with wants_strays.
 */
void list_candidates(const struct search *search, bool wants_strays, struct candidates *list);

#endif

/* Finds the name nearest to a mistyped one. */
#ifndef ISODATE_CORE_HINT_H
#define ISODATE_CORE_HINT_H

#include "core/problem.h"
#include "core/text.h"

enum { HINT_LIMIT = 64 };

struct hint {
    struct text typed;
    size_t distance;
    char nearest[HINT_LIMIT]; /* empty while nothing is near enough to suggest */
};

struct hint hint_for(struct text typed);

/* Keeps name if it is the nearest so far. A name also counts by its part after a slash. */
void hint_offer(struct hint *hint, const char *name);

/* Adds the suggestion to a problem. False if there is none. */
bool hint_explain(const struct hint *hint, struct problem *problem);

#endif

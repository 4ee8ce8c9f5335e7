/* Finds the name nearest to a mistyped one. */
#ifndef ISODATE_BASE_HINT_H
#define ISODATE_BASE_HINT_H

#include "base/problem.h"
#include "base/text.h"

enum { HINT_LIMIT = 64 };

struct hint {
    struct text typed;
    size_t distance;
    char nearest[HINT_LIMIT]; /* empty while nothing is near enough to suggest */
};

struct hint hint_for(struct text typed);

/* Keeps name if it is the nearest so far. */
void hint_offer(struct hint *hint, const char *name);

/* Adds the suggestion to a problem. False if there is none. */
bool hint_explain(const struct hint *hint, struct problem *problem);

/* Insertions, deletions, changes and swaps, whatever the letter case. Both are under HINT_LIMIT. */
size_t edit_distance(struct text a, struct text b);

#endif

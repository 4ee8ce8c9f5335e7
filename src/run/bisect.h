/* filter --sorted: passes over the parts of an input in order that cannot be selected. */
#ifndef ISODATE_RUN_BISECT_H
#define ISODATE_RUN_BISECT_H

#include "run/emit.h"

/* Whether this point is past an upper bound, and so every later one too. */
bool is_past_selection(const struct job *job, const struct point *point);

/*
 * After a point that was not selected: ends the source, or the first time seeks to the lower
 * bound.
 */
void skip_unselected(struct source *source, const struct point *point);

#endif

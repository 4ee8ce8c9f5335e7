/* filter --sorted: passes over the parts of an input in order that cannot be selected. */
#ifndef ISODATE_COMMANDS_FILTER_BISECT_H
#define ISODATE_COMMANDS_FILTER_BISECT_H

#include "run/emit.h"

/* Gives a note if the values so far are further out of order than is allowed for. */
void watch_order(struct source *source, const struct moment *moment);

/* Whether skip_unselected could do anything after this one. */
bool may_skip_after(const struct source *source, const struct moment *moment);

/*
 * After a point that was not selected: ends the source, or the first time seeks to the lower
 * bound.
 */
void skip_unselected(struct source *source, const struct point *point);

#endif

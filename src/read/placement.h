/* Gives a point that was just read its offset and zone. */
#ifndef ISODATE_READ_PLACEMENT_H
#define ISODATE_READ_PLACEMENT_H

#include "read/draft.h"

/* By the first that there is of: suffix, offset, abbreviation, the interval's start, -Z. */
bool place_draft(struct parser *parser, struct draft *draft, struct point *point);

#endif

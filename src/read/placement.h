/* Gives a point that was just read its offset and zone. */
#ifndef ISODATE_READ_PLACEMENT_H
#define ISODATE_READ_PLACEMENT_H

#include "read/draft.h"

/* By the first that there is of: suffix, offset, abbreviation, the interval's start, -Z. */
bool place_draft(struct parser *parser, const struct draft *draft, struct point *point);

/* Whether a word is a well-known abbreviation of a zone, or one that the input zone has. */
bool is_zone_abbreviation(const struct reader *reader, struct text word);

bool is_utc_name(struct text word);

#endif

/* Gives a point that was just read its offset and zone. */
#ifndef ISODATE_READ_RESOLVE_H
#define ISODATE_READ_RESOLVE_H

#include "read/parsed.h"

/* By the first that there is of: suffix, offset, abbreviation, the interval's start, -Z. */
bool resolve_zone(struct parser *parser, struct parsed_fields *parsed, struct point *point);

#endif

/* Gives a point that was just read its offset and zone. */
#ifndef ISODATE_READ_PARTS_RESOLVE_H
#define ISODATE_READ_PARTS_RESOLVE_H

#include "read/parts/parsed.h"

/*
 * The zone comes from the first of these that is there: a [suffix], an offset, an abbreviation, the
 * start of the interval, or -Z.
 */
bool resolve_zone(struct parser *parser, struct parsed_fields *parsed, struct point *point);

#endif

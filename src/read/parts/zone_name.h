/* A zone's name after a time: bare, or in the brackets of RFC 9557, with its tags. */
#ifndef ISODATE_READ_PARTS_ZONE_NAME_H
#define ISODATE_READ_PARTS_ZONE_NAME_H

#include "read/parts/parsed.h"

/* Europe/Paris, or [Europe/Paris] or [+01:00], then [key=value]; each perhaps with a ! first. */
bool take_zone_name(struct parser *parser, struct parsed_fields *parsed);

/* Whether a bare name is at the cursor ahead. */
bool zone_name_is_ahead(const struct parser *parser, struct cursor ahead);

/* Whether a word is, or if it has eight letters starts, the first part of some zones' names. */
bool opens_zone_area(struct text word);

bool is_zone_name_character(char c);

#endif

/* Offsets in numbers: +hh:mm, +hhmm, +hh, with seconds, or with an hour of one digit. */
#ifndef ISODATE_READ_PARTS_OFFSET_H
#define ISODATE_READ_PARTS_OFFSET_H

#include "read/parts/parsed.h"

/* Whether one is that far ahead. In a line, one after a space must look usual. */
bool offset_is_ahead(const struct parser *parser, size_t ahead);

/* Its sign is at the cursor. */
bool take_offset(struct parser *parser, struct parsed_fields *parsed);

/* The same for the offsets of other tools, whose digits are at the cursor. at is their start. */
bool take_offset_in_style(struct parser *parser, struct parsed_fields *parsed,
                          struct clock_style style, const char *at);

/* Takes the next two-digit part of a time or an offset, if one follows. */
bool take_next_part(struct parser *parser, struct part *part);

#endif

/* Records where each parsed field stands in the text. */
#ifndef ISODATE_READ_PARTS_SPELLING_H
#define ISODATE_READ_PARTS_SPELLING_H

#include "read/parts/parsed.h"

/* The text of the spelling runs from the parser's origin to its cursor. */
void record_spelling(const struct parser *parser, const struct parsed_fields *parsed,
                     struct spelling *spelling);

/* Adds the spans of the fields that stand at or after some place. */
void record_parts_from(const char *from, const struct parsed_fields *parsed,
                       struct spelling *spelling);

/* Adds " -i PATTERN" to the parser's problem, with the pattern that reads these fields. */
void suggest_pattern(const struct parser *parser, const struct parsed_fields *parsed);

#endif

/* Records the spelling of a draft. */
#ifndef ISODATE_READ_MARKS_H
#define ISODATE_READ_MARKS_H

#include "read/draft.h"

/* The text of the spelling runs from the parser's origin to its cursor. */
void mark_draft(const struct parser *parser, const struct draft *draft, struct spelling *spelling);

/* Adds the marks of those parts of a draft that stand from some place on. */
void mark_parts_from(const char *from, const struct draft *draft, struct spelling *spelling);

/* Adds " -i PATTERN" to the parser's problem, with the pattern that reads the draft. */
void suggest_pattern(const struct parser *parser, const struct draft *draft);

#endif

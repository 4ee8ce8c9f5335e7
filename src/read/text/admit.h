/* What each context makes of the longest match: it reads it, or refuses the whole and says why. */
#ifndef ISODATE_READ_TEXT_ADMIT_H
#define ISODATE_READ_TEXT_ADMIT_H

#include "read/text/longest.h"

/*
 * Checks that the timestamp ends at the cursor and that the context reads it, and settles what the
 * text leaves open: the order of day and month, or the century of a mail date.
 */
bool context_admits(struct parser *parser, const struct reading *reading,
                    struct parsed_fields *parsed, bool may_lack_year);

/* The same for the joiner and the clock alone. */
bool context_admits_clock(struct parser *parser, const struct reading *reading);

/* Fails with the likeliest cause, for text at the cursor that no row matches. */
bool refuse_unmatched(struct parser *parser);

/* In a line, fails for a date and clock that go on at the cursor in text that is no suffix. */
bool refuse_rest(struct parser *parser);

#endif

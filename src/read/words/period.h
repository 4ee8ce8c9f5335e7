/* The days of a period, by their place in it. */
#ifndef ISODATE_READ_WORDS_PERIOD_H
#define ISODATE_READ_WORDS_PERIOD_H

#include "read/words/phrase.h"

/*
 * Takes "start of", "end of" or "ORDINAL DAY of" at the cursor. The rest of the text is the period,
 * and may end in a time.
 */
enum phrase_result read_day_of_period(struct parser *parser, struct point *point);

/* Takes first, second, ... twelfth, or a number such as 3rd. */
bool take_ordinal(struct cursor *cursor, int32_t *number);

#endif

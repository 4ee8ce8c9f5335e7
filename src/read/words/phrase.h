/* Points as people type them. The grammar is in isodate-syntax(7). */
#ifndef ISODATE_READ_WORDS_PHRASE_H
#define ISODATE_READ_WORDS_PHRASE_H

#include "read/draft.h"

enum phrase_result { PHRASE_NONE, PHRASE_READ, PHRASE_FAILED };

/*
 * Reads up to the cursor's end:
 *   now  today  tomorrow 09:00  next friday  last 03:00  next --12-25  this week  2024-Q3
 *   3 days ago  in 2h  POINT + DURATION  POINT - DURATION
 */
enum phrase_result read_phrase(struct parser *parser, struct point *point);

#endif

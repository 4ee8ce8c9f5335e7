/* The names of months and days in a timestamp: in English, in the --locale, or in neither. */
#ifndef ISODATE_READ_PARTS_NAMES_H
#define ISODATE_READ_PARTS_NAMES_H

#include "read/parts/parsed.h"

/* Takes a run of letters in any alphabet. Of scripts without spaces, it may take too much. */
struct text take_any_word(struct cursor *cursor);

/*
 * Takes any word of 2 to 12 letters. Its value is 0 unless it names a month. *names is set if the
 * name is the locale's.
 */
bool take_month_word(const struct parser *parser, struct cursor *cursor, struct part *month,
                     const struct names **names);

/* Takes the name of a day of the week, likewise, but no other word. */
bool take_weekday_word(const struct parser *parser, struct cursor *cursor, struct part *weekday,
                       const struct names **names);

/* Whether a word that is no known month is probably one in another language, beside this day. */
bool looks_like_month(struct part word, struct part day);

#endif

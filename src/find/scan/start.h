/* Where in a line a timestamp may start. Every spelling and pattern goes by these rules. */
#ifndef ISODATE_FIND_SCAN_START_H
#define ISODATE_FIND_SCAN_START_H

#include "base/text.h"

struct reader;

/* Whether text from this place in the line on is not the rest of a longer word or number. */
bool starts_word(struct text line, const char *at);

/*
 * The start of a day's name or a zone's abbreviation that stands just before this place, and not
 * before floor; or NULL.
 */
const char *leading_word_before(const struct reader *reader, struct text line, const char *floor,
                                const char *at);

enum { START_LIMIT = 9 };

/*
 * Gives the places, from the rightmost, at which a timestamp of the default reader might start
 * that has this anchor. Returns how many there are. The line must be padded as a record is.
 */
size_t starts_for_anchor(struct text line, const char *floor, const char *anchor,
                         const char *starts[START_LIMIT]);

/* The last byte before a place that is not a space, as far as a few bytes back. */
char byte_before(struct text line, const char *at);

#endif

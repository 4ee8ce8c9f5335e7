/* Points as people type them.  */
#ifndef ISODATE_READ_WORDS_PHRASE_H
#define ISODATE_READ_WORDS_PHRASE_H

#include "read/parts/parsed.h"

enum phrase_result { PHRASE_NONE, PHRASE_READ, PHRASE_FAILED };

static inline enum phrase_result phrase_result_of(bool ok)
{
    return ok ? PHRASE_READ : PHRASE_FAILED;
}

/*
 * As read_written_point, or else a phrase:
 *
 *   point = now | YYYY-Qn | Qn YYYY | day [[at] TIME]
 *         | (next | last) (TIME | --MM-DD | ---DD)
 *         | (next | last | this) (day | week | month | quarter | year)
 *         | DURATION (ago | from now) | in DURATION | point (+ | -) DURATION
 *   day   = today | yesterday | tomorrow | (next | last) WEEKDAY
 *         | (start | beginning | end) of PERIOD
 *         | ORDINAL (day | business day | WEEKDAY) of PERIOD
 *
 * Anywhere in a point, noon stands for 12:00 and midnight for 00:00.
 */
bool read_point(struct parser *parser, const struct point *start, struct point *point);

/* Takes what stands between the words for a day and a time, and returns whether there is any more.
 */
bool time_follows(struct cursor *cursor);

/* Reads the rest of the text as a time on that day. */
bool read_time_on(struct parser *parser, day_number day, struct point *point);

#endif

/* The third step in dating a line: what belongs to the timestamp is read with it, or reported. */
#ifndef ISODATE_FIND_LOG_LEFTOVERS_H
#define ISODATE_FIND_LOG_LEFTOVERS_H

#include "find/log/candidate.h"

/* For the candidate that was chosen and read. False, with the problem, if it must be refused. */
bool take_leftovers(const struct search *search, const struct candidate *own);

/* Whether a timestamp may go on in this word, as it does in "nachm.". Eight bytes are enough. */
bool may_be_leftover_word(struct text text);

/* Whether the whole text would be read as the zone after a time. */
bool is_time_zone(const struct reader *reader, struct text zone);

/* Gives a note if a key beside the candidate has a zone that was not used. True if it does. */
bool note_zone_key(const struct reader *reader, struct text body, const struct candidate *own,
                   const struct point *point);

/* Gives a note if words such as "Eastern Standard Time" follow a time that has no zone. */
void note_zone_in_words(const struct reader *reader, struct text body, struct text span,
                        const struct point *point);

#endif

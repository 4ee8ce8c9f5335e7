/* Notes on what stands at the edge of an entry's timestamp, and may or may not be a part of it. */
#ifndef ISODATE_FIND_LOG_NEIGHBOURS_H
#define ISODATE_FIND_LOG_NEIGHBOURS_H

#include "find/log/candidate.h"

/*
 * For a timestamp that is one word longer than is usual in its log. The PKT of "10:00:04 PKT
 * received" is a zone, but may have been meant as the start of the message.
 */
void note_extra_word(struct notes *notes, struct text span, size_t usual_length);

/* For a zone in the next field, a clock one word after a date, and a Unix time before it all. */
void note_unread_neighbours(const struct reader *reader, struct text body,
                            const struct candidate *own, const struct point *point);

#endif

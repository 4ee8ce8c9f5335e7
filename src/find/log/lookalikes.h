/* Text that looks like a timestamp and is none, and text that is a date but is not read as one. */
#ifndef ISODATE_FIND_LOG_LOOKALIKES_H
#define ISODATE_FIND_LOG_LOOKALIKES_H

#include "find/log/candidate.h"

/* Whether a candidate is a part of an address or a version, or too little of a time. */
bool is_lookalike(struct text body, const struct candidate *candidate);

/* Whether a date that opens the line goes on as a file's name: 2026-03-15.log:, 2026-03-15/app. */
bool opens_file_name(struct text body, const struct candidate *candidate);

/* The start of what looks like a date just before the time at this place in a line; or NULL. */
const char *unread_date_before(struct text line, const char *time);

#endif

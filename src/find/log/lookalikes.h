/* Keeps a time from being taken alone beside a date that no row of the grammar reads. */
#ifndef ISODATE_FIND_LOG_LOOKALIKES_H
#define ISODATE_FIND_LOG_LOOKALIKES_H

#include "base/text.h"

/* The start of what looks like a date just before the time at this place in a line; or NULL. */
const char *unread_date_before(struct text line, const char *time);

#endif

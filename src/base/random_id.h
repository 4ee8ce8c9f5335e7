/* UUIDs and hashes, whose digits now and then spell a date by chance. */
#ifndef ISODATE_BASE_RANDOM_ID_H
#define ISODATE_BASE_RANDOM_ID_H

#include "base/cursor.h"

/* On failure, the cursor is anywhere. */
bool take_uuid(struct cursor *cursor);

/*
 * Whether this byte of the text is a digit of a UUID, or of a whole MD5, SHA-1, SHA-256 or SHA-512
 * hash. A hash that was cut short cannot be told from db20240131a.
 */
bool is_in_random_id(struct text text, const char *at);

#endif

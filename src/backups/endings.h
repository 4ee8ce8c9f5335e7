/* What the end of a name says of its file: its type, and which volume it is. */
#ifndef ISODATE_BACKUPS_ENDINGS_H
#define ISODATE_BACKUPS_ENDINGS_H

#include "base/text.h"

/*
 * The last extension that has a letter, up to its first hyphen or underscore; or an empty text. It
 * is "log" in app.log-20260311 and in app.log.1.
 */
struct text ending_of(struct text name);

/* The 001, part2 or part_aa of a split archive; or an empty text. */
struct text volume_of(struct text name);

#endif

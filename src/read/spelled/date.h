/* Spellings outside ISO 8601 that have one meaning. */
#ifndef ISODATE_READ_SPELLED_DATE_H
#define ISODATE_READ_SPELLED_DATE_H

#include "read/draft.h"

/*
 *   Wed, 31 Jan 2024 10:00:00 +0100       mail and HTTP; also Wednesday, 31-Jan-24 ... GMT
 *   Wed Jan 31 10:00:00 CET 2024          date, ctime and git log
 *   31/Jan/2024:10:00:00 +0100            Apache
 *   2024-01-31 10:00:00.5 +0100 CET       Go, PostgreSQL
 *   2024/1/5   5 Jan 2024   January 5th, 2024 3:04 PM   Jan 2024   9:05
 */
bool take_spelled(struct parser *parser, struct draft *draft);

/* Jan  5 10:00:00, in the base's year, or else the latest that is not over a day ahead. */
format_reader read_syslog;

/* The name of a month, as the draft's. */
bool take_month(struct cursor *cursor, struct draft *draft);

/* The same for a day of the week, with what parts it from the date. */
bool take_weekday(const struct parser *parser, struct cursor *cursor, struct draft *draft);

/* Copies text without the comments and loose spaces of RFC 5322, and returns the copy. */
struct text without_mail_comments(struct text text, char *copy);

#endif

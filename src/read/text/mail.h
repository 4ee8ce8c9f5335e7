/* What sets the dates of mail and HTTP apart from others in the same form. */
#ifndef ISODATE_READ_TEXT_MAIL_H
#define ISODATE_READ_TEXT_MAIL_H

#include "read/parts/parsed.h"

/* Only a day, a month's name, a year, a time and a zone, in that order, are like mail. */
enum mail_likeness mail_likeness(const struct parsed_fields *parsed);

/* Copies text without the comments and loose spaces of RFC 5322, and returns the copy. */
struct text without_mail_comments(struct text text, char *copy);

#endif

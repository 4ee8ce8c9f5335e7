/* The calendar events of systemd.time(7). */
#ifndef ISODATE_READ_SCHEDULE_SYSTEMD_H
#define ISODATE_READ_SCHEDULE_SYSTEMD_H

#include "read/parts/parser.h"

/*
 * [OnCalendar=] [WEEKDAYS] [[YEAR-]MONTH-DAY] [HOUR:MINUTE[:SECOND]] [ZONE], or a word such as
 * daily before the zone. A field is * or a list of N or N..N, each perhaps with a /STEP. With ~ for
 * the last hyphen, days count from the end of the month.
 */
bool take_systemd(struct parser *parser, struct schedule *schedule);

/* Whether the text, valid or not, can only have been meant as that. */
bool looks_like_systemd(struct text text);

#endif

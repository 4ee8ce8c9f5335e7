/* The schedules of crontab(5). */
#ifndef ISODATE_READ_SCHEDULE_CRON_H
#define ISODATE_READ_SCHEDULE_CRON_H

#include "read/parts/parser.h"

/*
 * [CRON_TZ=ZONE] [-] MINUTE HOUR DAY MONTH WEEKDAY [COMMAND], with a name such as @daily for the
 * five fields. A field is a list of N, N-N or *, each perhaps with a /STEP.
 */
bool take_cron(struct parser *parser, struct schedule *schedule);

/* Whether the text, valid or not, can only have been meant as that. */
bool looks_like_cron(struct text text);

/* Gives a note if a valid line has a command, and fields that cron itself would refuse. */
void note_unportable_cron(struct text line, struct notes *notes);

#endif

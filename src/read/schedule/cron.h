/* The schedules of crontab(5). */
#ifndef ISODATE_READ_SCHEDULE_CRON_H
#define ISODATE_READ_SCHEDULE_CRON_H

#include "read/parser.h"

/* Five fields or a name such as @daily, and then perhaps the command. */
format_reader read_cron;

/* Whether text that is no value was surely meant as one of those. */
bool looks_like_schedule(struct text text);

#endif

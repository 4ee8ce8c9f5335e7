/* The schedule of a crontab line, as Debian's cron runs it. */
#ifndef ISODATE_CORE_CRON_H
#define ISODATE_CORE_CRON_H

#include "core/zone.h"

/* Bit n of each set stands for the number n. Sunday is 0. */
struct cron {
    uint64_t minutes, hours, days, months, weekdays;
    bool needs_both_days; /* of the month and of the week, since one of them starts with a star */
    bool has_fixed_time;  /* neither the minute nor the hour does */
};

/* Whether any day of any year fits. */
bool cron_ever_runs(const struct cron *cron);

/* Moves *instant on to the first at which the schedule runs. False past the range of years. */
bool cron_next(const struct cron *cron, const struct zone *zone, int64_t *instant);

#endif

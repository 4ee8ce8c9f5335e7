/* Whether a point falls on a run of a schedule. */
#ifndef ISODATE_CORE_IN_SCHEDULE_H
#define ISODATE_CORE_IN_SCHEDULE_H

#include "core/bound.h"
#include "core/schedule.h"

struct in_schedule {
    struct schedule *schedule;
    const struct zone *day_zone; /* in which a date has its day */
};

/*
 * A date falls on any run within it. A time falls on the second of a run, or for cron on its
 * minute, or on its day if the schedule gives dates.
 */
bool in_schedule_test(struct in_schedule in, const struct point *point,
                      const struct context *context, bool *selected, struct problem *problem);

/*
 * For a point that falls on no run: a bound that admits all such points one way from it that do.
 * False if there are none.
 */
bool in_schedule_next(struct in_schedule in, const struct point *point, enum direction way,
                      const struct context *context, struct bound *resume);

#endif

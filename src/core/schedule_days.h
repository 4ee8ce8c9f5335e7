/* Finds the days that the fields of a schedule allow. */
#ifndef ISODATE_CORE_SCHEDULE_DAYS_H
#define ISODATE_CORE_SCHEDULE_DAYS_H

#include "core/schedule.h"

/* The first day of the week that holds a day. */
static inline day_number week_start_of(const struct day_fields *fields, day_number day)
{
    return day - (day_to_weekday(GREGORIAN, day) - fields->week_start + 7) % 7;
}

/* The first day from this one on that fits; the limit or a later day if none before it does. */
day_number next_fitting_day(const struct day_fields *fields, day_number day, day_number limit);

#endif

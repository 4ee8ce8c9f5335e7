/* How the times in an iCalendar file become days. The zone is the calendar's. */
#ifndef ISODATE_READ_SCHEDULE_ICAL_DAYS_H
#define ISODATE_READ_SCHEDULE_ICAL_DAYS_H

#include "core/day_block.h"
#include "read/schedule/ical.h"

/* Whether the times run from midnight to midnight, as written or in the zone; and over which days.
 */
bool whole_days_between(struct ical_time start, struct ical_time end, const struct zone *zone,
                        struct day_span *days);

/* The day meant by a time that stands for a whole day. */
day_number day_meant_by(struct ical_time time, const struct zone *zone);

/* The last day that the UNTIL of a rule for whole days allows. */
day_number last_day_until(struct ical_time until, const struct zone *zone);

#endif

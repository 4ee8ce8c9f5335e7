/* The instants at which a schedule runs in its zone, across the changes of the clock. */
#ifndef ISODATE_CORE_TIMETABLE_H
#define ISODATE_CORE_TIMETABLE_H

#include "core/schedule.h"

struct timetable {
    struct schedule *schedule;
    /*
     * When the listing starts. A systemd timer that starts after a fold runs in the repeated hour,
     * since it has not seen that hour before.
     */
    int64_t origin;
};

/* Every instant that has a date lies between these. */
#define START_OF_TIME decimal_of(seconds_from_day(DAY_MIN - 1))
#define END_OF_TIME decimal_of(seconds_from_day(DAY_MAX + 2))

static inline struct decimal just_after(struct decimal instant)
{
    return decimal_add(instant, (struct decimal){0, 1});
}

/* These find the first and the last run from one instant up to another, which is excluded. */
bool timetable_first(struct timetable timetable, struct decimal from, struct decimal until,
                     struct decimal *run);
bool timetable_last(struct timetable timetable, struct decimal from, struct decimal until,
                    struct decimal *run);

#endif

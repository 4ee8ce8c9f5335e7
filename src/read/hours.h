/* Times of any day, as --at and --business-hours take them. */
#ifndef ISODATE_READ_HOURS_H
#define ISODATE_READ_HOURS_H

#include "core/selection.h"
#include "read/parts/settings.h"

/* TIME/TIME, TIME/DURATION, or one time for the hour or minute that it names. */
bool read_clock_window(const struct reader *reader, struct text text, struct clock_window *window,
                       struct problem *problem);

/* TIME/TIME, or several with commas between them. The hours start as all zeros. */
bool read_working_hours(const struct reader *reader, struct text text, struct working_hours *hours,
                        struct problem *problem);

#endif

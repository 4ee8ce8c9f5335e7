/* Unfolds the lines of an iCalendar file (RFC 5545), and gathers those of each event. */
#ifndef ISODATE_HOLIDAYS_ICALENDAR_H
#define ISODATE_HOLIDAYS_ICALENDAR_H

#include "holidays/event.h"

/* Starts as all zeros, but for the list and the reader. */
struct icalendar {
    struct holiday_list *list;
    const struct reader *reader;
    const struct zone *zone; /* that the calendar names, or NULL */
    int32_t depth, event_depth;
    /* The lines of the event so far, and then the one that is being unfolded. */
    struct array bytes, lines;
    struct event_line faulty; /* after a failure */
};

/* Takes the next line of the file. */
bool icalendar_take(struct icalendar *calendar, struct text line, uint64_t number,
                    struct problem *problem);

bool icalendar_finish(struct icalendar *calendar, struct problem *problem);

void icalendar_free(struct icalendar *calendar);

#endif

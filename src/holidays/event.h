/* The days off that one event of an iCalendar file (RFC 5545) stands for. */
#ifndef ISODATE_HOLIDAYS_EVENT_H
#define ISODATE_HOLIDAYS_EVENT_H

#include "holidays/list.h"
#include "read/reader.h"

/* Unfolded. */
struct event_line {
    uint64_t number;
    struct text text;
};

struct event {
    const struct event_line *lines; /* from BEGIN on, without the alarms inside it */
    size_t line_count;
    const struct zone *zone; /* whose midnights count for times in UTC */
    const struct reader *reader;
};

/* On failure, sets *faulty to the line at fault. */
bool holidays_add_event(struct holiday_list *list, const struct event *event,
                        const struct event_line **faulty, struct problem *problem);

#endif

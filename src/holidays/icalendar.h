/* The all-day events of an iCalendar file (RFC 5545). */
#ifndef ISODATE_HOLIDAYS_ICALENDAR_H
#define ISODATE_HOLIDAYS_ICALENDAR_H

#include "base/text.h"
#include "holidays/list.h"

enum { PROPERTY_LIMIT = 512 };

/* Starts as all zeros. */
struct icalendar {
    char line[PROPERTY_LIMIT]; /* as far as it is unfolded; what is longer is of no interest */
    size_t length;
    uint64_t line_number; /* of that, and so of the last problem */
    int depth, event_depth;
    struct event {
        bool has_start, has_end, is_cancelled;
        day_number start, end;
        int32_t days; /* from DURATION */
        struct yearly_rule {
            int32_t interval; /* 0 if there is none */
            int32_t count, month, day;
            day_number until;
        } rule;
    } event;
};

/* Takes the next line of the file. */
bool icalendar_take(struct icalendar *calendar, struct text line, uint64_t number,
                    struct holiday_list *list, struct problem *problem);

bool icalendar_finish(struct icalendar *calendar, struct holiday_list *list,
                      struct problem *problem);

#endif

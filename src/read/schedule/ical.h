/* The parts of iCalendar text (RFC 5545) that rules and holiday files share. */
#ifndef ISODATE_READ_SCHEDULE_ICAL_H
#define ISODATE_READ_SCHEDULE_ICAL_H

#include "base/cursor.h"
#include "core/zone.h"

/* NAME;PARAMETER=X:VALUE */
struct property {
    struct text name, parameters, value;
    bool has_value; /* there is a colon */
};

struct property property_of(struct text line);

/* The parameter's value, without quotes; empty if it is not there. */
struct text property_parameter(const struct property *property, const char *name);

struct ical_time {
    int64_t wall;
    bool has_time, is_utc;
};

/* 20241225, 20241225T090000 or 20241225T090000Z. False unless it is there and valid. */
bool take_ical_time(struct cursor *cursor, struct ical_time *time);

#endif

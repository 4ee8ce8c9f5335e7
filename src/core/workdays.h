/* Counts the days that fall on certain days of the week, less holidays, without stepping. */
#ifndef ISODATE_CORE_WORKDAYS_H
#define ISODATE_CORE_WORKDAYS_H

#include "core/calendar.h"

#include <stddef.h>

/* Bit 0 is Monday. */
typedef uint8_t weekday_set;
enum { EVERY_WEEKDAY = 0x7f, MONDAY_TO_FRIDAY = 0x1f };

struct holiday {
    day_number start, end; /* end is excluded */
    int32_t lost_through;  /* workdays lost to this holiday and all earlier ones */
};

struct workdays {
    weekday_set weekdays; /* never empty */
    const struct holiday *holidays;
    size_t holiday_count;
};

/* Sorts and merges the holidays in place, and keeps a pointer to them. */
struct workdays workdays_with(weekday_set weekdays, struct holiday *holidays, size_t count);

bool workdays_include(const struct workdays *workdays, day_number day);

/* The workdays from start up to, not including, end; negative when end is the earlier. */
int32_t workdays_between(const struct workdays *workdays, day_number start, day_number end);

/* Moves *day by count workdays, not counting the day itself. False when out of range. */
bool workdays_add(const struct workdays *workdays, day_number *day, int64_t count);

#endif

/* The spellings that are safe to take only as a log entry's own timestamp. */
#ifndef ISODATE_READ_LOG_STAMP_H
#define ISODATE_READ_LOG_STAMP_H

#include "read/input_format.h"
#include "read/reader.h"

/*
 * A date, almost any gap, and a time; or either alone; or an epoch.
 *   date   2024-3-5  2024.03.05  20240305  Mar 5  5 Mar  Mar 5 2024  05/Mar/24  03-05  0305  5/3/24
 *   time   20:07:09  20:7:9  20.07.09  20-07-09  200709, and a fraction after any mark
 */
extern const struct input_format input_log_stamp;

/* Reads an epoch in the unit that its digits tell, however far ahead it lies. */
extern const struct input_format input_any_epoch;

/* A number in a log is an epoch only from 2001 up to a day after now. */
static inline bool log_epoch_is_likely(const struct reader *reader, int64_t instant)
{
    return instant >= seconds_from_day(day_from_ymd(2001, 1, 1)) &&
           instant <= reader->now.whole + SECONDS_PER_DAY;
}

#endif

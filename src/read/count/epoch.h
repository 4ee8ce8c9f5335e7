/* Epochs in a log, whose unit is told by their number of digits. */
#ifndef ISODATE_READ_COUNT_EPOCH_H
#define ISODATE_READ_COUNT_EPOCH_H

#include "read/parts/parser.h"

/* The unit of the number at the cursor, if it is as long as an epoch of the present age; or NULL.
 */
const struct count_scale *epoch_scale_of(const struct cursor *cursor);

/* Reads it if it is a likely one. */
bool read_log_epoch(struct parser *parser, struct point *point);

/* Reads an epoch in the unit that its digits tell, however far ahead it lies. */
extern const struct input_format input_any_epoch;

/* A number in a log is an epoch only from 2001 up to a day after now. */
static inline bool log_epoch_is_likely(const struct reader *reader, int64_t instant)
{
    return instant >= seconds_from_day(day_from_ymd(GREGORIAN, 2001, 1, 1)) &&
           instant <= reader->now.whole + SECONDS_PER_DAY;
}

#endif

/* The kinds of schedule as input formats, and how text shows which it is. */
#ifndef ISODATE_READ_SCHEDULE_FORMATS_H
#define ISODATE_READ_SCHEDULE_FORMATS_H

#include "read/parts/parser.h"

extern const struct input_format input_cron, input_systemd, input_rrule;

/* The format of text that can only have been meant as a schedule; else NULL. */
const struct input_format *schedule_format_of(struct text text);

/* Whether a format of schedules reads the text. Leaves no trace. */
bool reads_as_schedule(const struct reader *reader, const struct input_format *format,
                       struct text text);

/* Whether the lines that the reader is given may be those of a crontab. */
bool may_read_crontab(const struct reader *reader, struct text line);

#endif

/* A file of holidays: lines of a date and perhaps a name, CSV, or iCalendar. */
#ifndef ISODATE_HOLIDAYS_FILE_H
#define ISODATE_HOLIDAYS_FILE_H

#include "holidays/list.h"
#include "read/reader.h"
#include "stream/records.h"

/*
 * Fills and finishes an empty list. The reader is that of values, whose -i serves where the default
 * fails. The problem names the line.
 */
bool holidays_read(struct holiday_list *list, struct records *records, const struct reader *reader,
                   struct problem *problem);

#endif

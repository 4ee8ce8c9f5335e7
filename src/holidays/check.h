/* Notes about a file of holidays that loads, but is probably not what was meant. */
#ifndef ISODATE_HOLIDAYS_CHECK_H
#define ISODATE_HOLIDAYS_CHECK_H

#include "holidays/list.h"

/* For a finished list. weekdays are those on which work is done. */
void holidays_check(const struct holiday_list *list, weekday_set weekdays, day_number today);

#endif

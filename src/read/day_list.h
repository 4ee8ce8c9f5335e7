/* Lists of days, as --on and --weekend take them. */
#ifndef ISODATE_READ_DAY_LIST_H
#define ISODATE_READ_DAY_LIST_H

#include "base/text.h"
#include "core/day_set.h"

/*
 * A comma list of: mon, mon-fri, 15, 1-7, -1, last, 2tue, -1fri, business, 1business,
 * -1business.
 */
bool read_day_set(struct text text, struct day_set *set, struct problem *problem);

/* A comma list of days of the week and ranges of them, such as mon-wed,sat; or "none". */
bool read_weekdays(struct text text, weekday_set *weekdays, struct problem *problem);

#endif

/* The days off that a value in a list of holidays stands for. */
#ifndef ISODATE_HOLIDAYS_VALUE_H
#define ISODATE_HOLIDAYS_VALUE_H

#include "holidays/list.h"
#include "read/reader.h"

/*
 * Every day that a point, an interval or a repeat touches. A truncated date is one of every
 * year.
 */
bool holidays_add_value(struct holiday_list *list, struct value *value, struct problem *problem);

/* The same for a line with an RRULE, before which its start may stand, and after it a name. */
bool holidays_add_rrule(struct holiday_list *list, const struct reader *reader, struct text line,
                        struct problem *problem);

#endif

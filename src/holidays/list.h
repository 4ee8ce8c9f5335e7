/* The days off that files name, gathered into one array. */
#ifndef ISODATE_HOLIDAYS_LIST_H
#define ISODATE_HOLIDAYS_LIST_H

#include "core/value.h"

/* What has no end is listed up to this year, and a date of every year from year 0. */
enum { LAST_HOLIDAY_YEAR = 9999 };

/* Starts as all zeros. The caller frees the days. */
struct holiday_list {
    struct holiday *days;
    size_t count, capacity;
};

/* The end is excluded. */
bool holidays_add(struct holiday_list *list, day_number start, day_number end,
                  struct problem *problem);

/*
 * Every day that a point, an interval or a repeat touches. A truncated date is one of every
 * year.
 */
bool holidays_add_value(struct holiday_list *list, struct value *value,
                        const struct context *context, struct problem *problem);

#endif

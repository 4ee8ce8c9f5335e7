/* From the parts of a date to a day: validation, and the completion of truncated values. */
#ifndef ISODATE_CORE_DATE_PARTS_H
#define ISODATE_CORE_DATE_PARTS_H

#include "core/point.h"

/* How many digits the last part of a date has. */
static inline size_t notation_day_digits(enum notation notation)
{
    return notation == NOTATION_WEEK ? 1 : notation == NOTATION_CALENDAR ? 2 : 3;
}

/* The first day that the parts name. The year is whole, and no part before a given one absent. */
bool date_to_day(enum calendar calendar, struct date_parts date, enum notation notation,
                 day_number *day, struct problem *problem);

/* Every part of a day, in some notation. */
struct date_parts date_of_day(enum calendar calendar, day_number day, enum notation notation);

/* Checks that a truncated date exists in some year that it could mean. */
bool date_check_truncated(enum calendar calendar, struct date_parts date, enum notation notation,
                          struct problem *problem);

/*
 * Copies the leading parts that a truncated value lacks from base, and gives a time alone the
 * date of base. A century or decade is copied only from a base that the user gave.
 */
bool point_complete(struct point *point, const struct point *base, bool base_is_given,
                    struct problem *problem);

#endif

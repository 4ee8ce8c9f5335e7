/* Reads the argument of -d as GNU date does. */
#ifndef ISODATE_READ_GNU_DATE_H
#define ISODATE_READ_GNU_DATE_H

#include "read/reader.h"

/*
 * What GNU date would refuse goes to the default reader. The reader must have an input zone, and
 * imitates_date set.
 */
bool read_as_gnu_date(const struct reader *reader, struct text text, struct value *value,
                      struct problem *problem);

#endif

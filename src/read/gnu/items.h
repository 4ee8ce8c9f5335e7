/*
 * The text of GNU date's -d: items in any order, each kind but the last at most once.
 *
 *   date     2024-01-31  20240131  2024/1/31  1/31/24  1/31  31 Jan [2024]  Jan 31[, 2024]
 *            31-Jan-2024  Jan-31-2024; the year may also come later, alone
 *   time     10:30[:15[.5]] [am | pm | OFFSET]  10am  1030
 *   zone     UTC [OFFSET]  CET
 *   weekday  [ORDINAL | NUMBER] monday
 *   offset   [ORDINAL | [+|-] NUMBER] UNIT [ago]  today  now  yesterday  tomorrow
 */
#ifndef ISODATE_READ_GNU_ITEMS_H
#define ISODATE_READ_GNU_ITEMS_H

#include "read/parts/parsed.h"

struct gnu_items {
    struct parsed_fields parsed; /* the date, the time, the zone and the day of the week */
    int32_t nth_weekday;         /* 0 for "this" or none, 1 for "next", -1 for "last" */
    bool has_offsets;
    struct decimal months, days, seconds; /* all the offsets, added up */
    bool is_month_first;                  /* the date is m/d or m/d/y */
    bool has_bare_year; /* all there is of a time is four digits that look like a year */
};

/* Takes all the text, or else fails without a word. */
bool take_gnu_items(struct parser *parser, struct gnu_items *items);

#endif

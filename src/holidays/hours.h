/* The columns of times in a table of holidays, as Outlook writes them. */
#ifndef ISODATE_HOLIDAYS_HOURS_H
#define ISODATE_HOLIDAYS_HOURS_H

#include "core/day_block.h"
#include "read/reader.h"

/* The cells of one row. Those that it lacks are empty. */
struct row_hours {
    struct text start, end, all_day;
};

/* Whether a cell is a time and no more. */
bool is_time_of_day(struct text cell, const struct context *context);

/* Narrows the days from a row's first to its last to those that it covers whole, which may be none.
 */
bool narrow_to_whole_days(struct day_span *days, const struct row_hours *hours,
                          const struct point *first, const struct point *last,
                          const struct context *context, struct problem *problem);

#endif

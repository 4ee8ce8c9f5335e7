/* What the header of a table of holidays says of its columns. */
#ifndef ISODATE_HOLIDAYS_HEADER_H
#define ISODATE_HOLIDAYS_HEADER_H

#include "base/text.h"

enum { NO_COLUMN = -1 };

struct holiday_header {
    char delimiter;        /* NUL if there is none */
    uint64_t date_columns; /* a bit for each */
    int end_column, start_time_column, end_time_column, all_day_column;
    bool has_observed; /* so two dates in a row are both holidays */
};

static const struct holiday_header no_header = {'\0',      0,         NO_COLUMN, NO_COLUMN,
                                                NO_COLUMN, NO_COLUMN, false};

/* For a first line that holds no date. It is a header if it has cells, or says "date". */
bool take_header(struct holiday_header *header, struct text line);

#endif

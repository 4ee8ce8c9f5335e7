/* Finds the column that --field names, and the delimiter, from the rows as they come. */
#ifndef ISODATE_STREAM_COLUMN_H
#define ISODATE_STREAM_COLUMN_H

#include "read/reader.h"
#include "stream/csv.h"

struct column {
    const char *name; /* NULL if it was given by number */
    size_t index;     /* from 0 */
    bool skips_header;
    bool delimiter_is_given;
    char delimiter[2]; /* as a string; empty until it is known */
    char in_use;       /* the delimiter of the last row */

    bool found;
    size_t rows_tried;
    size_t most_cells;
    char columns_seen[300];
};

enum row_role {
    ROW_HEADING, /* the header, or a row above it */
    ROW_EMPTY,   /* has nothing in the column */
    ROW_VALUE,
    ROW_FAILED, /* the column is missing or not unique */
};

/* The bytes after which a cell may start, for splitting records. */
const char *column_delimiters(const struct column *column);

/* Sets *cell for ROW_VALUE. The reader helps to tell which delimiter a row without header has. */
enum row_role column_locate(struct column *column, struct text row, const struct reader *reader,
                            struct cell *cell, struct problem *problem);

/* Whether all that is left is to take the cell from each row, between usual delimiters. */
bool column_is_settled(const struct column *column);

/* At the end of the input: fails if there were rows, and none had the column. */
bool column_check_found(const struct column *column, struct problem *problem);

#endif

/* Finds the wanted columns of a table, and its delimiter, from the rows as they come. */
#ifndef ISODATE_STREAM_TABLE_H
#define ISODATE_STREAM_TABLE_H

#include "read/reader.h"
#include "stream/csv.h"

enum { COLUMN_LIMIT = 64 };

struct column {
    struct text name; /* as the user gave it */
    bool is_numbered;
    bool joins_next;   /* its cell and the next column's are one value */
    size_t index;      /* from 0 */
    bool may_be_clock; /* it is named now or today, and means that if there is no such column */
    bool is_clock;
};

/* What JSON makes of a cell. All zeros stands for its content as it is. */
struct cell_reading {
    struct text text;  /* with its escapes undone */
    const char *fault; /* why it is no value */
};

struct table {
    struct column columns[COLUMN_LIMIT];
    size_t count;
    bool may_share_columns; /* no result takes the place of a cell */
    bool keeps_cells;       /* nothing is written into a row, so joined cells need no new column */
    bool is_pair;           /* its two values are the start and the end of one */
    bool skips_header;
    bool delimiter_is_given;
    char delimiter[2]; /* as a string; empty until it is known */

    bool found;
    uint8_t order[COLUMN_LIMIT]; /* the columns from left to right */
    size_t width;                /* the cells in the header, or else in the first row of data */

    /* Of the last row. A cell that it lacks is empty, at its end. */
    struct text row;
    char in_use; /* its delimiter */
    bool row_is_header;
    struct cell cells[COLUMN_LIMIT];
    struct cell_reading readings[COLUMN_LIMIT];
    char joined[VALUE_LENGTH_LIMIT + 1]; /* the cells that were last read as one value */

    /* For the message, while the columns are not found. */
    size_t rows_tried, most_cells, missing;
    char columns_seen[300];
};

enum row_role {
    ROW_HEADING, /* the header, a row above it, or a blank line before the first */
    ROW_DATA,
    ROW_FAILED, /* a column is missing or not unique */
};

/* The bytes after which a cell may start, for splitting records. */
const char *table_delimiters(const struct table *table);

/*
 * Sets table->cells for ROW_DATA. The reader helps to tell the delimiter where there is no
 * header.
 */
enum row_role table_locate(struct table *table, struct text row, const struct reader *reader,
                           struct problem *problem);

/* Whether a column stands for "now" or "today". */
bool table_has_clock(const struct table *table);

/* At the end of the input: fails if there were rows, and none had the columns. */
bool table_check_found(const struct table *table, struct problem *problem);

#endif

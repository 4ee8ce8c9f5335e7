/*
 * Cells of RFC 4180 records, with any delimiter. A quote opens a quoted cell only if the one that
 * closes it stands at the end of a cell; any other is text.
 */
#ifndef ISODATE_STREAM_CSV_H
#define ISODATE_STREAM_CSV_H

#include "base/text.h"

/* The delimiters that are detected. Where two would serve, the earlier is the likelier. */
#define CSV_DELIMITERS "\t;|,"

/* A line break outside quotes is never part of a record, so these two are free. */
enum {
    NO_DELIMITER = '\n', /* for a file of one column */
    BLANKS = '\r',       /* for runs of spaces and tabs */
};

struct cell {
    struct text whole;   /* with its quotes */
    struct text content; /* without them; quotes inside are still doubled */
};

struct cells {
    struct text rest;
    char delimiter;
    bool ended;
};

/* Just inside the first quote that opens a cell and finds no partner in the text; or NULL. */
const char *csv_open_quote(struct text cells, const char *delimiters);

/* From inside quotes, the first quote that is not doubled; or NULL. */
const char *csv_closing_quote(struct text inside);

/* Just after a quote: the end of the cell, if only spaces lie before that; else NULL. */
const char *csv_cell_end(struct text after, const char *delimiters);

static inline struct cells cells_of(struct text record, char delimiter)
{
    return (struct cells){record, delimiter, false};
}

bool cells_next(struct cells *cells, struct cell *cell);

/* The cell at an index from 0. False if the record is too short. */
bool csv_cell(struct text record, char delimiter, size_t index, struct cell *cell);

size_t csv_count_cells(struct text record, char delimiter);

/* What to write between two cells. */
static inline char csv_separator(char delimiter)
{
    return (char)(delimiter == NO_DELIMITER ? ',' : delimiter == BLANKS ? ' ' : delimiter);
}

/* Quotes the text in place if it must be, and returns its end. Needs room for twice it, plus 2. */
char *csv_quote(char *start, char *end, char delimiter);

#endif

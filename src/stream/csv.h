/* Cells of RFC 4180 records, with any delimiter. */
#ifndef ISODATE_STREAM_CSV_H
#define ISODATE_STREAM_CSV_H

#include "core/text.h"

/* The delimiters that are detected. Where two would serve, the earlier is the likelier. */
#define CSV_DELIMITERS "\t;|,"

/* For a file of one column. A line break outside quotes is never part of a record. */
enum { NO_DELIMITER = '\n' };

struct cell {
    struct text whole;   /* with its quotes */
    struct text content; /* without them; quotes inside are still doubled */
};

struct cells {
    struct text rest;
    char delimiter;
    bool ended;
};

/* Whether a line leaves a quoted cell open. */
bool csv_ends_in_quotes(struct text line, bool starts_in_quotes, const char *delimiters);

static inline struct cells cells_of(struct text record, char delimiter)
{
    return (struct cells){record, delimiter, false};
}

bool cells_next(struct cells *cells, struct cell *cell);

/* The cell at an index from 0. False if the record is too short. */
bool csv_cell(struct text record, char delimiter, size_t index, struct cell *cell);

size_t csv_count_cells(struct text record, char delimiter);

/* Quotes the text in place if it must be, and returns its end. Needs room for twice it, plus 2. */
char *csv_quote(char *start, char *end, char delimiter);

#endif

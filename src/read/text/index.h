/* Which rows of the grammar can match a text, by how it opens. It follows from the rows alone. */
#ifndef ISODATE_READ_TEXT_INDEX_H
#define ISODATE_READ_TEXT_INDEX_H

#include "read/text/grammar.h"
#include "read/text/template.h"

/* A bit for each row that may match at the cursor. */
uint64_t date_rows_for(const struct parser *parser, struct cursor cursor);
uint64_t clock_rows_for(const struct parser *parser, struct cursor cursor);

#endif

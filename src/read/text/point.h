/* A point in any spelling but a phrase: ISO 8601, a row of the grammar, or an epoch. */
#ifndef ISODATE_READ_TEXT_POINT_H
#define ISODATE_READ_TEXT_POINT_H

#include "read/parts/parsed.h"

/*
 * Reads up to the cursor's end. start is that of the interval which this point ends, or NULL.
 * It lends its offset, and the parts that a shortened end leaves out.
 */
bool read_written_point(struct parser *parser, const struct point *start, struct point *point);

/* Adds the cure to a problem, if the text has a zone after an @. */
void advise_on_zone(struct text text, struct problem *problem);

/* The same for a timestamp inside a line, where fewer spellings are safe to take. */
bool read_embedded_point(struct parser *parser, struct point *point);

#endif

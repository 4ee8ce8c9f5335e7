/* Writes a duration by a pattern, as in "%dd %H:%M". */
#ifndef ISODATE_WRITE_LENGTH_PATTERN_H
#define ISODATE_WRITE_LENGTH_PATTERN_H

#include "write/pattern.h"
#include "write/style.h"

/* Whether the pattern has only text, and fields that a length has too. */
bool pattern_suits_lengths(const struct pattern *pattern);

/* The unit that a number in such a pattern counts. */
enum unit length_field_unit(enum field field);

/* Its least width. Years, months and days are not padded unless a flag asks for it. */
size_t length_item_width(const struct item *item);

/* The pattern's largest unit holds all above it, and what is finer than its smallest is cut. */
length_writer write_length_by_pattern;

#endif

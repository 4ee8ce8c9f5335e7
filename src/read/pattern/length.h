/* Reads a duration by a pattern, as write/length_pattern.h writes it. */
#ifndef ISODATE_READ_PATTERN_LENGTH_H
#define ISODATE_READ_PATTERN_LENGTH_H

#include "read/parts/parser.h"

/* For a format whose pattern suits lengths. */
bool read_length_by_pattern(struct parser *parser, const struct input_format *format,
                            struct value *value);

#endif

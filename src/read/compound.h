/* The default reader: tells the kinds apart, and splits intervals and repeats at their slashes. */
#ifndef ISODATE_READ_COMPOUND_H
#define ISODATE_READ_COMPOUND_H

#include "read/parts/parser.h"

bool read_any_value(struct parser *parser, struct value *value);

#endif

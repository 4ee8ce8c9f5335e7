/* The default reader: tells the kinds apart, and splits intervals and repeats at their slashes. */
#ifndef ISODATE_READ_ISO_COMPOUND_H
#define ISODATE_READ_ISO_COMPOUND_H

#include "read/parser.h"

bool read_any_value(struct parser *parser, struct value *value);

#endif

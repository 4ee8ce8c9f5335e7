/* Matches text against a compiled pattern, item by item. */
#ifndef ISODATE_READ_PATTERN_MATCH_H
#define ISODATE_READ_PATTERN_MATCH_H

#include "read/parts/parser.h"
#include "write/pattern.h"

bool read_by_pattern(struct parser *parser, const struct pattern *pattern, struct point *point);

#endif

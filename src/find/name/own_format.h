/* --name-format: a path as the timestamp that it has in the user's own format. */
#ifndef ISODATE_FIND_NAME_OWN_FORMAT_H
#define ISODATE_FIND_NAME_OWN_FORMAT_H

#include "read/parts/parser.h"

/* Reads the last part of the path in which the format's pattern, or its kind of epoch, starts. */
format_reader read_name_by_format;

/* The same for any pattern. Sets *span to the timestamp. */
bool find_pattern_in_name(const struct parser *parser, const struct pattern *pattern,
                          struct point *point, struct text *span);

#endif

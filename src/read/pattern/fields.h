/* Makes a point of the fields that a pattern matched. */
#ifndef ISODATE_READ_PATTERN_FIELDS_H
#define ISODATE_READ_PATTERN_FIELDS_H

#include "read/parts/parsed.h"
#include "write/pattern.h"

struct fields {
    struct part numbers[NUMBER_FIELD_COUNT]; /* names are stored as their numbers */

    int64_t epoch;
    struct parsed_fields parsed; /* the fraction, AM or PM, offset and zone go straight here */
    enum field last;             /* the last that was matched; FIELD_TEXT after any but spaces */
};

/* Refuses a pattern whose fields could never make one point. */
bool pattern_check_readable(const struct pattern *pattern, struct problem *problem);

/* Fields beyond those that it takes must agree with the result. */
bool fields_to_point(struct parser *parser, struct fields *fields, struct point *point);

#endif

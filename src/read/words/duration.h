/* Durations as people type them. */
#ifndef ISODATE_READ_WORDS_DURATION_H
#define ISODATE_READ_WORDS_DURATION_H

#include "read/parts/parser.h"

struct unit_word {
    const char *letters, *abbreviation, *name; /* the last two may take an s */
    enum unit unit;
    int32_t times, parts; /* it is so many of the unit, divided by so many */
};

/* NULL if the word names no unit. */
const struct unit_word *unit_called(struct text word);

/* Whether the text is nothing but a sign, numbers and units, valid together or not. */
bool is_duration_in_words(struct text text);

/* 90s, 1h30m, 1.5h, -3d, 3 days, 1 day 2 hours. Reads up to the cursor's end. */
bool read_duration_in_words(struct parser *parser, struct duration *duration);

/* The same, or as in ISO 8601. */
bool read_duration(struct parser *parser, struct duration *duration);

/* Whether the text starts as only a duration does, or is all one in words. */
bool opens_duration(struct text text);

/* Whether the text, valid or not, can only have been meant as a duration alone. */
bool is_meant_as_duration(struct text text);

/* A bare number of seconds; and h:mm or h:mm:ss, with any number of hours. */
format_reader read_seconds, read_clock_length;

/* Takes the name of a unit. A quarter is three of UNIT_MONTH. */
bool take_unit_name(struct cursor *cursor, enum unit *unit, int32_t *count);

#endif

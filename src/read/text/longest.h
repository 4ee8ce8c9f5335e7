/* Finds the rows of the grammar that together reach furthest. The context judges them later. */
#ifndef ISODATE_READ_TEXT_LONGEST_H
#define ISODATE_READ_TEXT_LONGEST_H

#include "read/text/grammar.h"
#include "read/text/template.h"

struct reading {
    const struct grammar_row *date, *joiner, *clock; /* NULL for a part that is absent */
    struct text gap;                                 /* what the joiner took */
    const char *end;
    struct text_parts parts;
};

/* Each of these goes on from reading->end, and leaves the reading as it is if nothing matches. */

/* A date, perhaps after a weekday. With with_clock, also the clock that may follow it. */
bool add_date(const struct parser *parser, struct reading *reading, bool with_clock);

/* A clock with nothing before it. */
bool add_clock(const struct parser *parser, struct reading *reading);

/* A joiner and a clock, after a date. */
bool add_later_clock(const struct parser *parser, struct reading *reading);

/* A joiner and a date, after a clock. A date that has a clock of its own is left. */
bool add_later_date(const struct parser *parser, struct reading *reading);

/* The first digit that such a date would have, after a clock that ends here; NULL if none could. */
const char *digit_of_later_date(const struct parser *parser, const char *end);

static inline struct part year_of_parts(const struct text_parts *parts)
{
    return parts->numbers[0].at ? parts->numbers[2] : parts->year;
}

/* Outside a value, four digits may well be a process number or a count. */
static inline bool is_recent_year(int32_t year)
{
    return year >= 1900 && year < 2200;
}

static inline bool has_colon_clock(const struct reading *reading)
{
    return reading->clock && reading->clock->template[1] == ':';
}

#endif

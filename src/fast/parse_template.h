/*
 * A parse template: the tables that check and read one spelling of a timestamp, with every width
 * fixed.
 */
#ifndef ISODATE_FAST_PARSE_TEMPLATE_H
#define ISODATE_FAST_PARSE_TEMPLATE_H

#include "fast/digits.h"
#include "read/parts/parser.h"

/*
 * What the text after a timestamp must not have, for the timestamp to end where its template does.
 */
enum lookahead { LOOKAHEAD_ANY, LOOKAHEAD_NO_DIGIT, LOOKAHEAD_NO_SUFFIX };

enum template_zone {
    ZONE_AS_LEARNED, /* none, or always the same offset */
    ZONE_BY_DIGITS,
    ZONE_BY_WALL_TIME, /* the point's zone gives the offset */
    ZONE_BY_WORD,      /* likewise, if it has that abbreviation then */
};

/* The extra steps that values of a template need. */
enum {
    NEEDS_SECOND_LOOK = 1,   /* its zone or its year takes a look at the wall time */
    NEEDS_LOCAL_ZONE = 2,    /* a time, which needs the local zone to be moved */
    NEEDS_GENERAL_STEPS = 4, /* a time alone, which only the first stage knows */
};

struct parse_template {
    /* Each byte lies between least and least + spread. In a line, this covers the next byte too. */
    struct window least, spread;
    struct gathering gathering;
    struct point point; /* all but its clock and offset */

    uint8_t length;
    uint8_t id;
    bool is_epoch;
    bool is_plain; /* a year, month and day in numbers, with no names */
    uint8_t needs;
    int32_t flags;
    enum template_zone zone;
    enum notation notation;
    uint8_t year_digits;

    uint8_t month_at, month_length, weekday_at, weekday_length,
        half_day_at; /* the last is 0 for none */
    uint32_t abbreviation_at;
    char seasonal_zone[8]; /* an abbreviation that has its offset only at some times; or empty */

    /* In a line. */
    bool is_embedded;
    bool has_whole_date; /* with a year of four digits, before the clock */
    bool may_gain_year;  /* from four digits after it */
    bool precedes_cell;  /* digits after its comma are no fraction, if it is a cell itself */
    bool ends_in_date;   /* so a clock after it would change it */
    bool
        has_loose_fraction; /* after a comma or a semicolon, which may part cells in another line */
    bool follows_level, has_open_order; /* in a log */
    enum lookahead lookahead;
    uint8_t anchor_at;

    uint8_t epoch_digits, epoch_decimals;
    unsigned profiles;
    struct parse_template *next; /* in its list */
};

/* Whether it has a date whose year is cut short or missing. */
static inline bool has_short_year(const struct parse_template *parse_template)
{
    return parse_template->year_digits < WHOLE_YEAR && !parse_template->is_epoch &&
           !parse_template->point.time_only;
}

static inline bool lacks_year(const struct parse_template *parse_template)
{
    return parse_template->year_digits == 0 && has_short_year(parse_template);
}

/*
 * Makes the parse template of a spelling that the reader has just recorded. In a line, the byte
 * after the spelling's text is part of it. False if some other digits or names in it might mean
 * something else.
 */
bool parse_template_learn(struct parse_template *parse_template, const struct spelling *spelling,
                          const struct reader *reader, bool is_embedded);

/* Lookup tables for names by their first three letters, in lower case, as a word. */
enum { NAME_SLOTS = 32 };
struct name_slot {
    uint32_t letters;
    int32_t number;
};
extern struct name_slot month_slots[NAME_SLOTS], weekday_slots[NAME_SLOTS];

/* The factor gives each month a slot of its own, and each day of the week. */
static ALWAYS_INLINE size_t name_slot_of(uint32_t letters)
{
    return letters * 0x9b810e77U >> 27;
}

#endif

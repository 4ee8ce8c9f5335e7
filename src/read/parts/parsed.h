/*
 * The fields of a point as a parser found them. Every parser fills this, and parsed_to_point checks
 * and resolves it, so none can skip a check.
 */
#ifndef ISODATE_READ_PARTS_PARSED_H
#define ISODATE_READ_PARTS_PARSED_H

#include "base/clock.h"
#include "read/parts/parser.h"

/*
 * How far the zone names of RFC 5322 apply: not, where the input zone has no such name, or
 * first.
 */
enum mail_likeness { NOT_MAIL, LIKE_MAIL, TRUE_MAIL };

struct parsed_fields {
    bool has_date;
    enum notation notation;
    enum unit precision;
    uint8_t year_digits; /* as in struct date_parts */
    struct part year, middle, day;
    struct part weekday;       /* stated beside the date */
    struct part ending;        /* of an ordinal number */
    const struct names *names; /* of the month and weekday; NULL for English */
    bool lacks_year;           /* as in syslog, where it is the latest that fits */

    struct part time[3];      /* hour, minute, second */
    struct fraction fraction; /* of the last of them, in seconds */
    struct part half_day;     /* 0 or 12, which is in the hour already */

    enum offset_kind offset_kind;
    struct part offset;
    struct text abbreviation;
    bool has_seasonal_zone; /* the abbreviation has its offset only at some times */
    enum mail_likeness mail;
    struct text zone_name;
    const struct zone *zone;
    bool shows_zone;

    const struct point *start; /* of the interval that this ends; may be NULL */
    bool is_irregular;         /* see struct spelling */
    bool has_spelling;         /* its spelling is recorded already */
    bool knows_day;            /* set by parsed_to_point, with the day as written */
    day_number written_day;
};

/* Takes a whole run of digits, if it has from one to most (at most nine) of them. */
static inline bool take_unpadded(struct cursor *cursor, size_t most, struct part *part)
{
    const size_t digits = digits_at(cursor, 0);
    if (digits == 0 || digits > most)
        return false;
    *part = take_part(cursor, digits);
    return true;
}

/* A part that was read from the text between two places. */
static inline struct part part_between(int32_t value, const char *start, const char *end)
{
    return (struct part){value, (uint8_t)(end - start), start};
}

/* A part that is computed, or taken from elsewhere, and is blamed on some place. */
static inline struct part part_at(int32_t value, const char *at)
{
    return (struct part){value, 0, at};
}

static inline bool parsed_has_zone(const struct parsed_fields *parsed)
{
    return parsed->offset_kind != OFFSET_NONE || parsed->abbreviation.length > 0 || parsed->zone;
}

/*
 * Copies the date of parsed->start, for the end of an interval that leaves it out. Errors point to
 * at.
 */
void parsed_share_date(struct parsed_fields *parsed, const char *at, bool with_day);

bool parsed_to_point(struct parser *parser, struct parsed_fields *parsed, struct point *point);

/* The clock's reading in the zone of "now". */
bool reader_now(const struct reader *reader, struct point *now, struct problem *problem);

/* The base that the user gave, or else now. */
bool reader_base(const struct reader *reader, struct point *base, struct problem *problem);

#endif

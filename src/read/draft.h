/* A point as some spelling gave it. All spellings are checked and placed by this one path. */
#ifndef ISODATE_READ_DRAFT_H
#define ISODATE_READ_DRAFT_H

#include "read/parser.h"

struct part {
    int32_t value;
    const char *at; /* where it stands in the text; NULL if it is absent */
};

struct draft {
    bool has_date;
    enum notation notation;
    enum unit precision;
    uint8_t year_digits; /* as in struct date_parts */
    struct part year, middle, day;
    struct part weekday; /* stated beside the date */

    struct part time[3];      /* hour, minute, second */
    struct fraction fraction; /* of the last of them, in seconds */

    enum offset_kind offset_kind;
    struct part offset;
    struct text abbreviation;
    bool is_mail; /* the zone names of RFC 2822 apply */
    const struct zone *zone;
    bool shows_zone;

    const struct point *start; /* of the interval that this ends; may be NULL */
    bool knows_day;            /* set by draft_to_point, with the day as written */
    day_number written_day;
};

/* Takes that many digits, which the caller has counted. */
static inline struct part take_part(struct cursor *cursor, size_t digits)
{
    const char *at = cursor->at;
    return (struct part){take_number(cursor, digits), at};
}

/* Gives the draft the date of draft->start, as if it stood at that place. */
void draft_share_date(struct draft *draft, const char *at, bool with_day);

bool draft_to_point(struct parser *parser, struct draft *draft, struct point *point);

/* The clock's reading in the zone of "now". */
bool reader_now(const struct reader *reader, struct point *now, struct problem *problem);

/* The base that the user gave, or else now. */
bool reader_base(const struct reader *reader, struct point *base, struct problem *problem);

#endif

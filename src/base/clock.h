/* The one taker of hours, minutes and seconds with colons, for clocks and offsets alike. */
#ifndef ISODATE_BASE_CLOCK_H
#define ISODATE_BASE_CLOCK_H

#include "base/cursor.h"

/* A number in a text. */
struct part {
    int32_t value;
    uint8_t length;
    const char *at; /* where it stands in the text; NULL if it is absent */
};

/* Takes that many digits, which the caller has counted. */
static inline struct part take_part(struct cursor *cursor, size_t digits)
{
    const char *at = cursor->at;
    return (struct part){take_number(cursor, digits), (uint8_t)digits, at};
}

struct clock_style {
    uint8_t hour_digits;   /* at most */
    bool has_seconds;      /* they may follow the minutes */
    bool may_be_unpadded;  /* 9:5 */
    bool may_lack_colon;   /* 905 and 0905, but then without seconds */
    bool short_is_minutes; /* and a lone 30 is 0030 without its padding */
};

/* 9, 9:5 and 09:05:00, as GNU date and netCDF have it. */
#define UNPADDED_CLOCK ((struct clock_style){2, .has_seconds = true, .may_be_unpadded = true})

/* 1, 1:30 and 0130, for the size of an offset. */
#define LOOSE_OFFSET ((struct clock_style){2, .may_lack_colon = true})

/* Takes a colon and the minutes or the seconds, if they are there. */
static inline bool take_clock_part(struct cursor *cursor, bool may_be_unpadded, struct part *part)
{
    const size_t digits = peek(cursor, 0) == ':' ? digits_at(cursor, 1) : 0;
    if (digits != 2 && !(digits == 1 && may_be_unpadded))
        return false;
    cursor->at++;
    *part = take_part(cursor, digits);
    return true;
}

/* Takes as many parts as there are, and returns their count. It checks no range. */
static inline size_t take_clock_parts(struct cursor *cursor, struct clock_style style,
                                      struct part parts[3])
{
    const size_t digits = digits_at(cursor, 0);
    const bool lacks_colon =
        style.may_lack_colon && digits <= 4 && (digits > 2 || style.short_is_minutes);
    size_t count = 0;
    parts[0] = parts[1] = parts[2] = (struct part){0};
    if (digits == 0 || (digits > style.hour_digits && !lacks_colon))
        return 0;
    const size_t minute_digits = !lacks_colon ? 0 : digits < 2 ? digits : 2;
    parts[count++] = take_part(cursor, digits - minute_digits);
    if (lacks_colon)
        parts[count++] = take_part(cursor, minute_digits);
    while (!lacks_colon && count < 2U + style.has_seconds &&
           take_clock_part(cursor, style.may_be_unpadded, &parts[count]))
        count++;
    return count;
}

#endif

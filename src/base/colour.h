/* The codes that set a terminal's colours, such as ESC[1;32m, and the ESC[K that grep adds. */
#ifndef ISODATE_BASE_COLOUR_H
#define ISODATE_BASE_COLOUR_H

#include "base/cursor.h"

enum { COLOUR_CODE_LIMIT = 32 };

static inline bool is_in_colour_code(char c)
{
    return is_digit(c) || c == ';';
}

/* The length of the code at the cursor, or 0. */
static inline size_t colour_length(const struct cursor *cursor)
{
    size_t length = 2;
    if (peek(cursor, 0) != '\x1b' || peek(cursor, 1) != '[')
        return 0;
    while (length < COLOUR_CODE_LIMIT && is_in_colour_code(peek(cursor, length)))
        length++;
    return is_one_of(peek(cursor, length), "mK") ? length + 1 : 0;
}

static inline void take_colours(struct cursor *cursor)
{
    for (size_t length; (length = colour_length(cursor)) > 0;)
        cursor->at += length;
}

/* The start of the codes that end just before a place, and not before floor; or that place. */
static inline const char *back_over_colours(const char *floor, const char *at)
{
    while (at > floor && (at[-1] == 'm' || at[-1] == 'K')) {
        const char *code = at - 1;
        while (code > floor && at - code < COLOUR_CODE_LIMIT && is_in_colour_code(code[-1]))
            code--;
        if (code - floor < 2 || code[-1] != '[' || code[-2] != '\x1b')
            break;
        at = code - 2;
    }
    return at;
}

/* The last code inside a span, unless another follows it before end: the text after it needs that.
 */
static inline struct text colour_left_by(struct text span, const char *end)
{
    for (const char *at = text_end(span); at > span.bytes;)
        if (*--at == '\x1b' && colour_length(&(struct cursor){text_end(span), end}) == 0)
            return (struct text){at, colour_length(&(struct cursor){at, end})};
    return (struct text){span.bytes, 0};
}

#endif

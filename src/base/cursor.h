/* A position in text, for parsers. Nothing here reads past the end. */
#ifndef ISODATE_BASE_CURSOR_H
#define ISODATE_BASE_CURSOR_H

#include "base/text.h"

/* The most digits that always fit in a decimal or an int64_t. */
enum { NUMBER_DIGIT_LIMIT = 18 };

struct cursor {
    const char *at, *end;
};

static inline struct cursor cursor_over(struct text text)
{
    return (struct cursor){text.bytes, text_end(text)};
}

static inline bool at_end(const struct cursor *cursor)
{
    return cursor->at == cursor->end;
}

static inline struct text rest_of(const struct cursor *cursor)
{
    return text_between(cursor->at, cursor->end);
}

/* The byte that far ahead, or NUL past the end. */
static inline char peek(const struct cursor *cursor, size_t ahead)
{
    return (char)(ahead < rest_of(cursor).length ? cursor->at[ahead] : '\0');
}

static inline bool take(struct cursor *cursor, char wanted)
{
    const bool found = !at_end(cursor) && *cursor->at == wanted;
    cursor->at += found;
    return found;
}

static inline bool take_one_of(struct cursor *cursor, const char *characters)
{
    const bool found = is_one_of(peek(cursor, 0), characters);
    cursor->at += found;
    return found;
}

/* How many digits stand in a row from that far ahead. */
static inline size_t digits_at(const struct cursor *cursor, size_t ahead)
{
    size_t count = 0;
    while (is_digit(peek(cursor, ahead + count)))
        count++;
    return count;
}

/* Takes digits that the caller has counted: at most NUMBER_DIGIT_LIMIT. */
static inline int64_t take_long_number(struct cursor *cursor, size_t digits)
{
    int64_t number = 0;
    for (; digits > 0; digits--)
        number = 10 * number + (*cursor->at++ - '0');
    return number;
}

/* Likewise, at most nine. */
static inline int32_t take_number(struct cursor *cursor, size_t digits)
{
    return (int32_t)take_long_number(cursor, digits);
}

/* Takes a whole run of digits, if it has between least and most (at most nine) of them. */
static inline bool take_run(struct cursor *cursor, size_t least, size_t most, int32_t *number)
{
    const size_t digits = digits_at(cursor, 0);
    if (digits < least || digits > most)
        return false;
    *number = take_number(cursor, digits);
    return true;
}

static inline struct text take_while(struct cursor *cursor, bool (*wanted)(char))
{
    const char *start = cursor->at;
    while (!at_end(cursor) && wanted(*cursor->at))
        cursor->at++;
    return text_between(start, cursor->at);
}

static inline bool take_spaces(struct cursor *cursor)
{
    return take_while(cursor, is_space).length > 0;
}

/* Whether what lies ahead fits a mask, in which 9 is any digit and letters are of either case. */
static inline bool looks_like(const struct cursor *cursor, const char *mask)
{
    for (size_t i = 0; mask[i] != '\0'; i++)
        if (mask[i] == '9' ? !is_digit(peek(cursor, i)) : to_upper(peek(cursor, i)) != mask[i])
            return false;
    return true;
}

#endif

/* Where in its line a log entry's timestamp stands. */
#ifndef ISODATE_FIND_LOG_PLACE_H
#define ISODATE_FIND_LOG_PLACE_H

#include "find/keys/keys.h"
#include "read/text/grammar.h"

struct place {
    enum place_type {
        PLACE_NONE,
        PLACE_START, /* after nothing but a bracket, a colour, a priority or a level's letter */
        PLACE_WORD,  /* after count runs of blanks */
        PLACE_MARK,  /* after the mark has come count times */
        PLACE_KEY,   /* under a key */
    } type;
    bool is_indented;
    char mark;
    size_t count;
    size_t column;
    uint32_t word_before; /* a hash of it, or of the key */
};

/* The key whose value starts at this place, if one does. */
bool find_key_before(struct text line, const char *at, struct keyed_value *value);

/* key is empty unless the timestamp is its value. */
struct place place_in_line(struct text line, const char *at, struct text key);

/* Whether a timestamp at the one place plays the part that one at the other does. */
bool places_match(const struct place *a, const struct place *b);

/* For a place under a key: whether the line has that key. */
bool has_key_of_place(struct text line, const struct place *place);

/* The end of what may come before a timestamp at the start of a line. */
const char *past_lead(struct text line);

/* Whether text opens with the letter of a level and a date, as klog's "I0305 " does, and
 * "I2026-03-05T", which convert makes of that. */
static inline bool opens_with_level(struct text text)
{
    const struct cursor cursor = cursor_over(text);
    return is_digit(peek(&cursor, 1)) && is_level_letter(text.bytes[0]) &&
           digits_at(&cursor, 1) >= 4 &&
           (peek(&cursor, 1 + digits_at(&cursor, 1)) == ' ' ||
            looks_like(&(struct cursor){text.bytes + 1, cursor.end}, "9999-99-99T"));
}

/* The place after a byte has come so many times, or end. */
static ALWAYS_INLINE const char *past_bytes(const char *at, const char *end, char byte,
                                            size_t count)
{
    for (; at < end; at += WINDOW_SIZE) {
        struct window window;
        window_load(&window, at);
        for (uint64_t found = window_find(&window, byte); found != 0; found &= found - 1)
            if (--count == 0)
                return at + mask_first(found) < end ? at + mask_first(found) + 1 : end;
    }
    return end;
}

static ALWAYS_INLINE const char *past_words(const char *at, const char *end, size_t count)
{
    for (; at < end; at += WINDOW_SIZE - 1) {
        struct window window;
        window_load(&window, at);
        const uint64_t blanks = window_find(&window, ' ') | window_find(&window, '\t');
        for (uint64_t found = blanks << 1 & ~blanks; found != 0; found &= found - 1)
            if (--count == 0)
                return at + mask_first(found) < end ? at + mask_first(found) : end;
    }
    return end;
}

/* Where a line that is padded as a record is would have that place; or its end. Not for keys. */
static ALWAYS_INLINE const char *place_find(const struct place *place, struct text line)
{
    if (line.length == 0 || is_blank(line.bytes[0]) != place->is_indented)
        return text_end(line);
    switch (place->type) {
    case PLACE_START:
        return is_digit(line.bytes[0]) || (is_letter(line.bytes[0]) && is_letter(line.bytes[1]))
                   ? line.bytes
                   : past_lead(line);
    case PLACE_WORD:
        return past_words(line.bytes, text_end(line), place->count);
    case PLACE_MARK:
        return past_bytes(line.bytes, text_end(line), place->mark, place->count);
    default:
        return text_end(line);
    }
}

#endif

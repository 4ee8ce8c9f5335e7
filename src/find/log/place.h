/* Where in its line a log entry's timestamp stands. */
#ifndef ISODATE_FIND_LOG_PLACE_H
#define ISODATE_FIND_LOG_PLACE_H

#include "base/cursor.h"
#include "base/window.h"

#include <string.h>

enum { CUE_LIMIT = 48 };

/* What a result needs there, to leave JSON and NAME=value lines whole. */
enum log_quoting { QUOTING_NONE, QUOTING_INSIDE_STRING, QUOTING_JSON_NUMBER, QUOTING_BARE_VALUE };

struct place {
    enum place_type {
        PLACE_NONE,
        PLACE_START, /* after nothing but a bracket, a colour, a priority or a level's letter */
        PLACE_WORD,  /* after count runs of blanks */
        PLACE_MARK,  /* after the cue, one byte, has come count times */
        PLACE_KEY,   /* after the cue, a key, before which nesting has come count times */
    } type;
    bool is_indented;
    char cue[CUE_LIMIT];
    size_t cue_length;
    char nesting;
    size_t count;
    size_t column;
    uint32_t word_before; /* a hash of it */
    enum log_quoting quoting;
};

struct place place_in_line(struct text line, const char *at);

/* Whether a timestamp at the one place plays the part that one at the other does. */
bool places_match(const struct place *a, const struct place *b);

/* The end of what may come before a timestamp at the start of a line. */
const char *past_lead(struct text line);

/* Whether text opens with the letter of a level and a date, as klog's "I0305 " does. */
static inline bool opens_with_level(struct text text)
{
    const struct cursor cursor = cursor_over(text);
    return is_digit(peek(&cursor, 1)) && is_one_of(text.bytes[0], "IWEFD") &&
           digits_at(&cursor, 1) >= 4 && peek(&cursor, 1 + digits_at(&cursor, 1)) == ' ';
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

static ALWAYS_INLINE const char *past_key(const struct place *place, struct text line)
{
    const size_t middle = place->cue_length / 2;
    size_t depth = 0;
    for (const char *at = line.bytes; at < text_end(line); at += WINDOW_SIZE) {
        struct window first, later;
        window_load(&first, at);
        window_load(&later, at + middle);
        const uint64_t nests = window_find(&first, place->nesting);
        for (uint64_t found =
                 window_find(&first, place->cue[0]) & window_find(&later, place->cue[middle]);
             found != 0; found &= found - 1) {
            const char *key = at + mask_first(found);
            if (key + place->cue_length < text_end(line) &&
                memcmp(key, place->cue, place->cue_length) == 0 &&
                (key == line.bytes || is_one_of(key[-1], " {,\t")) &&
                depth + (size_t)__builtin_popcountll(nests & mask_below(mask_first(found))) ==
                    place->count)
                return key + place->cue_length;
        }
        depth += (size_t)__builtin_popcountll(nests);
    }
    return text_end(line);
}

/* Where a line that is padded as a record is would have that place; or its end. */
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
        return past_bytes(line.bytes, text_end(line), place->cue[0], place->count);
    case PLACE_KEY:
        return past_key(place, line);
    default:
        return text_end(line);
    }
}

#endif

/*
 * Walks over the keys of a line, be they JSON's or those of NAME=value, 64 bytes at a time. It
 * checks no syntax. The text must be padded as a record is.
 */
#ifndef ISODATE_FIND_KEYS_WALK_H
#define ISODATE_FIND_KEYS_WALK_H

#include "base/cursor.h"
#include "base/window.h"

static inline bool is_key_character(char c)
{
    return is_word_character(c) || c == '.' || c == '-' || c == '@' || c == '$';
}

struct key_walk {
    struct text text;
    size_t offset; /* of the window after the one in hand */
    /* The bytes of that window which lie outside strings. */
    uint64_t marks; /* colons and equals signs that are still to come */
    uint64_t opens, closes;
    ptrdiff_t depth;    /* of braces, at the window's start */
    uint64_t in_string; /* all ones if the window ends inside one */
    bool is_escaped;    /* the next window's first byte is */
};

static ALWAYS_INLINE struct key_walk key_walk_over(struct text text)
{
    return (struct key_walk){.text = text};
}

static inline uint64_t escaped_bytes(uint64_t backslashes, bool *is_escaped)
{
    uint64_t escaped = *is_escaped;
    *is_escaped = false;
    for (backslashes &= ~escaped; backslashes != 0; backslashes &= ~escaped) {
        const uint64_t first = backslashes & (0 - backslashes);
        escaped |= first << 1;
        backslashes ^= first;
        *is_escaped = first >> 63;
    }
    return escaped;
}

static ALWAYS_INLINE void key_walk_load(struct key_walk *walk)
{
    struct window window;
    window_load(&window, walk->text.bytes + walk->offset);
    const uint64_t valid = mask_below(walk->text.length - walk->offset);
    const uint64_t backslashes = window_find(&window, '\\');
    uint64_t inside = window_find(&window, '"') & valid;
    if (RARELY(backslashes | walk->is_escaped))
        inside &= ~escaped_bytes(backslashes, &walk->is_escaped);
    /* A byte is inside a string if an odd number of quotes come up to it. */
    UNROLLED
    for (unsigned shift = 1; shift < WINDOW_SIZE; shift *= 2)
        inside ^= inside << shift;
    inside ^= walk->in_string;
    walk->in_string = 0 - (inside >> 63);
    if (walk->opens | walk->closes)
        walk->depth += __builtin_popcountll(walk->opens) - __builtin_popcountll(walk->closes);
    walk->marks = (window_find(&window, ':') | window_find(&window, '=')) & valid & ~inside;
    walk->opens = window_find(&window, '{') & valid & ~inside;
    walk->closes = window_find(&window, '}') & valid & ~inside;
    walk->offset += WINDOW_SIZE;
}

/* Whether a colon or an equals sign follows a key, whose end it then sets. */
static ALWAYS_INLINE bool ends_key(struct text text, const char *mark, const char **end)
{
    *end = mark;
    if (*mark == '=')
        return true;
    while (*end > text.bytes && is_blank((*end)[-1]))
        --*end;
    return *end > text.bytes && *--*end == '"';
}

/* Moves on to a colon or an equals sign. False if it is inside a string. */
static ALWAYS_INLINE bool key_walk_reach(struct key_walk *walk, const char *mark)
{
    const size_t offset = (size_t)(mark - walk->text.bytes);
    while (walk->offset <= offset)
        key_walk_load(walk);
    return walk->marks >> offset % WINDOW_SIZE & 1;
}

/* Moves to the next key. Sets *mark to the colon or equals sign after it, and *end to its end. */
static ALWAYS_INLINE bool next_key(struct key_walk *walk, const char **mark, const char **end)
{
    for (;;) {
        while (walk->marks == 0) {
            if (walk->offset >= walk->text.length)
                return false;
            key_walk_load(walk);
        }
        *mark = walk->text.bytes + walk->offset - WINDOW_SIZE + mask_first(walk->marks);
        walk->marks &= walk->marks - 1;
        if (ends_key(walk->text, *mark, end))
            return true;
    }
}

/* How many braces are open at the mark that the walk has just reached. */
static ALWAYS_INLINE ptrdiff_t depth_at(const struct key_walk *walk, const char *mark)
{
    const uint64_t before = mask_below((size_t)(mark - walk->text.bytes) % WINDOW_SIZE);
    return walk->depth + __builtin_popcountll(walk->opens & before) -
           __builtin_popcountll(walk->closes & before);
}

static ALWAYS_INLINE struct text key_ending_at(const struct key_walk *walk, const char *mark,
                                               const char *end)
{
    const char *start = end;
    while (start > walk->text.bytes &&
           (*mark == '=' ? is_key_character(start[-1]) : start[-1] != '"'))
        start--;
    return text_between(start, end);
}

/* Where the value after a mark starts, at its quote if it has one. */
static ALWAYS_INLINE const char *value_after(const char *mark, const char *end)
{
    const char *at = mark + 1;
    while (*mark == ':' && at < end && is_blank(*at))
        at++;
    return at;
}

#endif

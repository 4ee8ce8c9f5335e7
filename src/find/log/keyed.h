/* The timestamp that a line has under a key. keys runs from start_of_keys to the line's end. */
#ifndef ISODATE_FIND_LOG_KEYED_H
#define ISODATE_FIND_LOG_KEYED_H

#include "find/log/candidate.h"

/*
 * Under the user's key. Or else under a usual one at the top level, a nested usual one, or one that
 * earlier lines used. Of TIMESTAMP_NONE if there is none.
 */
struct candidate candidate_under_likely_key(const struct search *search, struct text keys,
                                            bool may_be_nested);

/* The least deeply nested value of a record that is wholly a date-time, or else an epoch. */
struct candidate candidate_under_any_key(const struct search *search, struct text keys);

/* The zone that a key beside this value has; or an empty text. Sets *key to that key. */
struct text zone_beside(struct text keys, const struct keyed_value *value, struct text *key);

/* Whether any key could be such a one. It is quicker. */
static ALWAYS_INLINE bool may_have_zone_key(struct text keys)
{
    for (size_t at = 0; at < keys.length; at += WINDOW_SIZE - 4) {
        struct window window;
        window_load(&window, keys.bytes + at);
        const uint64_t zeds = window_find_letter(&window, 'z') & mask_below(keys.length - at);
        if (zeds == 0)
            continue;
        const uint64_t ends = window_find(&window, '"') | window_find(&window, '=');
        if (zeds & ((window_find_letter(&window, 't') << 1 & ends >> 1) |
                    (window_find_letter(&window, 'e') >> 3 & ends >> 4)))
            return true;
    }
    return false;
}

#endif

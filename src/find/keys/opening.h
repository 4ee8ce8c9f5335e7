/*
 * The records of one program often open with the same bytes, up to the value of a usual key. That
 * key then need not be found again, and only the rest is searched for a better one.
 */
#ifndef ISODATE_FIND_KEYS_OPENING_H
#define ISODATE_FIND_KEYS_OPENING_H

#include "find/keys/likely.h"

/* Starts as all zeros. */
struct opening_memo {
    char bytes[WINDOW_SIZE];
    size_t length; /* up to the value; 0 while there is none */
    size_t key_at;
    struct keyed_value value; /* whose pointers are of no use */
    int rank;
};

/* As find_likely_key for the best key of all, but an early number may be no timestamp. */
static ALWAYS_INLINE int find_key_by_opening(const struct likely_keys *likely,
                                             struct opening_memo *memo, struct text keys,
                                             bool skips_plain, struct keyed_value *found)
{
    struct key_search search = key_search_of(keys);
    struct window window, known;
    window_load(&window, keys.bytes);
    window_load(&known, memo->bytes);
    const bool is_known =
        memo->length > 0 && memo->length < keys.length &&
        (window_differences(&window, &known) & mask_below(memo->length)) == 0 &&
        (memo->value.quoting == QUOTING_INSIDE_STRING || is_digit(keys.bytes[memo->length]));
    if (is_known) {
        *found = memo->value;
        found->key.bytes = keys.bytes + memo->key_at;
        found->at = keys.bytes + memo->length;
        search = (struct key_search){memo->rank, memo->length};
    }
    const int rank = find_better_key(likely, keys, -1, skips_plain, search, found);
    if (!is_known && rank < RANK_USED && found->at - keys.bytes <= WINDOW_SIZE &&
        found->at - keys.bytes >= SIEVE_WIDTH && *keys.bytes == '{') {
        memcpy(memo->bytes, keys.bytes, WINDOW_SIZE);
        memo->length = (size_t)(found->at - keys.bytes);
        memo->key_at = (size_t)(found->key.bytes - keys.bytes);
        memo->value = *found;
        memo->rank = rank;
    }
    return rank;
}

#endif

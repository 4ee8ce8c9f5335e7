/* The keys that may have a line's timestamp: the usual ones, and those that earlier lines used. */
#ifndef ISODATE_FIND_KEYS_LIKELY_H
#define ISODATE_FIND_KEYS_LIKELY_H

#include "base/sieve.h"
#include "find/keys/keys.h"

enum { USED_KEY_LIMIT = 8, KEY_ROOM = 48 };

/* Starts as all zeros; then call likely_keys_open. */
struct likely_keys {
    char used[USED_KEY_LIMIT][KEY_ROOM];
    size_t used_count;
    uint32_t ranks_by_length[KEY_ROOM]; /* a bit for each usual key that is so long */
    uint64_t tails[8];  /* a bit for the last three letters of each key, usual or used */
    struct sieve sieve; /* of the same */
};

void likely_keys_open(struct likely_keys *likely);

/* Adds a key that is not usual, if there is room. */
void likely_keys_add(struct likely_keys *likely, struct text key);

/* Usual keys at the top level come first, then nested ones, then the keys that were used. */
enum { RANK_NESTED = 32, RANK_USED = 64, RANK_NONE = 128 };

/* Only "instant" comes after "date". */
enum { RANK_TS = 1, RANK_DATE = 18 };

/* As at the top level. */
int rank_of_key(const struct likely_keys *likely, struct text key);

/* The same, with no call for the two commonest. */
static ALWAYS_INLINE int quick_rank_of_key(const struct likely_keys *likely, struct text key)
{
    return key.length == 4 && memcmp(key.bytes, "time", 4) == 0 ? 0
           : key.length == 2 && memcmp(key.bytes, "ts", 2) == 0 ? RANK_TS
                                                                : rank_of_key(likely, key);
}

static ALWAYS_INLINE size_t tail_bit(const char *end)
{
    const uint32_t letters = (uint32_t)(unsigned char)end[-3] << 16 |
                             (uint32_t)(unsigned char)end[-2] << 8 | (unsigned char)end[-1];
    return (letters | 0x202020) * 0x9e3779b1U >> 23;
}

/* Only letters have this bit, so a key that is shorter than its tail is always looked up. */
static ALWAYS_INLINE bool may_be_likely(const struct likely_keys *likely, struct text keys,
                                        const char *end)
{
    return end - keys.bytes < 3 || !(end[-3] & end[-2] & 0x40) ||
           (likely->tails[tail_bit(end) / 64] >> tail_bit(end) % 64 & 1);
}

/* Whether it is null, or a number such as the 12.5 of a time that something took. */
bool is_plainly_no_timestamp(struct text keys, const struct keyed_value *value);

/*
 * The colon of a "time" key, the best of all, that comes early in a record; or NULL. With no brace
 * or backslash before it, it is surely at the top level and outside any string.
 */
static ALWAYS_INLINE const char *early_time_key(struct text record)
{
    struct window window;
    window_load(&window, record.bytes);
    const uint64_t quotes = window_find(&window, '"');
    const uint64_t marks = window_find(&window, ':') & quotes << 1 & quotes << 6;
    const uint64_t doubts = (window_find(&window, '{') | window_find(&window, '\\')) & ~(uint64_t)1;
    for (uint64_t left = marks & (doubts ^ (doubts - 1)); left != 0; left &= left - 1) {
        const char *mark = record.bytes + mask_first(left);
        if (memcmp(mark - strlen("time\""), "time", strlen("time")) == 0)
            return mark < text_end(record) - 1 ? mark : NULL;
    }
    return NULL;
}

/* The colon or equals sign that makes a key of what ends here; or NULL. */
static ALWAYS_INLINE const char *mark_after(struct text keys, const char *end)
{
    if (*end == '=')
        return end;
    const char *mark = end + 1;
    while (mark < text_end(keys) && is_blank(*mark))
        mark++;
    return *end == '"' && mark < text_end(keys) && *mark == ':' ? mark : NULL;
}

/* The next places, from *next on, where a likely key may end; 0 if there are none. */
static ALWAYS_INLINE uint64_t next_likely_ends(const struct likely_keys *likely, struct text keys,
                                               size_t *next)
{
    for (; *next < keys.length; *next += WINDOW_SIZE) {
        const uint64_t ends = sieve_find(&likely->sieve, keys.bytes + *next - SIEVE_WIDTH);
        if (ends != 0)
            return ends & mask_below(keys.length - *next);
    }
    return 0;
}

/* The best key so far, and where to look on. */
struct key_search {
    int best;
    size_t from;
};

/* find_likely_key, for the keys that end from some place on. */
static ALWAYS_INLINE int find_better_key(const struct likely_keys *likely, struct text keys,
                                         int after, bool skips_plain, struct key_search search,
                                         struct keyed_value *found)
{
    const ptrdiff_t top = *keys.bytes == '{';
    struct key_walk walk = key_walk_over(keys);
    int best = search.best;
    for (size_t at = search.from; at < keys.length && best > 0;) {
        /* The sieve needs three bytes before an end, so the first ones are all tried. */
        const bool is_early = at < SIEVE_WIDTH;
        uint64_t ends = is_early ? mask_below(keys.length < SIEVE_WIDTH ? keys.length : SIEVE_WIDTH)
                                 : next_likely_ends(likely, keys, &at);
        for (; ends != 0 && best > 0; ends &= ends - 1) {
            const char *end = keys.bytes + at + mask_first(ends);
            const char *mark = mark_after(keys, end);
            if (!mark || !may_be_likely(likely, keys, end))
                continue;
            const struct text key = key_ending_at(&walk, mark, end);
            int rank = quick_rank_of_key(likely, key);
            if (rank == RANK_NONE || rank > best || !key_walk_reach(&walk, mark) ||
                is_in_query(keys, key.bytes))
                continue;
            const struct keyed_value value = keyed_value_at(&walk, mark, key);
            rank += rank < RANK_NESTED && value.depth > top ? RANK_NESTED : 0;
            if (rank <= after || rank > best || (rank == best && value.depth >= found->depth) ||
                (skips_plain && value.quoting != QUOTING_INSIDE_STRING &&
                 is_plainly_no_timestamp(keys, &value)))
                continue;
            *found = value;
            best = rank;
        }
        at = is_early ? SIEVE_WIDTH : at + WINDOW_SIZE;
    }
    return best;
}

/* Where a search of the keys starts. No key ends inside the {" that opens a record. */
static ALWAYS_INLINE struct key_search key_search_of(struct text keys)
{
    return (struct key_search){RANK_NONE,
                               keys.bytes[0] == '{' && keys.bytes[1] == '"' ? SIEVE_WIDTH : 0};
}

/*
 * Finds the value of the best key whose rank is worse than after, and returns that rank. With
 * skips_plain, it passes over values that the default reader surely does not take. Strings and
 * braces are followed only as far as the last key that could win.
 */
static ALWAYS_INLINE int find_likely_key(const struct likely_keys *likely, struct text keys,
                                         int after, bool skips_plain, struct keyed_value *found)
{
    return find_better_key(likely, keys, after, skips_plain, key_search_of(keys), found);
}

/* Whether a name such as created_at says that a number under it is a time. */
bool names_a_time(struct text key);

#endif

/*
 * A place that has dated a log's entries is tried first, and needs no search. The general reader
 * and the fast path both start here. Every line must be padded as a record is.
 */
#ifndef ISODATE_FIND_LOG_SPOT_H
#define ISODATE_FIND_LOG_SPOT_H

#include "find/keys/opening.h"
#include "find/log/line.h"

/* Where a line most likely has its own timestamp. If there is none, only a search can tell. */
struct spot {
    const char *at;
    const struct known_place *known;
    enum quoting quoting;
    int rank;         /* of its key; RANK_NONE if it has none */
    const char *keys; /* where those start */
    ptrdiff_t depth;  /* of that key */
    bool is_seconds;  /* whose fraction may be under another key */
};

/* Those of the prefix before a place in the body. The traits in allowed are not looked for. */
unsigned traits_of_prefix(struct text body, const char *at, unsigned allowed);

/* The answers for prefixes that were met before, by a hash of all but their digits. Starts as
 * zeros. */
enum { PREFIX_SLOT_BITS = 10 };
struct prefix_memo {
    struct opening_memo opening;
    /* Each is the hash, with its lowest bit set if the prefix fits. */
    uint64_t answers[1 << PREFIX_SLOT_BITS];
};

/* Traits depend on where digits stand, but never on which they are. */
static ALWAYS_INLINE uint64_t hash_of_prefix(struct text body, const char *at, unsigned allowed)
{
    const uint64_t factor = 0x9e3779b97f4a7c15U;
    const uint64_t ones = 0x0101010101010101U;
    /* The four bytes after it count too, since a year there is no part of it. */
    const size_t length = (size_t)(at - body.bytes) + WHOLE_YEAR;
    uint64_t hash = (length << 8 | allowed) * factor;
    for (size_t i = 0; i < length; i += sizeof hash) {
        uint64_t word = little_endian_word(body.bytes + i);
        word &= length - i < sizeof word ? mask_below(8 * (length - i)) : UINT64_MAX;
        const uint64_t offsets = word ^ '0' * ones;
        const uint64_t digits = ~(((offsets & 0x7f * ones) + 0x76 * ones) | offsets) & 0x80 * ones;
        hash = (hash ^ (word & ~((digits >> 7) * 0xf))) * factor;
        hash ^= hash >> 29;
    }
    return hash * factor;
}

/* Whether so many bytes open with a short number and have no clock, as "10.0.0.1 - bob [" does. */
static ALWAYS_INLINE bool opens_with_address(struct text body, size_t length)
{
    struct window window;
    window_load(&window, body.bytes);
    const uint64_t digits = window_digits(&window) & mask_below(length);
    return (digits & 0xf) != 0xf && (window_find(&window, '.') & 0xf) != 0 &&
           clocks_in(&window, digits) == 0;
}

/* The commonest prefix of all is that of a web server, up to its bracket. */
static ALWAYS_INLINE bool is_web_prefix(struct text body, const char *at)
{
    static const char no_user[] = " - - [";
    const size_t length = (size_t)(at - body.bytes);
    if (length < strlen(no_user) || !is_digit(body.bytes[0]) || at[-1] != '[')
        return false;
    if (length <= sizeof "255.255.255.255 - - " &&
        memcmp(at - strlen(no_user), no_user, strlen(no_user)) == 0)
        return true;
    return length < ANCHOR_STRIDE && opens_with_address(body, length);
}

/*
 * A line whose prefix has more traits than the entries at that place had may be of another format.
 * memo may be NULL.
 */
static ALWAYS_INLINE bool prefix_fits(const struct log *log, const struct known_place *known,
                                      struct prefix_memo *memo, struct text body, const char *at)
{
    const unsigned allowed = known->traits | (known == log->places ? PREFIX_HAS_WORDS : 0U);
    if (at == body.bytes || known->place.type == PLACE_START || is_web_prefix(body, at))
        return true;
    if (!memo || text_end(body) - at < WHOLE_YEAR)
        return traits_of_prefix(body, at, allowed) == 0;
    const uint64_t hash = hash_of_prefix(body, at, allowed);
    uint64_t *answer = &memo->answers[hash >> (64 - PREFIX_SLOT_BITS)];
    if (RARELY((*answer ^ hash) > 1))
        *answer = (hash & ~(uint64_t)1) | (traits_of_prefix(body, at, allowed) == 0);
    return *answer & 1;
}

/* For the user's key, and a value that is an object. */
bool find_rarer_value(const struct log *log, struct text keys, struct keyed_value *value,
                      bool *is_seconds);

/* Whether a value is a clock and no more, with another key after it, as in time=10:00:00
 * level=info. */
bool is_lone_clock(struct text keys, const struct keyed_value *value);

static ALWAYS_INLINE bool find_keyed_spot(const struct log *log, const struct known_place *known,
                                          struct prefix_memo *memo, struct text body,
                                          bool has_formats, struct spot *spot)
{
    const char *early =
        body.bytes[0] == '{' && (log->advice.ranks & 1) && !log->key ? early_time_key(body) : NULL;
    if (early && early[1] == '"' && !known->place.is_indented) {
        *spot = (struct spot){early + 2, known, QUOTING_INSIDE_STRING, 0, body.bytes, 1, false};
        return true;
    }
    const char *start = body.bytes[0] == '{' ? body.bytes : start_of_keys(body, log->key != NULL);
    struct keyed_value value = {0};
    if (!start || is_blank(body.bytes[0]) != known->place.is_indented ||
        (!log->key && !prefix_fits(log, known, memo, body, start)))
        return false;
    const struct text keys = text_between(start, text_end(body));
    int rank =
        log->key ? 0
        : memo ? find_key_by_opening(&log->likely_keys, &memo->opening, keys, !has_formats, &value)
               : find_likely_key(&log->likely_keys, keys, -1, !has_formats, &value);
    /* A whole timestamp under a usual key beats a date and a time under two. */
    if (RARELY(*start != '{' && rank < RANK_DATE && !log->key && !has_formats &&
               log->advice.ranks >> rank & 1 && is_lone_clock(keys, &value))) {
        rank = find_likely_key(&log->likely_keys, keys, rank, false, &value);
        *spot = (struct spot){value.at, known, value.quoting, rank, start, value.depth, false};
        return rank < RANK_DATE && *value.at != '{';
    }
    bool is_seconds = false;
    if (rank == RANK_NONE || (rank < RANK_USED && !log->key && !(log->advice.ranks >> rank & 1)) ||
        (rank >= RANK_NESTED && *start != '{' && !known->is_nested && !known->is_in_text) ||
        ((log->key || rank >= RANK_USED || *value.at == '{') &&
         !find_rarer_value(log, keys, &value, &is_seconds)))
        return false;
    *spot = (struct spot){value.at, known, value.quoting, rank, start, value.depth, is_seconds};
    return true;
}

static ALWAYS_INLINE bool find_spot_in_text(const struct log *log, const struct known_place *known,
                                            struct prefix_memo *memo, struct text body,
                                            struct spot *spot)
{
    const char *at = place_find(&known->place, body);
    *spot = (struct spot){at, known, QUOTING_NONE, RANK_NONE, NULL, 0, false};
    return at != text_end(body) && prefix_fits(log, known, memo, body, at);
}

static ALWAYS_INLINE bool opens_with_year(struct text body)
{
    return body.bytes[0] == '2' && body.bytes[1] == '0' && is_digit(body.bytes[3]) &&
           (body.bytes[4] == '-' || body.bytes[4] == '/');
}

/* Of several places it takes the furthest right, since the start of a line fits them all. */
static ALWAYS_INLINE bool find_spot(const struct log *log, struct prefix_memo *memo,
                                    struct text body, bool has_formats, struct spot *spot)
{
    if (log->place_count == 1 && log->places->place.type != PLACE_KEY)
        return find_spot_in_text(log, log->places, memo, body, spot);
    bool is_found = false;
    for (const struct known_place *known = log->places; known < log->places + log->place_count;
         known++) {
        const enum place_type type = known->place.type;
        struct spot found;
        /* A JSON object has its timestamp under a key, and a line that opens with a year there. */
        if ((log->place_count > 1 &&
             (body.bytes[0] == '{' ? type != PLACE_KEY
                                   : type != PLACE_START && opens_with_year(body) &&
                                         !(known->traits & PREFIX_OPENS_DATED))) ||
            !(type == PLACE_KEY ? find_keyed_spot(log, known, memo, body, has_formats, &found)
                                : find_spot_in_text(log, known, memo, body, &found)) ||
            (is_found && found.at <= spot->at))
            continue;
        *spot = found;
        is_found = true;
        if (type == PLACE_KEY || (type == PLACE_MARK && known->place.mark == '['))
            break;
    }
    return is_found;
}

/* Whether a timestamp of this class at a known place starts an entry. */
static ALWAYS_INLINE bool place_takes(const struct known_place *known, enum timestamp_class class,
                                      struct text body, struct text span)
{
    if (class == TIMESTAMP_DATE_TIME)
        return known->class == TIMESTAMP_DATE_TIME || !known->is_in_text;
    if (class != TIMESTAMP_EPOCH)
        return class == known->class;
    return known->class == TIMESTAMP_EPOCH
               ? known->takes_bare_epoch || epoch_stands_out(body, span) ||
                     memcmp(span.bytes, known->first_digits, sizeof known->first_digits) == 0
               : known->place.type == PLACE_START && !known->place.is_indented &&
                     text_has(span, '.');
}

/* The same at a spot. A key that is not usual must have nothing but the timestamp. */
static ALWAYS_INLINE bool spot_takes(const struct spot *spot, enum timestamp_class class,
                                     struct text body, struct text span)
{
    if (spot->rank == RANK_NONE)
        return place_takes(spot->known, class, body, span) &&
               (class >= TIMESTAMP_EPOCH || !spot->known->is_in_text);
    return class >= TIMESTAMP_EPOCH &&
           (spot->rank < RANK_USED || spot->quoting != QUOTING_INSIDE_STRING ||
            *text_end(span) == '"');
}

#endif

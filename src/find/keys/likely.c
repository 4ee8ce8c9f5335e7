#include "find/keys/likely.h"

/* From the likeliest on. */
static const struct text usual_keys[] = {
#define KEY(name)                                                                                  \
    {                                                                                              \
        name, sizeof(name) - 1                                                                     \
    }
    KEY("time"),
    KEY("ts"),
    KEY("timestamp"),
    KEY("@timestamp"),
    KEY("@t"),
    KEY("t"),
    KEY("__REALTIME_TIMESTAMP"),
    KEY("datetime"),
    KEY("date_time"),
    KEY("asctime"),
    KEY("eventTime"),
    KEY("event_time"),
    KEY("time_iso8601"),
    KEY("time_local"),
    KEY("timeMillis"),
    KEY("logtime"),
    KEY("log_time"),
    KEY("_time"),
    [RANK_DATE] = KEY("date"),
    KEY("instant"),
#undef KEY
};

_Static_assert(COUNT_OF(usual_keys) <= RANK_NESTED, "each needs a rank");

static void add_tail(struct likely_keys *likely, struct text key)
{
    if (key.length < SIEVE_WIDTH) {
        const char quoted[] = {'\0', '"', key.bytes[0], text_end(key)[-1]};
        const char bare[] = {'\0', '\0', text_end(key)[-1]};
        sieve_add(&likely->sieve, quoted + key.length - 1, false);
        sieve_add(&likely->sieve, bare, true);
        return;
    }
    const char *tail = text_end(key) - SIEVE_WIDTH;
    const size_t bit = tail_bit(text_end(key));
    sieve_add(&likely->sieve, tail, false);
    likely->tails[bit / 64] |= (uint64_t)1 << bit % 64;
}

void likely_keys_open(struct likely_keys *likely)
{
    for (size_t i = 0; i < COUNT_OF(usual_keys); i++) {
        add_tail(likely, usual_keys[i]);
        likely->ranks_by_length[usual_keys[i].length] |= 1U << i;
    }
}

void likely_keys_add(struct likely_keys *likely, struct text key)
{
    if (likely->used_count == USED_KEY_LIMIT || key.length == 0 || key.length >= KEY_ROOM ||
        rank_of_key(likely, key) != RANK_NONE)
        return;
    memcpy(likely->used[likely->used_count++], key.bytes, key.length);
    add_tail(likely, key);
}

int rank_of_key(const struct likely_keys *likely, struct text key)
{
    if (key.length == 0 || key.length >= KEY_ROOM)
        return RANK_NONE;
    for (uint32_t ranks = likely->ranks_by_length[key.length]; ranks != 0; ranks &= ranks - 1) {
        const char *usual = usual_keys[mask_first(ranks)].bytes;
        if ((key.bytes[0] | 0x20) == (usual[0] | 0x20) &&
            (memcmp(key.bytes, usual, key.length) == 0 || text_matches(key, usual) == key.length))
            return (int)mask_first(ranks);
    }
    for (size_t i = 0; i < likely->used_count; i++)
        if (likely->used[i][key.length] == '\0' &&
            memcmp(key.bytes, likely->used[i], key.length) == 0)
            return RANK_USED + (int)i;
    return RANK_NONE;
}

bool is_plainly_no_timestamp(struct text keys, const struct keyed_value *value)
{
    enum { LEAST_EPOCH_DIGITS = 9 };
    struct cursor cursor = {value->at, text_end(keys)};
    if (value->quoting != QUOTING_JSON_NUMBER || peek(&cursor, 0) == '{')
        return false;
    struct window window;
    window_load(&window, value->at);
    if ((~lanes_digits(&window, 1) & mask_below(LEAST_EPOCH_DIGITS)) == 0)
        return false;
    const size_t digits = take_while(&cursor, is_digit).length;
    if (take(&cursor, '.'))
        take_while(&cursor, is_digit);
    return digits == 0 ? peek(&cursor, 0) == 'n' : is_one_of(peek(&cursor, 0), ",}");
}

bool names_a_time(struct text key)
{
    static const char *const words[] = {"time", "date", "stamp", "epoch", "created", "modified"};
    const struct text last = {text_end(key) - (key.length < 3 ? key.length : 3),
                              key.length < 3 ? key.length : 3};
    for (const char *at = key.bytes; at < text_end(key); at++)
        for (size_t i = 0; i < COUNT_OF(words); i++)
            if (text_matches(text_between(at, text_end(key)), words[i]) == strlen(words[i]))
                return true;
    return text_is_listed(last, " _at _ts at ") || text_is_listed(key, keys_of_seconds) ||
           (last.length == 3 && last.bytes[1] == 'A' && last.bytes[2] == 't');
}

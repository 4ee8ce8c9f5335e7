/* The place of a record in the order of time, for sorting and merging. */
#ifndef ISODATE_COMMANDS_SORT_KEY_H
#define ISODATE_COMMANDS_SORT_KEY_H

#include "core/moment.h"

enum { OFFSET_BITS = 50 };

/* Compares as one number. The lowest OFFSET_BITS are left for what breaks ties. */
struct sort_key {
    uint64_t high, low;
};

#define KEY_FIRST ((struct sort_key){0, 0})
#define KEY_LAST ((struct sort_key){UINT64_MAX, 0})

#define TIE_MASK (((uint64_t)1 << OFFSET_BITS) - 1)

static inline struct sort_key key_with_tie(struct sort_key key, uint64_t tie)
{
    return (struct sort_key){key.high, (key.low & ~TIE_MASK) | tie};
}

static inline bool key_is_before(struct sort_key a, struct sort_key b)
{
    return (a.high < b.high) | ((a.high == b.high) & (a.low < b.low));
}

/* Seconds take 47 bits, and nanoseconds with a leap second 31. */
static inline struct sort_key key_of_moment(const struct moment *moment, bool reversed)
{
    enum { LOW_BITS = 64 - OFFSET_BITS };
    uint64_t seconds = (uint64_t)(moment->instant + ((int64_t)1 << 46));
    uint64_t fraction = (uint64_t)moment->nanosecond + (moment->leap_second ? BILLION : 0);
    if (reversed) {
        seconds = ((uint64_t)1 << 47) - seconds;
        fraction = 2 * (uint64_t)BILLION - fraction;
    }
    return (struct sort_key){seconds << (31 - LOW_BITS) | fraction >> LOW_BITS,
                             fraction << OFFSET_BITS};
}

/* Points have their seconds below 3 * 2^45, and lengths take the range from there on. */
#define LENGTH_KEY_LIMIT ((int64_t)1 << 44)

/* The seconds must be less than LENGTH_KEY_LIMIT - 1 from zero. */
static inline struct sort_key key_of_length(struct decimal seconds, bool reversed)
{
    seconds = decimal_negate_if(seconds, reversed);
    return key_of_moment(&(struct moment){.instant = seconds.whole + 3 * LENGTH_KEY_LIMIT,
                                          .nanosecond = seconds.billionths},
                         false);
}

static inline bool key_is_past_points(struct sort_key key)
{
    return key.high >= key_of_length(decimal_of(-LENGTH_KEY_LIMIT), false).high;
}

#endif

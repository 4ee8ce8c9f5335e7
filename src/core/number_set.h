/* A set of small numbers, such as the days of a year that a schedule allows. */
#ifndef ISODATE_CORE_NUMBER_SET_H
#define ISODATE_CORE_NUMBER_SET_H

#include <stdbool.h>
#include <stdint.h>

/* The numbers lie between this and its negative, both excluded. */
enum { NUMBER_SET_LIMIT = 384 };

/* Starts as all zeros. */
struct number_set {
    bool is_given; /* something was added */
    uint64_t bits[2 * NUMBER_SET_LIMIT / 64];
};

static inline void number_set_add(struct number_set *set, int32_t number)
{
    const uint32_t bit = (uint32_t)(number + NUMBER_SET_LIMIT);
    set->bits[bit / 64] |= (uint64_t)1 << bit % 64;
    set->is_given = true;
}

/* Takes any number. */
static inline bool number_set_has(const struct number_set *set, int32_t number)
{
    const uint32_t bit = (uint32_t)(number + NUMBER_SET_LIMIT);
    return bit < 2 * NUMBER_SET_LIMIT && (set->bits[bit / 64] >> bit % 64 & 1);
}

/* Whether the set allows the nth of count things, where -1 is the last. An empty set allows all. */
static inline bool number_set_allows(const struct number_set *set, int32_t nth, int32_t count)
{
    return !set->is_given || number_set_has(set, nth) || number_set_has(set, nth - count - 1);
}

/* For a set in one word: the position of the set bit that has so many others below it. */
static inline int32_t bit_of_rank(uint64_t bits, int64_t rank)
{
    for (; rank > 0; rank--)
        bits &= bits - 1;
    return __builtin_ctzll(bits);
}

/* The least member from this number on; NUMBER_SET_LIMIT if there is none. */
static inline int32_t number_set_next(const struct number_set *set, int32_t number)
{
    for (uint32_t bit = (uint32_t)(number + NUMBER_SET_LIMIT); bit < 2 * NUMBER_SET_LIMIT;
         bit += 64 - bit % 64) {
        const uint64_t later = set->bits[bit / 64] >> bit % 64;
        if (later != 0)
            return (int32_t)bit + __builtin_ctzll(later) - NUMBER_SET_LIMIT;
    }
    return NUMBER_SET_LIMIT;
}

#endif

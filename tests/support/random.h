/* Seeded numbers that are the same on every machine (splitmix64). */
#ifndef ISODATE_SUPPORT_RANDOM_H
#define ISODATE_SUPPORT_RANDOM_H

#include <stdint.h>

struct random {
    uint64_t state;
};

static inline uint64_t random_next(struct random *random)
{
    uint64_t mixed = random->state += 0x9e3779b97f4a7c15U;
    mixed = (mixed ^ mixed >> 30) * 0xbf58476d1ce4e5b9U;
    mixed = (mixed ^ mixed >> 27) * 0x94d049bb133111ebU;
    return mixed ^ mixed >> 31;
}

/* From least to most, both included. */
static inline int64_t random_between(struct random *random, int64_t least, int64_t most)
{
    return least + (int64_t)(random_next(random) % (uint64_t)(most - least + 1));
}

#define RANDOM_ITEM(random, array) (array)[random_next(random) % (sizeof(array) / sizeof(array)[0])]

#endif

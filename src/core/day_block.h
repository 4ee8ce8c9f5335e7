/* A bit for each day of about eleven years, which is how holidays are worked out and kept. */
#ifndef ISODATE_CORE_DAY_BLOCK_H
#define ISODATE_CORE_DAY_BLOCK_H

#include "core/calendar.h"

enum { BLOCK_WORDS = 64, BLOCK_DAYS = 64 * BLOCK_WORDS };

/* The end is excluded. */
struct day_span {
    day_number start, end;
};

struct day_block {
    struct day_span span; /* of BLOCK_DAYS at most */
    uint64_t words[BLOCK_WORDS];
};

/* Sets the bits of those days that lie in the block. */
static inline void block_add_days(struct day_block *block, struct day_span days)
{
    const struct day_span span = block->span;
    const int32_t end = (days.end < span.end ? days.end : span.end) - span.start;
    for (int32_t bit = days.start > span.start ? days.start - span.start : 0; bit < end;
         bit += 64 - bit % 64) {
        const uint64_t run = end - bit < 64 ? ((uint64_t)1 << (end - bit)) - 1 : UINT64_MAX;
        block->words[bit / 64] |= run << bit % 64;
    }
}

/* The day must lie in the block. */
static inline bool block_has(const struct day_block *block, day_number day)
{
    const uint32_t bit = (uint32_t)(day - block->span.start);
    return block->words[bit / 64] >> bit % 64 & 1;
}

#endif

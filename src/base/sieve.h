/*
 * Finds where any of some three-byte words may stand in a window, in either letter case, before a
 * quote or an equals sign. It looks only at the low four bits of a word's bytes, so it also lets
 * other words through; without AVX2, all.
 */
#ifndef ISODATE_BASE_SIEVE_H
#define ISODATE_BASE_SIEVE_H

#include "base/window.h"

#include <stdbool.h>

enum { SIEVE_WIDTH = 3, SIEVE_GROUPS = 8 };

/* Starts as all zeros. The words are dealt into groups, and each bit of an entry is one group. */
struct sieve {
    uint8_t groups[SIEVE_WIDTH][16];
    unsigned count;
};

/*
 * A NUL in the word stands for any byte. Such a word would spoil any group that it joined, so the
 * first is kept for those that stand only before an equals sign.
 */
static inline void sieve_add(struct sieve *sieve, const char word[SIEVE_WIDTH], bool needs_equals)
{
    unsigned matching = needs_equals ? 1 : UINT8_MAX - 1;
    for (size_t i = 0; i < SIEVE_WIDTH; i++)
        matching &= word[i] ? sieve->groups[i][word[i] & 0xf] : 0U;
    if (matching != 0)
        return;
    const uint8_t group = (uint8_t)(needs_equals ? 1 : 2U << sieve->count++ % (SIEVE_GROUPS - 1));
    for (size_t i = 0; i < SIEVE_WIDTH; i++)
        for (int low = 0; low < 16; low++)
            sieve->groups[i][low] |= word[i] == '\0' || (word[i] & 0xf) == low ? group : 0;
}

/* The places at which a word may start. Three bytes after the window must be readable too. */
static ALWAYS_INLINE uint64_t sieve_find(const struct sieve *sieve, const char *bytes)
{
    struct window ends;
    window_load(&ends, bytes + SIEVE_WIDTH);
#if HAS_X86_VECTORS && defined(__AVX2__)
    uint64_t mask = 0;
    UNROLLED
    for (size_t at = 0; at < LANE_COUNT; at++) {
        __m256i groups = (__m256i)((lane)(ends.lanes[at] == '=') |
                                   ((lane)(ends.lanes[at] == '"') & (UINT8_MAX - 1)));
        UNROLLED
        for (size_t i = 0; i < SIEVE_WIDTH; i++)
            groups &= _mm256_shuffle_epi8(
                _mm256_broadcastsi128_si256(_mm_loadu_si128((const void *)sieve->groups[i])),
                _mm256_loadu_si256((const void *)(bytes + at * LANE_SIZE + i)) &
                    _mm256_set1_epi8(0xf));
        const lane truths = (lane)((lane)groups == 0);
        mask |= lane_mask(&truths) << at * LANE_SIZE;
    }
    return ~mask;
#else
    (void)sieve;
    return window_find(&ends, '=') |
           (window_find(&ends, '"') &
            ((window_find(&ends, ':') | window_below(&ends, '!')) >> 1 | (uint64_t)1 << 63));
#endif
}

#endif

/*
 * Finds where any of some three-byte words may stand in a window, in either letter case. It looks
 * only at the low four bits of each byte, so it also lets other words through; without AVX2, all.
 */
#ifndef ISODATE_BASE_SIEVE_H
#define ISODATE_BASE_SIEVE_H

#include "base/window.h"

enum { SIEVE_WIDTH = 3, SIEVE_GROUPS = 8 };

/* Starts as all zeros. The words are dealt into groups, and each bit of an entry is one group. */
struct sieve {
    uint8_t groups[SIEVE_WIDTH][16];
    unsigned count;
};

/* A NUL in the word stands for any byte. */
static inline void sieve_add(struct sieve *sieve, const char word[SIEVE_WIDTH])
{
    unsigned matching = UINT8_MAX;
    for (size_t i = 0; i < SIEVE_WIDTH; i++)
        matching &= word[i] ? sieve->groups[i][word[i] & 0xf] : 0U;
    if (matching != 0)
        return;
    const unsigned group = 1U << sieve->count++ % SIEVE_GROUPS;
    for (size_t i = 0; i < SIEVE_WIDTH; i++)
        for (int low = 0; low < 16; low++)
            sieve->groups[i][low] |= word[i] == '\0' || (word[i] & 0xf) == low ? group : 0;
}

/* The places at which a word may start. Two bytes after the window must be readable too. */
static ALWAYS_INLINE uint64_t sieve_find(const struct sieve *sieve, const char *bytes)
{
#if HAS_X86_VECTORS && defined(__AVX2__)
    uint64_t mask = 0;
    UNROLLED
    for (size_t at = 0; at < WINDOW_SIZE; at += LANE_SIZE) {
        __m256i groups = _mm256_set1_epi8(-1);
        UNROLLED
        for (size_t i = 0; i < SIEVE_WIDTH; i++)
            groups &= _mm256_shuffle_epi8(
                _mm256_broadcastsi128_si256(_mm_loadu_si128((const void *)sieve->groups[i])),
                _mm256_loadu_si256((const void *)(bytes + at + i)) & _mm256_set1_epi8(0xf));
        const lane truths = (lane)((lane)groups == 0);
        mask |= lane_mask(&truths) << at;
    }
    return ~mask;
#else
    (void)sieve;
    (void)bytes;
    return UINT64_MAX;
#endif
}

#endif

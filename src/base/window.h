/* Looks at 64 bytes at once. In a mask, bit i stands for byte i. */
#ifndef ISODATE_BASE_WINDOW_H
#define ISODATE_BASE_WINDOW_H

#include "base/compiler.h"

#include <stdint.h>
#include <string.h>

#if defined(__SSE2__) && !defined(PORTABLE_CODE_ONLY)
#include <immintrin.h>
#define HAS_X86_VECTORS 1
#else
#define HAS_X86_VECTORS 0
#endif

#if HAS_X86_VECTORS && defined(__AVX2__)
enum { LANE_SIZE = 32 };
#else
enum { LANE_SIZE = 16 };
#endif
enum { WINDOW_SIZE = 64, LANE_COUNT = WINDOW_SIZE / LANE_SIZE };

typedef uint8_t lane __attribute__((vector_size(LANE_SIZE)));
typedef int8_t signed_lane __attribute__((vector_size(LANE_SIZE)));

/* Vectors go by pointer, since not every target has a convention for passing them. */
struct window {
    lane lanes[LANE_COUNT];
};

/* All the bytes must be readable. */
static ALWAYS_INLINE void window_load(struct window *window, const void *bytes)
{
    UNROLLED
    for (size_t i = 0; i < LANE_COUNT; i++)
        memcpy(&window->lanes[i], (const char *)bytes + i * LANE_SIZE, LANE_SIZE);
}

/* Of a lane in which each byte is all ones or all zeros. */
static ALWAYS_INLINE uint64_t lane_mask(const lane *truths)
{
#if HAS_X86_VECTORS && defined(__AVX2__)
    return (uint32_t)_mm256_movemask_epi8((__m256i)*truths);
#elif HAS_X86_VECTORS
    return (uint32_t)_mm_movemask_epi8((__m128i)*truths);
#else
    /* Each byte keeps its own bit, and a multiplication adds up eight of them. */
    const lane bits = *truths & (lane){1, 2, 4, 8, 16, 32, 64, 128, 1, 2, 4, 8, 16, 32, 64, 128};
    uint64_t halves[2];
    memcpy(halves, &bits, sizeof halves);
    return halves[0] * 0x0101010101010101U >> 56 | halves[1] * 0x0101010101010101U >> 56 << 8;
#endif
}

static ALWAYS_INLINE uint64_t window_find(const struct window *window, char byte)
{
    uint64_t mask = 0;
    UNROLLED
    for (size_t i = 0; i < LANE_COUNT; i++) {
        const lane truths = (lane)(window->lanes[i] == (uint8_t)byte);
        mask |= lane_mask(&truths) << i * LANE_SIZE;
    }
    return mask;
}

static ALWAYS_INLINE uint64_t window_differences(const struct window *a, const struct window *b)
{
    uint64_t mask = 0;
    UNROLLED
    for (size_t i = 0; i < LANE_COUNT; i++) {
        const lane truths = (lane)(a->lanes[i] == b->lanes[i]);
        mask |= lane_mask(&truths) << i * LANE_SIZE;
    }
    return ~mask;
}

/* window_find for a letter in either case, given in lower case. */
static ALWAYS_INLINE uint64_t window_find_letter(const struct window *window, char letter)
{
    struct window folded;
    UNROLLED
    for (size_t i = 0; i < LANE_COUNT; i++)
        folded.lanes[i] = window->lanes[i] | 0x20;
    return window_find(&folded, letter);
}

static ALWAYS_INLINE uint64_t window_beyond_ascii(const struct window *window)
{
    uint64_t mask = 0;
    UNROLLED
    for (size_t i = 0; i < LANE_COUNT; i++) {
        const lane truths = (lane)((signed_lane)window->lanes[i] < 0);
        mask |= lane_mask(&truths) << i * LANE_SIZE;
    }
    return mask;
}

/* The bytes that are less than a limit, or beyond ASCII. */
static ALWAYS_INLINE uint64_t window_below(const struct window *window, char limit)
{
    uint64_t mask = 0;
    UNROLLED
    for (size_t i = 0; i < LANE_COUNT; i++) {
        const lane truths = (lane)((signed_lane)window->lanes[i] < (int8_t)limit);
        mask |= lane_mask(&truths) << i * LANE_SIZE;
    }
    return mask;
}

/* The letters from a to last, in either case. */
static ALWAYS_INLINE uint64_t window_letters_to(const struct window *window, char last)
{
    uint64_t mask = 0;
    UNROLLED
    for (size_t i = 0; i < LANE_COUNT; i++) {
        const lane truths = (lane)((signed_lane)((window->lanes[i] | 0x20) + (0x80 - 'a')) <=
                                   (int8_t)(INT8_MIN + (last - 'a')));
        mask |= lane_mask(&truths) << i * LANE_SIZE;
    }
    return mask;
}

static ALWAYS_INLINE uint64_t window_letters(const struct window *window)
{
    return window_letters_to(window, 'z');
}

/* Of the first lanes. */
static ALWAYS_INLINE uint64_t lanes_digits(const struct window *window, size_t lanes)
{
    uint64_t mask = 0;
    UNROLLED
    for (size_t i = 0; i < lanes; i++) {
        /* The digits become the ten least of the signed bytes. */
        const lane truths = (lane)((signed_lane)(window->lanes[i] + (0x80 - '0')) < INT8_MIN + 10);
        mask |= lane_mask(&truths) << i * LANE_SIZE;
    }
    return mask;
}

static ALWAYS_INLINE uint64_t window_digits(const struct window *window)
{
    return lanes_digits(window, LANE_COUNT);
}

/* Eight bytes, with the first as the lowest. */
static ALWAYS_INLINE uint64_t little_endian_word(const char *bytes)
{
    uint64_t word;
    memcpy(&word, bytes, sizeof word);
#if __BYTE_ORDER__ == __ORDER_BIG_ENDIAN__
    word = __builtin_bswap64(word);
#endif
    return word;
}

/* The mask of the first bytes, however many are asked for. */
static ALWAYS_INLINE uint64_t mask_below(size_t count)
{
    return count < WINDOW_SIZE ? ((uint64_t)1 << count) - 1 : UINT64_MAX;
}

/* The place of the first byte in a mask that is not empty. */
static ALWAYS_INLINE size_t mask_first(uint64_t mask)
{
    return (size_t)__builtin_ctzll(mask);
}

/* The same for a mask that may be empty, and then gives a place of no meaning. */
static ALWAYS_INLINE size_t mask_first_or_any(uint64_t mask)
{
#if HAS_X86_VECTORS && defined(__BMI__) && defined(__x86_64__)
    return (size_t)_tzcnt_u64(mask);
#else
    return mask_first(mask | (uint64_t)1 << 63);
#endif
}

#endif

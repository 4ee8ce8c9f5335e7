/*
 * The digits of a timestamp, 32 of them in a fixed order, and their moves to and from the places
 * that some spelling gives them. With AVX2 a move is a few shuffles, and otherwise a loop.
 */
#ifndef ISODATE_FAST_DIGITS_H
#define ISODATE_FAST_DIGITS_H

#include "base/window.h"

#include <stdalign.h>
#include <stdbool.h>
#include <string.h>

/* Pairs of digits. An epoch's whole seconds take the place of the first six. */
enum pair {
    PAIR_CENTURY,
    PAIR_YEAR,
    PAIR_MONTH, /* or week; or with the next, the day of the year */
    PAIR_DAY,
    PAIR_HOUR,
    PAIR_MINUTE,
    PAIR_SECOND,
    PAIR_HALF_DAY_HOUR, /* only in writing */
    PAIR_OFFSET_HOUR,
    PAIR_OFFSET_MINUTE,
    PAIR_SPARE,
    PAIR_FRACTION, /* five pairs, of which the first has one digit */
    PAIR_COUNT = 16,
};

enum {
    DIGIT_COUNT = 2 * PAIR_COUNT,
    FIRST_DECIMAL = 2 * PAIR_FRACTION + 1,
    SHUFFLE_SIZE = 16,
    GATHER_REACH = 3 * SHUFFLE_SIZE,
    NO_PLACE = 0x80,
};

/* Where each digit stands in a text, and what each pair may be. */
struct gathering {
    alignas(32) uint8_t shuffles[GATHER_REACH / SHUFFLE_SIZE][DIGIT_COUNT];
    uint16_t least[PAIR_COUNT], spread[PAIR_COUNT];
    int16_t weights[PAIR_COUNT];
    uint8_t places[DIGIT_COUNT], masks[DIGIT_COUNT];
};

/* Which digit goes to each place of a text, and what stands in the others. */
struct scattering {
    alignas(32) uint8_t shuffles[DIGIT_COUNT / SHUFFLE_SIZE][WINDOW_SIZE];
    uint8_t text[WINDOW_SIZE]; /* with a 0 for each digit */
    uint8_t count, places[WINDOW_SIZE], digits[WINDOW_SIZE];
};

static inline void gathering_set(struct gathering *gathering, size_t digit, size_t place)
{
    gathering->shuffles[place / SHUFFLE_SIZE][digit] = place % SHUFFLE_SIZE;
    gathering->places[digit] = (uint8_t)place;
    gathering->masks[digit] = 0x0f;
}

static inline void scattering_set(struct scattering *scattering, size_t digit, size_t place)
{
    scattering->shuffles[digit / SHUFFLE_SIZE][place] = digit % SHUFFLE_SIZE;
    scattering->text[place] = '0';
    scattering->places[scattering->count] = (uint8_t)place;
    scattering->digits[scattering->count++] = (uint8_t)digit;
}

#if HAS_X86_VECTORS && defined(__AVX2__)

static ALWAYS_INLINE __m256i load_32(const void *bytes)
{
    return _mm256_loadu_si256(bytes);
}

static ALWAYS_INLINE __m256i shuffle_16(const char *text, const uint8_t *shuffle)
{
    return _mm256_shuffle_epi8(_mm256_broadcastsi128_si256(_mm_loadu_si128((const void *)text)),
                               load_32(shuffle));
}

/* Gives the weighted sum of each two pairs. False if a pair is out of its range. */
static ALWAYS_INLINE bool gather_digits(const struct gathering *how, const char *text,
                                        int32_t sums[PAIR_COUNT / 2])
{
    const __m256i bytes = shuffle_16(text, how->shuffles[0]) |
                          shuffle_16(text + 16, how->shuffles[1]) |
                          shuffle_16(text + 32, how->shuffles[2]);
    const __m256i pairs =
        _mm256_maddubs_epi16(bytes & _mm256_set1_epi8(0x0f), _mm256_set1_epi16(0x010a));
    const __m256i excess =
        _mm256_subs_epu16(_mm256_sub_epi16(pairs, load_32(how->least)), load_32(how->spread));
    _mm256_storeu_si256((void *)sums, _mm256_madd_epi16(pairs, load_32(how->weights)));
    return _mm256_testz_si256(excess, excess);
}

static ALWAYS_INLINE __m256i digits_of(uint64_t first, uint64_t second)
{
    const __m128i pairs = _mm_set_epi64x((int64_t)second, (int64_t)first);
    const __m128i tens = _mm_mulhi_epu16(pairs, _mm_set1_epi16(6554));
    return _mm256_broadcastsi128_si256(_mm_sub_epi16(
        _mm_slli_epi16(pairs, 8), _mm_mullo_epi16(tens, _mm_set1_epi16(10 * 256 - 1))));
}

/* Each word has four pairs, the first lowest. Writes up to WINDOW_SIZE bytes. */
static ALWAYS_INLINE void scatter_digits(const struct scattering *how, const uint64_t words[4],
                                         char *out, size_t length)
{
    const __m256i low = digits_of(words[0], words[1]);
    const __m256i high = digits_of(words[2], words[3]);
    for (size_t at = 0; at == 0 || at < length; at += 32)
        _mm256_storeu_si256((void *)(out + at),
                            _mm256_shuffle_epi8(low, load_32(how->shuffles[0] + at)) |
                                _mm256_shuffle_epi8(high, load_32(how->shuffles[1] + at)) |
                                load_32(how->text + at));
}

#else

static ALWAYS_INLINE bool gather_digits(const struct gathering *how, const char *text,
                                        int32_t sums[PAIR_COUNT / 2])
{
    bool is_valid = true;
    UNROLLED
    for (size_t i = 0; i < PAIR_COUNT / 2; i++) {
        sums[i] = 0;
        for (size_t pair = 2 * i; pair < 2 * i + 2; pair++) {
            const int32_t number = 10 * (text[how->places[2 * pair]] & how->masks[2 * pair]) +
                                   (text[how->places[2 * pair + 1]] & how->masks[2 * pair + 1]);
            is_valid &= (uint32_t)(number - how->least[pair]) <= how->spread[pair];
            sums[i] += number * how->weights[pair];
        }
    }
    return is_valid;
}

static ALWAYS_INLINE void scatter_digits(const struct scattering *how, const uint64_t words[4],
                                         char *out, size_t length)
{
    uint8_t digits[DIGIT_COUNT];
    (void)length;
    for (size_t i = 0; i < 4; i++) {
        const uint64_t tens = words[i] * 103 >> 10 & 0x000f000f000f000fU;
        uint64_t both = tens | (words[i] - 10 * tens) << 8 | 0x3030303030303030U;
#if __BYTE_ORDER__ == __ORDER_BIG_ENDIAN__
        both = __builtin_bswap64(both);
#endif
        memcpy(digits + 8 * i, &both, sizeof both);
    }
    memcpy(out, how->text, WINDOW_SIZE);
    for (size_t i = 0; i < how->count; i++)
        out[how->places[i]] = (char)digits[how->digits[i]];
}

#endif

#endif

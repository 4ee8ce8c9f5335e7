/*
 * Moves digits between a text and a fixed order of 32 (year, month, day, hour and so on). Gathering
 * reads them, and scattering writes them. With AVX2 each is a few shuffles, and otherwise a loop.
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
    PAIR_SIGN,     /* only in reading: the low bits of + or - */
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

/* In reading, each four digits are multiplied and added into one of these sums. */
enum sum {
    SUM_YEAR,
    SUM_DATE,   /* the month times 256, plus the day */
    SUM_CLOCK,  /* the seconds of the hours and minutes */
    SUM_SECOND, /* the bits above it hold the flags and the weekday */
    SUM_OFFSET,
    SUM_SIGN, /* times 16, plus the first decimal */
    SUM_DECIMALS,
    SUM_LAST_DECIMALS,
};

enum { SUM_FLAGS_SHIFT = 8, SUM_WEEKDAY_SHIFT = 20 };

typedef int32_t numbers __attribute__((vector_size(LANE_SIZE), may_alias));
typedef uint32_t naturals __attribute__((vector_size(LANE_SIZE), may_alias));
enum { NUMBERS_PER_LANE = LANE_SIZE / sizeof(int32_t) };

/* Where each digit stands in a text, and what each pair may be. */
struct gathering {
    alignas(32) uint8_t shuffles[GATHER_REACH / SHUFFLE_SIZE][DIGIT_COUNT];
    uint16_t least[PAIR_COUNT], spread[PAIR_COUNT];
    int16_t weights[PAIR_COUNT];
    int32_t biases[PAIR_COUNT / 2]; /* added to each sum */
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
    _mm256_storeu_si256(
        (void *)sums,
        _mm256_add_epi32(_mm256_madd_epi16(pairs, load_32(how->weights)), load_32(how->biases)));
    return _mm256_testz_si256(excess, excess);
}

/* Turns the sums of a vector of values into a vector of each sum. */
static ALWAYS_INLINE void transpose_sums(int32_t (*sums)[PAIR_COUNT / 2], numbers *columns)
{
    __m256i pairs[8], fours[8];
    UNROLLED
    for (size_t i = 0; i < 8; i += 2) {
        pairs[i] = _mm256_unpacklo_epi32(load_32(sums[i]), load_32(sums[i + 1]));
        pairs[i + 1] = _mm256_unpackhi_epi32(load_32(sums[i]), load_32(sums[i + 1]));
    }
    UNROLLED
    for (size_t i = 0; i < 4; i++) {
        const size_t first = i / 2 * 4 + i % 2;
        fours[2 * i] = _mm256_unpacklo_epi64(pairs[first], pairs[first + 2]);
        fours[2 * i + 1] = _mm256_unpackhi_epi64(pairs[first], pairs[first + 2]);
    }
    UNROLLED
    for (size_t i = 0; i < 4; i++) {
        columns[i] = (numbers)_mm256_permute2x128_si256(fours[i], fours[i + 4], 0x20);
        columns[i + 4] = (numbers)_mm256_permute2x128_si256(fours[i], fours[i + 4], 0x31);
    }
}

/* Each word has four pairs, the first in its lowest byte. Writes up to WINDOW_SIZE bytes. */
static ALWAYS_INLINE void scatter_digits(const struct scattering *how, const uint32_t words[4],
                                         char *out, size_t length)
{
    const __m256i pairs = _mm256_cvtepu8_epi16(
        _mm_setr_epi32((int)words[0], (int)words[1], (int)words[2], (int)words[3]));
    const __m256i tens = _mm256_mulhi_epu16(pairs, _mm256_set1_epi16(6554));
    const __m256i units =
        _mm256_sub_epi16(pairs, _mm256_maddubs_epi16(tens, _mm256_set1_epi16(10)));
    const __m256i digits = tens | _mm256_slli_epi16(units, 8);
    const __m256i low = _mm256_permute2x128_si256(digits, digits, 0x00);
    const __m256i high = _mm256_permute2x128_si256(digits, digits, 0x11);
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
        sums[i] = how->biases[i];
        for (size_t pair = 2 * i; pair < 2 * i + 2; pair++) {
            const int32_t number = 10 * (text[how->places[2 * pair]] & how->masks[2 * pair]) +
                                   (text[how->places[2 * pair + 1]] & how->masks[2 * pair + 1]);
            is_valid &= (uint32_t)(number - how->least[pair]) <= how->spread[pair];
            sums[i] += number * how->weights[pair];
        }
    }
    return is_valid;
}

static ALWAYS_INLINE void transpose_sums(int32_t (*sums)[PAIR_COUNT / 2], numbers *columns)
{
    for (size_t i = 0; i < PAIR_COUNT / 2; i++)
        columns[i] = (numbers){sums[0][i], sums[1][i], sums[2][i], sums[3][i]};
}

static ALWAYS_INLINE void scatter_digits(const struct scattering *how, const uint32_t words[4],
                                         char *out, size_t length)
{
    uint8_t digits[DIGIT_COUNT];
    (void)length;
    for (size_t i = 0; i < 4; i++) {
        uint64_t pairs = (words[i] | (uint64_t)words[i] << 16) & 0x0000ffff0000ffffU;
        pairs = (pairs | pairs << 8) & 0x00ff00ff00ff00ffU;
        const uint64_t tens = pairs * 103 >> 10 & 0x000f000f000f000fU;
        uint64_t both = tens | (pairs - 10 * tens) << 8 | 0x3030303030303030U;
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

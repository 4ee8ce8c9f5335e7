/*
 * The smallest pieces of output. Like every writer in this folder, each takes the place to write
 * at, which the caller has made large enough, and returns the place after what it wrote.
 * It may leave junk in a few bytes past that.
 */
#ifndef ISODATE_WRITE_PUT_H
#define ISODATE_WRITE_PUT_H

#include "base/decimal.h"
#include "base/text.h"

#include <string.h>

static inline char *put_text(char *out, struct text text)
{
    return (char *)memcpy(out, text.bytes, text.length) + text.length;
}

static inline char *put_string(char *out, const char *string)
{
    return put_text(out, (struct text){string, strlen(string)});
}

static inline char *put_char(char *out, char c)
{
    *out = c;
    return out + 1;
}

static inline char *put_char_if(char *out, char c, bool wanted)
{
    *out = c;
    return out + wanted;
}

static inline char *put_hex(char *out, char byte)
{
    static const char digits[] = "0123456789abcdef";
    return put_char(put_char(out, digits[(unsigned char)byte >> 4]), digits[byte & 15]);
}

extern const char digit_pairs[];

/* A number from 0 to 99. */
static inline char *put_two_digits(char *out, int32_t number)
{
    return put_text(out, (struct text){digit_pairs + 2 * (size_t)(uint32_t)number, 2});
}

/* A number from 0 to 9999. */
static inline char *put_four_digits(char *out, int32_t number)
{
    const int32_t hundreds = (int32_t)((uint32_t)number / 100);
    return put_two_digits(put_two_digits(out, hundreds), number - 100 * hundreds);
}

/* The size of a number, without its sign, padded with zeros to at least width digits. */
char *put_digits(char *out, int64_t number, size_t width);

/* A number from 0 to 99, unpadded. */
static inline char *put_small_number(char *out, int32_t number)
{
    memcpy(out, digit_pairs + 2 * (size_t)number + (number < 10), 2);
    return out + 2 - (number < 10);
}

static inline char *put_integer(char *out, int64_t number)
{
    return number < 0 || number > 99 ? put_digits(put_char_if(out, '-', number < 0), number, 1)
                                     : put_small_number(out, (int32_t)number);
}

/* A full stop and the first digits of the fraction; nothing for no digits. */
char *put_fraction(char *out, int32_t billionths, uint8_t digits);

/* With the decimals that it needs, and at least this many. */
char *put_decimal(char *out, struct decimal number, uint8_t at_least);

/* Seconds times ten to the scale, rounded down to so many decimals. The two make nine at most. */
char *put_scaled_seconds(char *out, struct decimal seconds, uint8_t scale, uint8_t decimals);

char *put_utf8(char *out, uint32_t code);

#endif

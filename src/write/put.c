#include "write/put.h"

#include <string.h>

const char digit_pairs[] = "00010203040506070809101112131415161718192021222324"
                           "25262728293031323334353637383940414243444546474849"
                           "50515253545556575859606162636465666768697071727374"
                           "75767778798081828384858687888990919293949596979899";

/* The digits of a number under 100,000,000, one in each byte from the lowest. */
static uint64_t eight_digits(uint32_t number)
{
    const uint64_t halves = number / 10000 | (uint64_t)(number % 10000) << 32;
    const uint64_t hundreds = halves * 10486 >> 20 & 0x0000007f0000007fU;
    const uint64_t pairs = hundreds | (halves - 100 * hundreds) << 16;
    const uint64_t tens = pairs * 103 >> 10 & 0x000f000f000f000fU;
    return tens | (pairs - 10 * tens) << 8;
}

/* Writes eight bytes, of which the last width digits of the number are the first. */
static char *put_up_to_eight(char *out, uint32_t number, size_t width)
{
    uint64_t digits = eight_digits(number);
    const size_t needed = 8 - (size_t)__builtin_ctzll(digits | (uint64_t)1 << 56) / 8;
    const size_t length = needed > width ? needed : width;
    digits = (digits | 0x3030303030303030U) >> 8 * (8 - length);
#if __BYTE_ORDER__ == __ORDER_BIG_ENDIAN__
    digits = __builtin_bswap64(digits);
#endif
    memcpy(out, &digits, sizeof digits);
    return out + length;
}

static char *put_unsigned(char *out, uint64_t size, size_t width)
{
    enum { EIGHT_DIGITS = 100000000 };
    if (size < EIGHT_DIGITS && width <= 8)
        return put_up_to_eight(out, (uint32_t)size, width);
    const uint64_t high = size / EIGHT_DIGITS;
    const size_t high_width = width > 8 ? width - 8 : 1;
    if (high < 100 && high_width == 1)
        out = put_small_number(out, (int32_t)high);
    else
        out = put_unsigned(out, high, high_width);
    return put_up_to_eight(out, (uint32_t)(size % EIGHT_DIGITS), 8);
}

char *put_digits(char *out, int64_t number, size_t width)
{
    return put_unsigned(out, number < 0 ? 0 - (uint64_t)number : (uint64_t)number, width);
}

char *put_fraction(char *out, int32_t billionths, uint8_t digits)
{
    if (digits == 0)
        return out;
    char all[DECIMAL_DIGITS];
    all[0] = (char)('0' + billionths / 100000000);
    put_four_digits(put_four_digits(all + 1, billionths / 10000 % 10000), billionths % 10000);
    memcpy(put_char(out, '.'), all, sizeof all);
    return out + 1 + digits;
}

char *put_decimal(char *out, struct decimal number, uint8_t at_least)
{
    const struct decimal size = decimal_magnitude(number);
    out = put_digits(put_char_if(out, '-', number.whole < 0), size.whole, 1);
    return put_fraction(out, size.billionths, digits_to_show(size.billionths, at_least));
}

char *put_utf8(char *out, uint32_t code)
{
    static const uint32_t leads[] = {0x00, 0xc0, 0xe0, 0xf0};
    size_t more = (size_t)(code >= 0x80) + (code >= 0x800) + (code >= 0x10000);
    *out++ = (char)(leads[more] | code >> 6 * more);
    while (more-- > 0)
        *out++ = (char)(0x80 | (code >> 6 * more & 0x3f));
    return out;
}

/* Nanoseconds outgrow 64 bits, so this moves the decimal mark in the text instead. */
char *put_scaled_seconds(char *out, struct decimal seconds, uint8_t scale, uint8_t decimals)
{
    if (scale + decimals == 0)
        return put_integer(out, seconds.whole);
    seconds.billionths = cut_to_digits(seconds.billionths, (uint8_t)(scale + decimals));
    const struct decimal size = decimal_magnitude(seconds);
    const int32_t unit = power_of_ten(DECIMAL_DIGITS - scale);
    out = put_char_if(out, '-', seconds.whole < 0);
    if (size.whole != 0)
        out = put_digits(out, size.whole, 1);
    if (size.whole == 0 || scale > 0)
        out = put_digits(out, size.billionths / unit, size.whole != 0 ? scale : 1);
    return put_fraction(out, size.billionths % unit * power_of_ten(scale), decimals);
}

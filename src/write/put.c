#include "write/put.h"

const char digit_pairs[] = "00010203040506070809101112131415161718192021222324"
                           "25262728293031323334353637383940414243444546474849"
                           "50515253545556575859606162636465666768697071727374"
                           "75767778798081828384858687888990919293949596979899";

char *put_digits(char *out, int64_t number, size_t width)
{
    uint64_t size = number < 0 ? 0 - (uint64_t)number : (uint64_t)number;
    size_t length = 1;
    for (uint64_t limit = 10; size >= limit; limit *= 10)
        length++;
    length = length < width ? width : length;

    size_t left = length;
    for (; left >= 2; left -= 2, size /= 100)
        put_two_digits(out + left - 2, (int32_t)(size % 100));
    if (left == 1)
        *out = (char)('0' + size);
    return out + length;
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

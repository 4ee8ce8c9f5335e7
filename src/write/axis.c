#include "write/axis.h"

#include "core/difference.h"
#include "write/put.h"

enum { MILLION = 1000000 };

/*
 * The decimals of part / whole, by long division. It stops as soon as the rest is under half of 1,
 * and rounds the last digit. Both count microseconds, and the part is the smaller.
 */
static char *put_share(char *out, int64_t part, int64_t whole)
{
    int64_t scale = 1;
    int64_t decimals = 0;
    size_t count = 0;
    for (; 2 * part >= scale && 2 * (whole - part) >= scale; count++) {
        scale *= 10;
        decimals = 10 * decimals + 10 * part / whole;
        part = 10 * part % whole;
    }
    return count == 0 ? out : put_digits(put_char(out, '.'), decimals + (2 * part >= whole), count);
}

char *put_axis_count(char *out, const struct axis *axis, const struct point *point,
                     const struct context *context, struct problem *problem)
{
    struct decimal seconds;
    if (!point_total(axis->origin, *point, UNIT_SECOND, context, &seconds, problem))
        return NULL;
    if (axis->seconds == 1)
        return put_scaled_seconds(
            out, seconds, axis->digits,
            (uint8_t)(digits_to_show(seconds.billionths, axis->digits) - axis->digits));
    const struct decimal size = decimal_rounded(decimal_magnitude(seconds), AXIS_ROUNDED_DIGITS);
    out = put_char_if(out, '-', seconds.whole < 0 && !decimal_is_zero(size));
    out = put_integer(out, size.whole / axis->seconds);
    return put_share(out, size.whole % axis->seconds * MILLION + size.billionths / 1000,
                     (int64_t)axis->seconds * MILLION);
}

/* Exact numbers with nine decimals: seconds to the nanosecond, and fractions of other units. */
#ifndef ISODATE_BASE_DECIMAL_H
#define ISODATE_BASE_DECIMAL_H

#include <stdbool.h>
#include <stdint.h>

enum { BILLION = 1000000000, DECIMAL_DIGITS = 9 };

/* whole + billionths / BILLION. The fraction is never negative: -0.25 is {-1, 750000000}. */
struct decimal {
    int64_t whole;
    int32_t billionths;
};

/* Division that rounds down, by a positive divisor. */
static inline int64_t floor_divide(int64_t dividend, int64_t divisor)
{
    return dividend / divisor - (dividend % divisor < 0);
}

static inline int64_t floor_modulo(int64_t dividend, int64_t divisor)
{
    const int64_t rest = dividend % divisor;
    return rest < 0 ? rest + divisor : rest;
}

static inline int64_t greatest_common_divisor(int64_t a, int64_t b)
{
    while (b != 0) {
        const int64_t rest = a % b;
        a = b;
        b = rest;
    }
    return a;
}

static inline struct decimal decimal_of(int64_t whole)
{
    return (struct decimal){whole, 0};
}

/* -1, 0 or 1, as a is less than, equal to or more than b. */
static inline int decimal_compare(struct decimal a, struct decimal b)
{
    if (a.whole != b.whole)
        return a.whole < b.whole ? -1 : 1;
    return (a.billionths > b.billionths) - (a.billionths < b.billionths);
}

static inline int decimal_sign(struct decimal a)
{
    return decimal_compare(a, decimal_of(0));
}

static inline bool decimal_is_zero(struct decimal a)
{
    return a.whole == 0 && a.billionths == 0;
}

/*
 * Every decimal stays within DECIMAL_LIMIT of zero: it was read from at most 18 digits, or comes
 * from a point, or from a function here that returns false past the limit. So the unchecked
 * functions cannot overflow when they combine two.
 */
#define DECIMAL_LIMIT (INT64_MAX / 4)

static inline bool is_within_limit(int64_t whole)
{
    return whole >= -DECIMAL_LIMIT && whole <= DECIMAL_LIMIT;
}

static inline struct decimal decimal_add(struct decimal a, struct decimal b)
{
    const int32_t billionths = a.billionths + b.billionths;
    const bool carry = billionths >= BILLION;
    return (struct decimal){a.whole + b.whole + carry, carry ? billionths - BILLION : billionths};
}

static inline struct decimal decimal_negate(struct decimal a)
{
    return a.billionths ? (struct decimal){-a.whole - 1, BILLION - a.billionths}
                        : decimal_of(-a.whole);
}

static inline struct decimal decimal_subtract(struct decimal a, struct decimal b)
{
    return decimal_add(a, decimal_negate(b));
}

static inline struct decimal decimal_negate_if(struct decimal a, bool negate)
{
    return negate ? decimal_negate(a) : a;
}

static inline struct decimal decimal_magnitude(struct decimal a)
{
    return decimal_negate_if(a, a.whole < 0);
}

/* Adds a times factor to *sum. False, with *sum unspecified, if that passes the limit. */
static inline bool decimal_add_product(struct decimal *sum, struct decimal a, int64_t factor)
{
    struct decimal product = {0, 0};
    if (!is_within_limit(factor) || __builtin_mul_overflow(a.whole, factor, &product.whole) ||
        !is_within_limit(product.whole))
        return false;
    if (a.billionths != 0) {
        const int64_t low = a.billionths * floor_modulo(factor, BILLION);
        product.whole += a.billionths * floor_divide(factor, BILLION) + low / BILLION;
        product.billionths = (int32_t)(low % BILLION);
    }
    *sum = decimal_add(*sum, product);
    return is_within_limit(sum->whole);
}

/* a divided by a divisor of 1 to BILLION, cut toward zero after nine decimals. */
static inline struct decimal decimal_divide(struct decimal a, int32_t divisor)
{
    const struct decimal size = decimal_magnitude(a);
    const int64_t rest = size.whole % divisor * BILLION + size.billionths;
    return decimal_negate_if((struct decimal){size.whole / divisor, (int32_t)(rest / divisor)},
                             a.whole < 0);
}

/* 10 to the power of 0 to 9. */
static inline int32_t power_of_ten(int exponent)
{
    static const int32_t powers[] = {1,      10,      100,      1000,      10000,
                                     100000, 1000000, 10000000, 100000000, BILLION};
    return powers[exponent];
}

/* The larger of at_least and the number of decimals that show billionths in full. */
static inline uint8_t digits_to_show(int32_t billionths, uint8_t at_least)
{
    uint8_t digits = at_least;
    while (billionths != 0 && billionths % power_of_ten(DECIMAL_DIGITS - digits) != 0)
        digits++;
    return digits;
}

/* billionths without the decimals past the first digits. */
static inline int32_t cut_to_digits(int32_t billionths, uint8_t digits)
{
    return billionths - billionths % power_of_ten(DECIMAL_DIGITS - digits);
}

/* To the nearest number with so many decimals; halves go up. */
static inline struct decimal decimal_rounded(struct decimal a, uint8_t digits)
{
    a = decimal_add(a, (struct decimal){0, power_of_ten(DECIMAL_DIGITS - digits) / 2});
    return (struct decimal){a.whole, cut_to_digits(a.billionths, digits)};
}

#endif

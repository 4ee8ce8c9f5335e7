#include "core/decimal.h"

#include "core/calendar.h"

static bool within_limit(int64_t whole)
{
    return whole >= -DECIMAL_LIMIT && whole <= DECIMAL_LIMIT;
}

bool decimal_add_product(struct decimal *sum, struct decimal a, int64_t factor)
{
    struct decimal product = {0, 0};
    if (!within_limit(factor) || __builtin_mul_overflow(a.whole, factor, &product.whole) ||
        !within_limit(product.whole))
        return false;
    if (a.billionths != 0) {
        const int64_t low = a.billionths * floor_modulo(factor, BILLION);
        product.whole += a.billionths * floor_divide(factor, BILLION) + low / BILLION;
        product.billionths = (int32_t)(low % BILLION);
    }
    *sum = decimal_add(*sum, product);
    return within_limit(sum->whole);
}

struct decimal decimal_divide(struct decimal a, int32_t divisor)
{
    const struct decimal size = decimal_magnitude(a);
    const int64_t rest = size.whole % divisor * BILLION + size.billionths;
    return decimal_negate_if((struct decimal){size.whole / divisor, (int32_t)(rest / divisor)},
                             a.whole < 0);
}

#include "read/text/order.h"

#include "read/parts/history.h"
#include "read/parts/spelling.h"

struct ordered {
    struct part year, month, day;
};

static struct ordered put_in_order(const struct part numbers[3], enum date_order order)
{
    if (order == ORDER_YEAR_FIRST)
        return (struct ordered){numbers[0], numbers[1], numbers[2]};
    return (struct ordered){numbers[2], numbers[order == ORDER_DAY_FIRST],
                            numbers[order != ORDER_DAY_FIRST]};
}

static bool has_its_widths(struct ordered date)
{
    return date.day.at && date.day.length <= 2 && date.year.length != 1;
}

static order_set orders_that_fit(enum calendar calendar, const struct part numbers[3])
{
    order_set orders = 0;
    for (enum date_order order = ORDER_DAY_FIRST; order <= ORDER_YEAR_FIRST; order <<= 1) {
        const struct ordered date = put_in_order(numbers, order);
        const int32_t year = date.year.value + (date.year.length == WHOLE_YEAR ? 0 : 2000);
        if (has_its_widths(date) && date.month.value >= 1 && date.month.value <= 12 &&
            date.day.value >= 1 &&
            date.day.value <= last_likely_day(calendar, year, date.month.value))
            orders |= order;
    }
    return orders;
}

static enum date_order first_of(order_set orders)
{
    return (enum date_order)(orders & -orders);
}

static bool readings_agree(const struct part numbers[3], order_set orders)
{
    const struct ordered first = put_in_order(numbers, first_of(orders));
    for (; orders != 0; orders &= orders - 1) {
        const struct ordered other = put_in_order(numbers, first_of(orders));
        if (other.year.value != first.year.value || other.month.value != first.month.value ||
            other.day.value != first.day.value)
            return false;
    }
    return true;
}

static void set_date(struct parsed_fields *parsed, struct ordered date)
{
    parsed->year = date.year;
    parsed->middle = date.month;
    parsed->day = date.day;
    parsed->year_digits = date.year.length;
    parsed->lacks_year = !date.year.at;
}

/* Dates with the same mark, and as many digits in the last number, have one order in a log. */
static uint32_t style_of(const struct parser *parser, const struct part numbers[3])
{
    const char mark = numbers[0].at[numbers[0].length];
    const struct history *history = parser->reader->history;
    return (history ? history->service << 12 : 0) | (uint32_t)(is_digit(mark) ? 0 : mark) << 4 |
           numbers[2].length;
}

static order_set known_orders(const struct parser *parser, const struct part numbers[3])
{
    const struct history *history = parser->reader->history;
    return history && parser->around->has_history
               ? history_orders(history, style_of(parser, numbers))
               : parser->orders;
}

bool numbers_may_be_a_date(const struct parser *parser, const struct part numbers[3])
{
    return orders_that_fit(calendar_of(parser), numbers) != 0 ||
           (known_orders(parser, numbers) != ANY_ORDER && numbers[0].length == 2 &&
            !is_one_of(numbers[0].at[2], ".0123456789"));
}

static bool refuse(struct parser *parser, struct parsed_fields *parsed,
                   const struct part numbers[3], order_set orders)
{
    const struct reader *reader = parser->reader;
    const bool is_in_log = parser->around->has_history;
    const bool is_understood = reader->history && reader->history->is_understood;
    const enum problem_kind open = is_understood ? PROBLEM_UNRESOLVED : PROBLEM_SYSTEM;
    (void)FAIL_AT(parser, numbers[0].at, is_in_log && orders != 0 ? open : PROBLEM_INVALID, "%s",
                  orders == 0                  ? "no order of day, month and year makes this a date"
                  : orders == first_of(orders) ? "a date in numbers needs its order stated; use"
                                               : "day and month could be in either order; use");
    for (order_set left = orders; left != 0; left &= left - 1) {
        set_date(parsed, put_in_order(numbers, first_of(left)));
        problem_add(parser->problem, "%s", left != orders ? " or" : "");
        suggest_pattern(parser, parsed);
    }
    if (orders != 0 && numbers[2].length == 2 && !is_in_log && !reader->has_pivot && !reader->base)
        problem_add(parser->problem, " --pivot=1950");
    return false;
}

bool parsed_settle_order(struct parser *parser, struct parsed_fields *parsed,
                         const struct part numbers[3])
{
    const order_set known = known_orders(parser, numbers);
    const order_set fitting = orders_that_fit(calendar_of(parser), numbers);
    order_set orders = known == first_of(known) ? known
                       : fitting & known        ? fitting & known
                                                : fitting;
    /* 03-05 has its month first, as in Android's logs and in ISO 8601. */
    if (known == ANY_ORDER && !numbers[2].at && numbers[1].at[-1] == '-' &&
        (orders & ORDER_MONTH_FIRST))
        orders = ORDER_MONTH_FIRST;
    if (parser->match) {
        parser->match->order_style = style_of(parser, numbers);
        parser->match->orders = orders;
    }
    if (orders == 0 || parser->around->is_alone || !readings_agree(numbers, orders))
        return refuse(parser, parsed, numbers, orders);
    const struct ordered date = put_in_order(numbers, first_of(orders));
    set_date(parsed, date);
    parsed->is_irregular = parsed->is_irregular || known != first_of(known);
    return has_its_widths(date) || FAIL_AT(parser, numbers[0].at, PROBLEM_INVALID,
                                           "this is not in the order of the dates before it");
}

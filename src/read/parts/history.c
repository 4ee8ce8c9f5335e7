#include "read/parts/history.h"

#include <stdlib.h>

static size_t index_of(const struct history *history, uint32_t style)
{
    size_t i = 0;
    while (i < history->known_order_count && history->known_orders[i].style != style)
        i++;
    return i;
}

order_set history_orders(const struct history *history, uint32_t style)
{
    const size_t i = index_of(history, style);
    return i < history->known_order_count ? history->known_orders[i].orders : ANY_ORDER;
}

void history_narrow_orders(struct history *history, uint32_t style, order_set orders)
{
    const size_t i = index_of(history, style);
    if (i == ORDER_STYLE_LIMIT || (history_orders(history, style) & orders) == 0)
        return;
    history->known_orders[i] = (struct known_order){style, history_orders(history, style) & orders};
    history->known_order_count += i == history->known_order_count;
}

void history_pass_yearless(struct history *history, int64_t wall)
{
    if (history->has_yearless && llabs(wall - history->last_yearless) > YEAR_DISORDER) {
        history->has_jumped = true;
        history->before_jump = history->last_yearless;
        history->after_jump = wall;
    } else if (llabs(wall - history->after_jump) > SECONDS_PER_DAY) {
        history->has_jumped = false;
    }
    history->has_yearless = true;
    history->last_yearless = wall;
}

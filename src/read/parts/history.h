/* What a log has shown so far, which supplies the parts that its timestamps leave out. */
#ifndef ISODATE_READ_PARTS_HISTORY_H
#define ISODATE_READ_PARTS_HISTORY_H

#include "core/calendar.h"

#include <stddef.h>

/* Of a date in numbers whose year is not first and whole. */
enum date_order { ORDER_DAY_FIRST = 1, ORDER_MONTH_FIRST = 2, ORDER_YEAR_FIRST = 4, ANY_ORDER = 7 };
typedef unsigned order_set;

enum {
    ORDER_STYLE_LIMIT = 32,
    /* Entries may come this many seconds out of order without starting a new year. */
    YEAR_DISORDER = 31 * SECONDS_PER_DAY,
    /* Times alone may come this many seconds out of order without a note. */
    TIME_DISORDER = 2 * SECONDS_PER_HOUR,
};

/* Starts as all zeros, but for latest. */
struct history {
    int64_t latest;     /* no entry is much later than this instant */
    bool is_understood; /* after two good entries, an ambiguous date does not end the run */
    uint32_t service;   /* a hash of the "name |" before the line in hand; 0 if it has none */
    /* The orders that are still possible, for each style of date in numbers. */
    struct known_order {
        uint32_t style;
        order_set orders;
    } known_orders[ORDER_STYLE_LIMIT];
    size_t known_order_count;
    /* The wall times of entries without a year. A jump is a step of over YEAR_DISORDER. */
    bool has_yearless, has_jumped;
    int64_t last_yearless, before_jump, after_jump;
    /* The wall time of the last time alone, or of a "#Date:" line, which makes them dated. */
    bool has_time, has_dated_times;
    int64_t last_time;
};

order_set history_orders(const struct history *history, uint32_t style);

/* Records that dates of this style have one of these orders. */
void history_narrow_orders(struct history *history, uint32_t style, order_set orders);

/* Records an entry that had no year. */
void history_pass_yearless(struct history *history, int64_t wall);

#endif

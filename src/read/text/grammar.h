/*
 * The grammar of timestamps outside ISO 8601, as three tables: dates, clocks, and what joins them.
 * To read one more form, add a row. read/text/template.h explains the templates.
 */
#ifndef ISODATE_READ_TEXT_GRAMMAR_H
#define ISODATE_READ_TEXT_GRAMMAR_H

#include "read/parts/parser.h"

enum row_flag {
    /* It could well be other numbers, so it matches only in its contexts, and only if valid. */
    ROW_UNSURE = 1 << 0,
    /* Digits without marks between them. Another part may follow at once. */
    ROW_BASIC = 1 << 1,
    /* For a date. */
    ROW_RECENT_YEAR = 1 << 2, /* outside a value, the year is from 1900 to 2199 */
    ROW_BLANK_AFTER = 1 << 3, /* only blanks may join it to its clock */
    ROW_AFTER_LEVEL = 1 << 4, /* it follows the letter of a level, as in klog's I0305 */
    /* For a clock. */
    ROW_NEAR_DATE = 1 << 5, /* at most two marks, or "at", stand before it */
    ROW_NO_BLANK_BEFORE = 1 << 6,
    ROW_AFTER_T = 1 << 7,
    ROW_WITH_HALF_DAY = 1 << 8, /* AM or PM goes with it */
    /* For a joiner. */
    ROW_BEFORE_YEAR = 1 << 9, /* it follows a month and day that have no year yet */
};

struct grammar_row {
    const char *template; /* NULL in the row that ends a table */
    const char *example;
    unsigned contexts; /* of enum context_bit: those that read it. Others refuse the whole. */
    unsigned alone;    /* those that read the date without a clock, or the clock without a date */
    unsigned flags;
};

/* Of two rows that reach equally far, the earlier wins. */
extern const struct grammar_row date_rows[], clock_rows[], joiner_rows[];

/* For ROW_AFTER_LEVEL: info, warning, error, fatal and debug. */
static inline bool is_level_letter(char letter)
{
    return is_one_of(letter, "IWEFD");
}

#endif

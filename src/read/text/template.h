/*
 * Matches text against the template of one row of the grammar.
 *
 *   Y y C  a year of four, two or three digits    H I S  hour, minute, second: two digits each
 *   M D    month and day: two digits each         h i s  the same: one digit or two
 *   m d    the same: one or two; a day may be 5th f      three digits of a fraction
 *   N n    a number of two digits, or one or two, that may be the day, the month or the year
 *   b      a word that may be a month             w      the name of a day of the week
 *   r      a decimal mark and the digits of a fraction
 *   p      AM or PM                               u      a short word that is not understood
 *
 *   [-/]   one of these marks                     =      the same mark again
 *   {at}   this word, in any letter case          ?      what stands before it may be absent
 *   space  one or more spaces                     *      any blanks, and up to three marks
 *   ~      what may part the words of a date: a mark, a comma and spaces, or none of them
 *
 * Any other byte stands for itself. A number takes its whole run of digits, unless the template
 * has another number straight after it.
 */
#ifndef ISODATE_READ_TEXT_TEMPLATE_H
#define ISODATE_READ_TEXT_TEMPLATE_H

#include "read/parts/parsed.h"

/* What templates have matched so far. Starts as all zeros. */
struct text_parts {
    struct part year, month, day, ending, weekday; /* a month that is not known is 0 */
    struct part numbers[3];                        /* in an order that the text does not tell */
    struct part time[3], half_day;
    struct text decimals;      /* of the second */
    const struct names *names; /* set if a name is the locale's */
};

/* If may_touch is set, more digits may follow the last number. On failure, parts is undefined. */
bool take_by_template(const struct parser *parser, struct cursor *cursor, const char *template,
                      bool may_touch, struct text_parts *parts);

/* How a text opens: with a run of digits or a word, the byte after that, and what comes next. */
struct opening {
    uint8_t digits; /* 0 for a word; at most MANY_DIGITS */
    char mark;      /* 0 after a word */
    enum BYTE_SIZED { NEXT_IS_DIGIT, NEXT_IS_LETTER, NEXT_IS_NEITHER, NEXT_IS_UNKNOWN } next;
};
enum { MANY_DIGITS = 5 };

struct opening opening_of_text(const struct parser *parser, struct cursor cursor);

/* False if text that opens so surely does not match the template of a date or a clock. */
bool template_may_open(const char *template, struct opening opening);

#endif

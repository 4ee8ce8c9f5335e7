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

/* False if text that opens with so many digits, and then this byte, surely does not match. */
static inline bool template_may_open(const char *template, size_t digits, char next)
{
    const char second = template[1];
    if (*template == 'b')
        return digits == 0;
    if (is_upper(second))
        return digits >= 4;
    if (*template == 'Y' ? digits != 4 : digits != 2 && (digits != 1 || is_upper(*template)))
        return false;
    if (second == '[')
        return !is_letter(next) || *template == 'd';
    return (second != '-' && second != '.' && second != ':' && (unsigned char)second < 0x80) ||
           second == next || template[2] == '?';
}

#endif

#include "find/log/lookalikes.h"

#include "read/parts/parser.h"

static bool is_in_joiner(char c)
{
    return is_blank(c) || is_one_of(c, ",-_:T@|/[");
}

static bool is_in_date(char c)
{
    return is_word_character(c) || is_one_of(c, "-/.|\\'") || (unsigned char)c >= 0x80;
}

/* The years of the Persian, Islamic and Buddhist calendars count too. */
static bool is_year(struct cursor digits)
{
    const int32_t year = take_number(&digits, 4);
    return (year >= 1300 && year < 1500) || (year >= 1900 && year < 2200) ||
           (year >= 2500 && year < 2600);
}

/* 15|03|2026, 1404/12/24, 2026.074, 15032026 and R8.03.15; but no address, version or host. */
static bool looks_like_date(struct text word)
{
    size_t numbers = 0;
    size_t pairs = 0;
    size_t letters = 0;
    bool has_year = false;
    for (struct cursor cursor = cursor_over(word); !at_end(&cursor);) {
        const size_t digits = digits_at(&cursor, 0);
        if (digits == 8 && word.length == 8)
            return is_year(cursor) || is_year((struct cursor){cursor.at + 4, cursor.end});
        if (digits > 4)
            return false;
        numbers += digits > 0;
        pairs += digits == 2;
        letters += is_letter(*cursor.at);
        has_year = has_year || (digits == 4 && is_year(cursor));
        cursor.at += digits > 0 ? digits : 1;
    }
    if (has_year)
        return numbers == 3 || (numbers == 2 && letters <= 3 && is_digit(word.bytes[0]));
    return numbers == 3 && letters <= 1 && to_lower(word.bytes[0]) != 'v' &&
           (!text_has(word, '.') || (letters == 1 && pairs >= 2));
}

const char *unread_date_before(struct text line, const char *time)
{
    enum { REACH = 40 };
    const char *floor = time - line.bytes > REACH ? time - REACH : line.bytes;
    const char *end = time;
    while (end > floor && is_in_joiner(end[-1]))
        end--;
    const char *start = end;
    while (start > floor && is_in_date(start[-1]))
        start--;
    struct cursor word = {start, end};
    int32_t weekday;
    if (start == end || end == time)
        return NULL;
    const bool is_weekday = is_upper(*start) && take_weekday_name(&word, &weekday) && at_end(&word);
    return is_weekday || looks_like_date(text_between(start, end)) ? start : NULL;
}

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
    enum { LONGEST_MONTH = 12 };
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
        return numbers == 3 ||
               (numbers == 2 && letters <= LONGEST_MONTH && is_digit(word.bytes[0]));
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

static bool is_in_hardware_address(char c)
{
    return is_hexadecimal(c) || c == ':';
}

/* 08:00:27:11:aa:bb and fe80::10:20:30 are groups of up to four hexadecimal digits. */
static bool is_in_colon_address(struct text body, struct text span)
{
    enum { REACH = 40, GROUP_DIGITS = 4, LEAST_GROUPS = 6 };
    struct cursor cursor = cursor_over(span);
    if (take_while(&cursor, is_in_hardware_address).length < span.length)
        return false;
    for (cursor = (struct cursor){span.bytes, text_end(body)};
         cursor.at > body.bytes && span.bytes - cursor.at < REACH &&
         is_in_hardware_address(cursor.at[-1]);)
        cursor.at--;
    /* The end of a word such as "mac:" is no group. */
    if (cursor.at > body.bytes && is_letter(cursor.at[-1]))
        take_while(&cursor, is_hexadecimal);
    size_t groups = 0;
    bool has_gap = false;
    do {
        const struct text group = take_while(&cursor, is_hexadecimal);
        if (group.length > GROUP_DIGITS || is_letter(peek(&cursor, 0)))
            break;
        groups += group.length > 0;
        has_gap =
            has_gap || (looks_like(&cursor, "::") && groups > 0 && cursor.at != text_end(span));
    } while (take(&cursor, ':') && cursor.at - span.bytes < REACH);
    const bool has_year = digits_at(&(struct cursor){span.bytes, text_end(span)}, 0) == WHOLE_YEAR;
    return has_gap || groups >= (has_year ? 8 : LEAST_GROUPS);
}

static struct text word_before(struct text body, const char *at)
{
    while (at > body.bytes && is_one_of(at[-1], " :=("))
        at--;
    const char *start = at;
    while (start > body.bytes && is_letter(start[-1]))
        start--;
    return text_between(start, at);
}

/* foo-1.22.2000, 1:14.0.6-12 and "MyApp 1.2.2000". A date with full stops is padded, or opens. */
static bool is_version(struct text body, const struct candidate *candidate)
{
    const struct text span = candidate->match.span;
    struct cursor cursor = cursor_over(span);
    bool is_padded = true;
    size_t numbers = 0;
    do {
        const size_t digits = take_while(&cursor, is_digit).length;
        is_padded = is_padded && digits >= 2;
        numbers += digits > 0;
    } while (take(&cursor, '.'));
    /* The "11.4.1 20231218" of a compiler is no clock before a date. */
    if (numbers == 3 && !is_padded && looks_like(&cursor, " 99999999") &&
        rest_of(&cursor).length == strlen(" 20231218"))
        return true;
    if (numbers < 2 || text_has(span, ' ') || text_has(span, ':') || span.bytes == past_lead(body))
        return false;
    const bool is_joined = is_one_of(span.bytes[-1], "-_:@/+~") && span.bytes - body.bytes >= 2 &&
                           is_word_character(span.bytes[-2]);
    if (candidate->class == TIMESTAMP_DATE_TIME)
        return is_joined && (!is_padded || !candidate->match.is_valid);
    return is_joined || !is_padded ||
           text_is_listed(word_before(body, span.bytes), " build release rev v ver version ");
}

bool is_lookalike(struct text body, const struct candidate *candidate)
{
    enum { LEAST_CLOCK = sizeof "9:00:00" - 1 };
    const struct text span = candidate->match.span;
    if (candidate->class == TIMESTAMP_EPOCH)
        return false;
    /* The 15:15 of T3:15:15 is no time. */
    const bool ends_a_clock = span.bytes - body.bytes >= 2 && span.bytes[-1] == ':' &&
                              is_digit(span.bytes[-2]) && span.bytes[5] != ':';
    if (candidate->class == TIMESTAMP_TIME &&
        (ends_a_clock || (candidate->standing != OPENING && span.length < LEAST_CLOCK)))
        return true;
    return is_in_colon_address(body, span) || is_version(body, candidate);
}

bool opens_file_name(struct text body, const struct candidate *candidate)
{
    const struct cursor after = {text_end(candidate->match.span), text_end(body)};
    return candidate->class == TIMESTAMP_DATE && is_one_of(peek(&after, 0), "./-") &&
           is_letter(peek(&after, 1));
}

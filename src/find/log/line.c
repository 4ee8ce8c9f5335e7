#include "find/log/line.h"

#include "base/colour.h"
#include "find/scan/start.h"
#include "read/parts/parser.h"

static bool is_in_service_name(char c)
{
    return is_word_character(c) || c == '-' || c == '.';
}

static void take_service(struct cursor *cursor)
{
    struct cursor ahead = *cursor;
    take_colours(&ahead);
    if (!is_letter(peek(&ahead, 0)))
        return;
    take_while(&ahead, is_in_service_name);
    take_colours(&ahead);
    if (!take_spaces(&ahead) || !take(&ahead, '|'))
        return;
    take_colours(&ahead);
    if (!take(&ahead, ' ') && !at_end(&ahead))
        return;
    take_colours(&ahead);
    *cursor = ahead;
}

/* GNU's uniq -c pads its count to seven places, and BSD's to four. */
size_t count_length(struct text line)
{
    struct cursor cursor = cursor_over(line);
    while (take(&cursor, ' ')) {
    }
    const bool is_padded = cursor.at > line.bytes && peek(&cursor, 0) != '0';
    const bool has_digits = take_while(&cursor, is_digit).length > 0;
    const size_t width = (size_t)(cursor.at - line.bytes);
    return is_padded && has_digits && (width == 4 || width == 7) && take(&cursor, ' ') ? width + 1
                                                                                       : 0;
}

const char *past_margin(const struct log *log, struct text line)
{
    struct cursor cursor = cursor_over(line);
    if (log->has_counts || log->entries == 0)
        cursor.at += count_length(line);
    take_service(&cursor);
    /* The space of " 5 Mar" or " 9:05:00" is padding, not an indent. */
    if (looks_like(&cursor, " 9") && (is_one_of(peek(&cursor, 2), ":/.-") ||
                                      (peek(&cursor, 2) == ' ' && is_upper(peek(&cursor, 3)))))
        cursor.at++;
    return cursor.at;
}

bool digits_may_be_dated(struct text text, const char *run, int32_t last_lead)
{
    const struct cursor cursor = {run, text_end(text)};
    const size_t digits = digits_at(&cursor, 0);
    const char next = peek(&cursor, digits);
    if (digits == WHOLE_YEAR)
        return looks_like(&cursor, "20") || (run[0] == '1' && run[1] == '9');
    /* The epochs of 2001 have a digit fewer, and open with a 9. */
    if (digits > 8 && 10 * (run[0] - '0') + run[1] - '0' > last_lead &&
        (run[0] != '9' || digits % 3 != 0))
        return false;
    return starts_word(text, run) && (digits > 8 ? !is_letter(next) || to_upper(next) == 'E'
                                                 : digits_at(&cursor, digits + 1) >= 2 &&
                                                       (!is_letter(next) || to_upper(next) == 'T'));
}

const char *past_uptime(struct text body)
{
    enum { MOST_DIGITS = 8 };
    struct cursor cursor = {past_lead(body), text_end(body)};
    /* past_lead has taken either a priority or the bracket. */
    if (!take(&cursor, '[') && (cursor.at == body.bytes || !is_one_of(cursor.at[-1], "[ ")))
        return NULL;
    take_spaces(&cursor);
    const size_t digits = take_while(&cursor, is_digit).length;
    if (digits == 0 || digits > MOST_DIGITS ||
        !text_has(text_between(body.bytes, cursor.at), '[') ||
        !(looks_like(&cursor, ".999999]") || looks_like(&cursor, ".999]")))
        return NULL;
    cursor.at += 2 + digits_at(&cursor, 1);
    take_spaces(&cursor);
    return cursor.at;
}

/*
 * The length of the MAC or IPv6 address at a place, or 0. 10:00:00::x and 2026:03:15::x are no
 * addresses, but times.
 */
static ALWAYS_INLINE size_t address_length(const char *at, size_t left)
{
    enum { MAC_LENGTH = 17, MAC_COLONS = 0x4924, IPV6_COLONS = 7 };
    struct window window;
    window_load(&window, at);
    const uint64_t colons = window_find(&window, ':');
    const uint64_t digits = window_digits(&window);
    const uint64_t run = (colons | digits | window_letters_to(&window, 'f')) & mask_below(left);
    const size_t length = mask_first(~run | (uint64_t)1 << 63);
    const uint64_t inside = colons & mask_below(length);
    if (length < left && (is_word_character(at[length]) ||
                          (is_one_of(at[length], "-.") && is_digit(at[length + 1]))))
        return 0;
    if (length == MAC_LENGTH && inside == MAC_COLONS)
        return length;
    const bool opens_like_clock = (digits & 1) && (inside & 0x6);
    const bool opens_with_year = (digits & 0xf) == 0xf && (inside & 0x4f0) == 0x490;
    return !opens_like_clock && !opens_with_year &&
                   ((inside & inside >> 1) != 0 || __builtin_popcountll(inside) == IPV6_COLONS)
               ? length
               : 0;
}

bool has_anchor_beside_addresses(struct text text)
{
    const char *piece = text.bytes;
    for (const char *at = piece; (at = memchr(at, ':', (size_t)(text_end(text) - at)));) {
        const char *start = at;
        while (start > piece && at - start < 4 && is_hexadecimal(start[-1]))
            start--;
        const size_t length = start == text.bytes || is_one_of(start[-1], " \t=[(>\"")
                                  ? address_length(start, (size_t)(text_end(text) - start))
                                  : 0;
        if (length == 0 && looks_like(&(struct cursor){start, text_end(text)}, "99:99"))
            return true;
        if (length > 0 && has_log_anchor(text_between(piece, start), true))
            return true;
        at = length > 0 ? piece = start + length : at + 1;
    }
    return piece == text.bytes || has_log_anchor(text_between(piece, text_end(text)), true);
}

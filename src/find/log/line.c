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

bool digits_may_be_dated(struct text text, const char *run)
{
    const struct cursor cursor = {run, text_end(text)};
    const size_t digits = digits_at(&cursor, 0);
    const char next = peek(&cursor, digits);
    if (digits == WHOLE_YEAR)
        return looks_like(&cursor, "20") || (run[0] == '1' && run[1] == '9');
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

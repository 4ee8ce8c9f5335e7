#include "find/log/line.h"

#include "base/colour.h"
#include "find/keys/keys.h"
#include "find/log/prefix.h"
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

/* False if this place may be inside a timestamp, as "Mar" is in "05 Mar 26". */
static bool starts_afresh(struct text body, const char *at)
{
    const char *end = at;
    while (end > body.bytes && (is_blank(end[-1]) || end[-1] == ','))
        end--;
    const struct cursor ahead = {at, text_end(body)};
    if (end == body.bytes)
        return true;
    if (!is_letter(end[-1]))
        return !(is_digit(end[-1]) || is_one_of(end[-1], "./") || (unsigned char)end[-1] >= 0x80) ||
               (end < at && digits_at(&ahead, 0) >= 4);
    const char *start = end;
    int32_t number;
    while (start > body.bytes && is_letter(start[-1]))
        start--;
    struct cursor word = {start, end};
    return end < at && !take_month_name(&word, &number) && !take_weekday_name(&word, &number) &&
           !(end - start >= 3 && end - start <= 5 && is_upper(*start) &&
             is_one_of(end[-1], "TCKB"));
}

bool place_is_own(const struct log *log, const struct known_place *known, struct text body,
                  const char *at)
{
    struct text prefix = text_between(body.bytes, at);
    /* Then a timestamp may stand further left. */
    if (known->place.type != PLACE_KEY && has_log_anchor(prefix, false))
        return false;
    const char *keys = start_of_keys(prefix);
    if (known->place.type == PLACE_KEY)
        prefix = text_between(body.bytes, keys ? keys : at);
    else if ((keys != NULL) != known->follows_keys || (keys && known != log->places) ||
             !starts_afresh(body, at))
        return false;
    if (prefix.length == 0)
        return true;
    if ((known->place.type == PLACE_KEY && has_log_anchor(prefix, false)) ||
        digits_at(&(struct cursor){past_lead(prefix), text_end(prefix)}, 0) >= 8)
        return false;
    return known->is_in_text ||
           prefix_kind_of(prefix) <= (known == log->places ? PREFIX_WORDS : PREFIX_MERE);
}

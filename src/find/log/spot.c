#include "find/log/spot.h"

#include "find/log/prefix.h"
#include "read/parts/parser.h"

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

static bool opens_dated(struct text prefix)
{
    struct cursor cursor = {past_lead(prefix), text_end(prefix)};
    int32_t number;
    return digits_at(&cursor, 0) >= WHOLE_YEAR || take_month_name(&cursor, &number) ||
           take_weekday_name(&cursor, &number);
}

unsigned traits_of_prefix(struct text body, const char *at, unsigned allowed)
{
    const struct text prefix = text_between(body.bytes, at);
    unsigned traits = 0;
    if (prefix.length == 0)
        return 0;
    if (!(allowed & PREFIX_HAS_CLOCK) && has_log_anchor(prefix, false))
        traits |= PREFIX_HAS_CLOCK;
    if (!(allowed & PREFIX_OPENS_DATED) && opens_dated(prefix))
        traits |= PREFIX_OPENS_DATED;
    if (!(allowed & PREFIX_HAS_KEYS) && start_of_keys(prefix, false))
        traits |= PREFIX_HAS_KEYS;
    if (!(allowed & PREFIX_ENDS_DATED) && !starts_afresh(body, at))
        traits |= PREFIX_ENDS_DATED;
    if (allowed & PREFIX_IS_SENTENCE)
        return traits;
    if (allowed & PREFIX_HAS_WORDS)
        return traits | (prefix_is_sentence(prefix) ? PREFIX_IS_SENTENCE : 0U);
    const enum prefix_kind kind = prefix_kind_of(prefix);
    return traits | (kind == PREFIX_SENTENCE ? PREFIX_IS_SENTENCE
                     : kind == PREFIX_WORDS  ? PREFIX_HAS_WORDS
                                             : 0U);
}

bool find_rarer_value(const struct log *log, struct text keys, struct keyed_value *value,
                      bool *is_seconds)
{
    if ((log->key && !find_key(keys, log->key, value)) || !unwrap_value(keys, value))
        return false;
    *is_seconds = value->key.length >= strlen("tv_sec") &&
                  is_one_of(text_end(value->key)[-1], "sdhc") &&
                  text_is_listed(value->key, keys_of_seconds);
    return true;
}

bool is_lone_clock(struct text keys, const struct keyed_value *value)
{
    struct cursor cursor = {value->at, text_end(keys)};
    if (!looks_like(&cursor, "99:99:99 "))
        return false;
    cursor.at += strlen("99:99:99 ");
    const struct text key = take_while(&cursor, is_letter);
    return key.length > 0 && take(&cursor, '=') && !text_is(key, "time");
}

/*
 * What can be told of a log's line at a glance. The general reader and the fast path both start
 * from these. Every line here must be padded as a record is.
 */
#ifndef ISODATE_FIND_LOG_LINE_H
#define ISODATE_FIND_LOG_LINE_H

#include "find/log/log.h"

/* The length of the count that uniq -c put before a line, with its space; or 0. */
size_t count_length(struct text line);

const char *past_margin(const struct log *log, struct text line);

/* The line without the "name | " of docker compose, the count of uniq -c, or a day's padding. */
static ALWAYS_INLINE struct text log_body(const struct log *log, struct text line)
{
    if (is_digit(line.bytes[0]) || line.bytes[0] == '{')
        return line;
    struct window window;
    window_load(&window, line.bytes);
    const bool has_margin = line.bytes[0] == ' '
                                ? log->has_counts || log->entries == 0 || is_digit(line.bytes[1])
                                : (window_find(&window, '|') & mask_below(line.length)) != 0;
    return has_margin ? text_between(past_margin(log, line), text_end(line)) : line;
}

/* Whether the body is empty, or indented where the entries are not. */
static ALWAYS_INLINE bool log_is_indented(const struct log *log, struct text body)
{
    const struct place *first = &log->places[0].place;
    return body.length == 0 || (is_blank(body.bytes[0]) && log->is_settled && !log->key &&
                                first->type == PLACE_START && first->column == 0);
}

/* The bytes at which 9:99 or 9:9: starts, or the digit before a clock with other marks: 5 20.07.09
 */
static ALWAYS_INLINE uint64_t clocks_in(const struct window *window, uint64_t digits)
{
    const uint64_t colons = window_find(window, ':');
    const uint64_t pairs = digits & digits >> 1 & ~(digits >> 2);
    return (digits & colons >> 1 & (pairs >> 2 | (digits >> 2 & colons >> 3))) |
           (digits & (~digits & ~window_find(window, '.')) >> 1 & pairs >> 2 & pairs >> 5 &
            pairs >> 8);
}

/* Whether a run of four digits or more could be a year, an epoch, or a date without marks. */
bool digits_may_be_dated(struct text text, const char *run);

/* Whether the text has a clock or, if so asked, such digits. */
static ALWAYS_INLINE bool has_log_anchor(struct text text, bool or_digits)
{
    for (size_t at = 0; at < text.length; at += ANCHOR_STRIDE) {
        struct window window;
        window_load(&window, text.bytes + at);
        const uint64_t digits = window_digits(&window) & mask_below(text.length - at);
        if ((clocks_in(&window, digits) & mask_below(ANCHOR_STRIDE)) != 0)
            return true;
        uint64_t runs =
            digits & digits >> 1 & digits >> 2 & digits >> 3 & digits >> 5 & ~(digits << 1);
        for (runs &= or_digits ? mask_below(ANCHOR_STRIDE) : 0; runs != 0; runs &= runs - 1)
            if (digits_may_be_dated(text, text.bytes + at + mask_first(runs)))
                return true;
    }
    return false;
}

/* Whether the body has nothing that could start an entry. */
static ALWAYS_INLINE bool log_lacks_anchor(const struct log *log, struct text body)
{
    return log->has_anchors && !has_log_anchor(body, true);
}

/* Whether a timestamp at a known place past the start of the body would be the line's own. */
bool place_is_own(const struct log *log, const struct known_place *known, struct text body,
                  const char *at);

/* Whether so many bytes open with a short number and have no clock, as "10.0.0.1 - bob [" does. */
static ALWAYS_INLINE bool opens_with_address(struct text body, size_t length)
{
    struct window window;
    window_load(&window, body.bytes);
    const uint64_t digits = window_digits(&window) & mask_below(length);
    return (digits & 0xf) != 0xf && (window_find(&window, '.') & 0xf) != 0 &&
           clocks_in(&window, digits) == 0;
}

/* The same for the commonest cases: the start, a JSON object, and the bracket of a web server. */
static ALWAYS_INLINE bool place_is_plainly_own(const struct known_place *known, struct text body,
                                               const char *at)
{
    static const char no_user[] = " - - [";
    const size_t length = (size_t)(at - body.bytes);
    if (known->place.type == PLACE_START)
        return true;
    if (known->place.type == PLACE_KEY)
        return body.bytes[0] == '{';
    if (length < strlen(no_user) || !is_digit(body.bytes[0]) || at[-1] != '[' ||
        known->follows_keys)
        return false;
    if (length <= sizeof "255.255.255.255 - - " &&
        memcmp(at - strlen(no_user), no_user, strlen(no_user)) == 0)
        return true;
    return length < ANCHOR_STRIDE && opens_with_address(body, length);
}

static ALWAYS_INLINE bool opens_with_year(struct text body)
{
    return body.bytes[0] == '2' && body.bytes[1] == '0' && is_digit(body.bytes[3]) &&
           (body.bytes[4] == '-' || body.bytes[4] == '/');
}

static ALWAYS_INLINE bool find_own_place(const struct log *log, const struct known_place *known,
                                         struct text body, const char **at)
{
    *at = place_find(&known->place, body);
    return *at != text_end(body) &&
           (place_is_plainly_own(known, body, *at) || place_is_own(log, known, body, *at));
}

/* Of several places, the furthest right, since the start of a line fits them all. */
static ALWAYS_INLINE const struct known_place *likeliest_place(const struct log *log,
                                                               struct text body, const char **at)
{
    const struct known_place *best = NULL;
    for (const struct known_place *known = log->places; known < log->places + log->place_count;
         known++) {
        const enum place_type type = known->place.type;
        const char *found;
        /* A JSON object has its timestamp under a key, and a line that opens with a year there. */
        if ((body.bytes[0] == '{' ? type != PLACE_KEY
                                  : type != PLACE_START && opens_with_year(body)) ||
            !find_own_place(log, known, body, &found) || (best && found <= *at))
            continue;
        best = known;
        *at = found;
        if (type == PLACE_KEY || (type == PLACE_MARK && known->place.cue[0] == '['))
            break;
    }
    return best;
}

/*
 * The known place at which the body most likely has its own timestamp, or NULL. Sets *at to where
 * that is. If there is none there after all, only a search can tell.
 */
static ALWAYS_INLINE const struct known_place *log_known_place(const struct log *log,
                                                               struct text body, const char **at)
{
    if (log->place_count > 1)
        return likeliest_place(log, body, at);
    return find_own_place(log, log->places, body, at) ? log->places : NULL;
}

/* Whether an epoch has brackets or a fraction, and so is hardly a count. */
static inline bool epoch_stands_out(struct text body, struct text span)
{
    return text_has(span, '.') || (span.bytes > body.bytes && is_one_of(span.bytes[-1], "[(<") &&
                                   is_one_of(*text_end(span), "])>"));
}

/* Whether a timestamp of this class at a known place starts an entry. */
static ALWAYS_INLINE bool place_takes(const struct known_place *known, enum timestamp_class class,
                                      struct text body, struct text span)
{
    if (class == TIMESTAMP_DATE_TIME)
        return known->class == TIMESTAMP_DATE_TIME || !known->is_in_text;
    if (class != TIMESTAMP_EPOCH)
        return false;
    return known->class == TIMESTAMP_EPOCH ? known->takes_bare_epoch || epoch_stands_out(body, span)
                                           : known->place.type == PLACE_START &&
                                                 !known->place.is_indented && text_has(span, '.');
}

#endif

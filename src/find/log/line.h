/*
 * What can be told of a log's line at a glance. The general reader and the fast path both start
 * from these. Every line here must be padded as a record is.
 */
#ifndef ISODATE_FIND_LOG_LINE_H
#define ISODATE_FIND_LOG_LINE_H

#include "find/log/log.h"
#include "find/scan/anchor.h"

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

/* False for a line of one of docker compose's services. "INFO | " and "WARN | " are levels of one
 * log. */
static ALWAYS_INLINE bool is_of_main_service(struct text line, struct text body)
{
    return body.bytes == line.bytes || is_upper(*line.bytes);
}

/* Whether the body is empty, or indented where the entries are not. */
static ALWAYS_INLINE bool log_is_indented(const struct log *log, struct text body)
{
    const struct place *first = &log->places[0].place;
    return body.length == 0 ||
           (is_blank(body.bytes[0]) && log->is_settled && !log->key && first->type == PLACE_START &&
            first->column == 0 && !log->has_records);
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

/* The bytes at which a rarer clock may start: 8 PM, 08h07, 8時, or 8.07.09 outside an address. */
static ALWAYS_INLINE uint64_t rare_clocks_in(const struct window *window, uint64_t digits)
{
    const uint64_t ends = digits & ~(digits >> 1);
    const uint64_t short_ends = ends & ~(digits << 1 & digits << 2);
    const uint64_t pairs = digits & ends >> 1 & ~(digits << 1);
    const uint64_t ems = window_find_letter(window, 'm');
    uint64_t found = short_ends & (window_beyond_ascii(window) >> 1 |
                                   (window_find_letter(window, 'h') >> 1 & pairs >> 2));
    if (RARELY(short_ends & (ems >> 2 | ems >> 3))) {
        const uint64_t halves = window_find_letter(window, 'a') | window_find_letter(window, 'p');
        found |= short_ends & ((halves & ems >> 1) >> 1 | (halves & ems >> 1) >> 2);
    }
    if (RARELY(short_ends & pairs >> 2 & pairs >> 5)) {
        const uint64_t dots = window_find(window, '.') & digits >> 1 & digits << 1;
        found |= short_ends & pairs >> 2 & pairs >> 5 & ~(dots >> 7) &
                 ~window_letters(window) >> 1 &
                 ~((dots << 1 | dots << 2) & ~(pairs << 2 & pairs << 5));
    }
    return found;
}

/*
 * Whether a run of four digits or more could be a year, an epoch, or a date without marks. A long
 * one is an id if its first two digits are over last_lead.
 */
bool digits_may_be_dated(struct text text, const char *run, int32_t last_lead);

static ALWAYS_INLINE bool has_anchor_up_to(struct text text, bool or_digits, int32_t last_lead)
{
    for (size_t at = 0; at < text.length; at += ANCHOR_STRIDE) {
        struct window window;
        window_load(&window, text.bytes + at);
        const uint64_t digits = window_digits(&window) & mask_below(text.length - at);
        if (digits == 0)
            continue;
        if (((clocks_in(&window, digits) | (or_digits ? rare_clocks_in(&window, digits) : 0)) &
             mask_below(ANCHOR_STRIDE)) != 0)
            return true;
        uint64_t runs =
            digits & digits >> 1 & digits >> 2 & digits >> 3 & digits >> 5 & ~(digits << 1);
        for (runs &= or_digits ? mask_below(ANCHOR_STRIDE) : 0; runs != 0; runs &= runs - 1)
            if (digits_may_be_dated(text, text.bytes + at + mask_first(runs), last_lead))
                return true;
    }
    return false;
}

/*
 * Whether the text has a usual clock or, if so asked, any clock or such digits. That must be looser
 * than any row of read/text/grammar.c, and tests/unit/grammar.c checks that it is.
 */
static ALWAYS_INLINE bool has_log_anchor(struct text text, bool or_digits)
{
    return has_anchor_up_to(text, or_digits, 99);
}

/* The same with or_digits, but MAC and IPv6 addresses do not count. */
bool has_anchor_beside_addresses(struct text text);

/* Among records, even one without a digit is an entry. */
static ALWAYS_INLINE bool may_be_record(const struct log *log, struct text body)
{
    return log->has_records && (text_end(body)[-1] == '}' || text_has(body, '}'));
}

/* Whether the body has nothing that could start an entry. */
static ALWAYS_INLINE bool log_lacks_anchor(const struct log *log, struct text body)
{
    return log->has_anchors && !may_be_record(log, body) &&
           !(has_anchor_up_to(body, true, log->last_lead) && has_anchor_beside_addresses(body));
}

/* The end of the seconds since boot that open a line, as in "[   12.345678] "; or NULL. */
const char *past_uptime(struct text body);

/* Whether an epoch has brackets or a fraction, and so is hardly a count. */
static inline bool epoch_stands_out(struct text body, struct text span)
{
    return text_has(span, '.') || (span.bytes > body.bytes && is_one_of(span.bytes[-1], "[(<") &&
                                   is_one_of(*text_end(span), "])>"));
}

#endif

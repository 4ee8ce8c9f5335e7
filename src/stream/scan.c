#include "stream/scan.h"

#include "read/parser.h"

/* Whether a terminal's colour code, such as ESC[1;32m, ends just before this place. */
static bool follows_colour(const struct scanner *scanner, const char *at)
{
    enum { CODE_LIMIT = 24 };
    const char *code = at - 1;
    if (*code != 'm')
        return false;
    while (code > scanner->line.bytes && at - code < CODE_LIMIT &&
           (is_digit(code[-1]) || code[-1] == ';'))
        code--;
    return code - scanner->line.bytes >= 2 && code[-1] == '[' && code[-2] == '\x1b';
}

/* Whether text from here on is not the rest of a longer word or number. */
static bool starts_word(const struct scanner *scanner, const char *at)
{
    const ptrdiff_t before = at - scanner->line.bytes;
    if (before == 0 || !is_word_character(*at))
        return true;
    if (is_word_character(at[-1]))
        return follows_colour(scanner, at);
    return !(is_digit(*at) && (at[-1] == '.' || at[-1] == '-') && before >= 2 && is_digit(at[-2]));
}

/* The start of a name that stands just before this place, if take_name takes it; else NULL. */
static const char *name_before(const struct scanner *scanner, const char *floor, const char *at,
                               bool (*take_name)(struct cursor *, int32_t *))
{
    enum { GAP_LIMIT = 3, NAME_LIMIT = sizeof "Wednesday" - 1 };
    const char *end = at;
    while (end > floor && at - end < GAP_LIMIT && (end[-1] == ' ' || end[-1] == ','))
        end--;
    const char *start = end;
    while (start > floor && end - start < NAME_LIMIT && is_letter(start[-1]))
        start--;
    int32_t number;
    return end < at && take_name(&(struct cursor){start, end}, &number) &&
                   starts_word(scanner, start)
               ? start
               : NULL;
}

/*
 * Every timestamp of the default reader has a first number. Given that, returns where such a
 * timestamp would start, or NULL.
 */
static const char *start_from_number(const struct scanner *scanner, const char *floor,
                                     const struct cursor *number, size_t digits)
{
    const char next = to_upper(peek(number, digits));
    if (digits > 2)
        return (digits == 4 ? next == '-' || next == 'W' : next == 'T') ? number->at : NULL;
    if (next != ' ' && next != '/' && next != '-')
        return NULL;

    struct cursor after = {number->at + digits + 1, number->end};
    int32_t month;
    if (take_month_name(&after, &month)) {
        const char *weekday = name_before(scanner, floor, number->at, take_weekday_name);
        return weekday ? weekday : number->at;
    }
    const char *month_start = name_before(scanner, floor, number->at, take_month_name);
    return month_start ? name_before(scanner, floor, month_start, take_weekday_name) : NULL;
}

static bool may_start(const struct input_format *format, char first)
{
    if (format->type != INPUT_PATTERN)
        return format->type == INPUT_SYSLOG ? is_letter(first) : is_digit(first);
    /* A hyphen before a number is far likelier a dash than a minus. */
    const struct item *item = &format->pattern.items[0];
    return !is_space(first) && (!is_sign(first) || item->field == FIELD_TEXT ||
                                item->field == FIELD_OFFSET || item->sign_rule == SIGN_ALWAYS);
}

static enum scan_result try_at(struct scanner *scanner, const struct input_format *format,
                               const char *floor, const char *at, struct text *span,
                               struct value *value, struct problem *problem)
{
    const char *end = text_end(scanner->line);
    if (!may_start(format, *at))
        return SCAN_ENDED;
    if (format->type == INPUT_AUTO) {
        const struct cursor number = {at, end};
        at = start_from_number(scanner, floor, &number, digits_at(&number, 0));
        if (!at)
            return SCAN_ENDED;
    }
    span->bytes = at;
    problem->probing = true;
    const bool ok = read_embedded(scanner->reader, format, text_between(at, end), value,
                                  &span->length, problem);
    problem->probing = false;
    if (span->length == 0)
        return SCAN_ENDED;
    scanner->at = text_end(*span);
    return ok ? SCAN_FOUND : SCAN_UNRESOLVED;
}

enum scan_result scanner_next(struct scanner *scanner, struct text *span, struct value *value,
                              struct problem *problem)
{
    const struct reader *reader = scanner->reader;
    const struct input_format *formats = reader->format_count ? reader->formats : &input_auto;
    const size_t count = reader->format_count ? reader->format_count : 1;
    const char *const floor = scanner->at;
    const char *const end = text_end(scanner->line);
    for (const char *at = floor; at < end; at++) {
        if (reader->format_count == 0 && !is_digit(*at))
            continue;
        if (!starts_word(scanner, at))
            continue;
        for (size_t i = 0; i < count; i++) {
            const enum scan_result result =
                try_at(scanner, &formats[i], floor, at, span, value, problem);
            if (result != SCAN_ENDED)
                return result;
        }
    }
    scanner->at = end;
    return SCAN_ENDED;
}

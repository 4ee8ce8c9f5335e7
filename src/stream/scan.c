#include "stream/scan.h"

#include "read/parser.h"

#include <string.h>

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
static const char *name_before(const struct scanner *scanner, const char *at,
                               bool (*take_name)(struct cursor *, int32_t *))
{
    enum { GAP_LIMIT = 3, NAME_LIMIT = sizeof "Wednesday" - 1 };
    const char *end = at;
    while (end > scanner->floor && at - end < GAP_LIMIT && (end[-1] == ' ' || end[-1] == ','))
        end--;
    const char *start = end;
    while (start > scanner->floor && end - start < NAME_LIMIT && is_letter(start[-1]))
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
static const char *start_from_number(const struct scanner *scanner, const char *at)
{
    const struct cursor *number = &(struct cursor){at, text_end(scanner->line)};
    const size_t digits = digits_at(number, 0);
    const char next = to_upper(peek(number, digits));
    if (digits > 2)
        return (digits == 4 ? next == '-' || next == 'W' : next == 'T') ? number->at : NULL;
    if (next != ' ' && next != '/' && next != '-')
        return NULL;

    struct cursor after = {number->at + digits + 1, number->end};
    int32_t month;
    if (take_month_name(&after, &month)) {
        const char *weekday = name_before(scanner, number->at, take_weekday_name);
        return weekday ? weekday : number->at;
    }
    const char *month_start = name_before(scanner, number->at, take_month_name);
    return month_start ? name_before(scanner, month_start, take_weekday_name) : NULL;
}

/* Sixteen bytes, which the compiler works on at once with what the target always has. */
typedef int8_t block __attribute__((vector_size(16)));

static ALWAYS_INLINE block block_at(const char *bytes)
{
    block loaded;
    memcpy(&loaded, bytes, sizeof loaded);
    return loaded;
}

/* Whether a digit and then one of "-:Tt" start in the block, at one of its first places. */
static ALWAYS_INLINE bool block_has_joint(const char *at, int8_t places)
{
    const block place = {0, 1, 2, 3, 4, 5, 6, 7, 8, 9, 10, 11, 12, 13, 14, 15};
    const block digit = block_at(at);
    const block joint = block_at(at + 1);
    const block found = (digit > '0' - 1) & (digit < '9' + 1) & (place < places) &
                        ((joint == '-') | (joint == ':') | ((joint | 0x20) == 't'));
    uint64_t halves[2];
    memcpy(halves, &found, sizeof halves);
    return (halves[0] | halves[1]) != 0;
}

/*
 * Every timestamp of the default reader has such a joint soon after its first number. Moves *at
 * to the next stretch that may hold that number, and returns the stretch's end.
 */
static const char *next_stretch(const char **at, const char *end)
{
    enum { JOINT_REACH = 48 };
    const ptrdiff_t size = sizeof(block);
    const char *next = *at;
    while (end - next > size && !block_has_joint(next, sizeof(block)))
        next += size;
    if (end - next <= size && !block_has_joint(next, (int8_t)(end - next)))
        return *at = end;
    if (next - *at > JOINT_REACH)
        *at = next - JOINT_REACH;
    return end - next > size ? next + size : end;
}

const char *scanner_candidate(struct scanner *scanner)
{
    const char *const end = text_end(scanner->line);
    for (const char *at = scanner->at; at < end;) {
        for (const char *stop = next_stretch(&at, end); at < stop; at++) {
            const char *start =
                is_digit(*at) && starts_word(scanner, at) ? start_from_number(scanner, at) : NULL;
            if (start) {
                scanner->at = at + 1;
                return start;
            }
        }
    }
    scanner->at = end;
    return NULL;
}

/* Where a timestamp in this format would start, given a word that starts here; or NULL. */
static const char *start_in_format(const struct scanner *scanner, const struct input_format *format,
                                   const char *at)
{
    if (format->type == INPUT_AUTO)
        return is_digit(*at) ? start_from_number(scanner, at) : NULL;
    if (format->type != INPUT_PATTERN)
        return (format->type == INPUT_SYSLOG ? is_letter(*at) : is_digit(*at)) ? at : NULL;
    /* A hyphen before a number is far likelier a dash than a minus. */
    const struct item *item = &format->pattern.items[0];
    const bool takes_sign =
        item->field == FIELD_TEXT || item->field == FIELD_OFFSET || item->sign_rule == SIGN_ALWAYS;
    return !is_space(*at) && (!is_sign(*at) || takes_sign) ? at : NULL;
}

static enum scan_result try_at(struct scanner *scanner, const struct input_format *format,
                               const char *start, struct text *span, struct value *value,
                               struct problem *problem)
{
    span->bytes = start;
    problem->probing = true;
    const bool ok =
        read_embedded(scanner->reader, format, text_between(start, text_end(scanner->line)), value,
                      &span->length, problem);
    problem->probing = false;
    if (span->length == 0)
        return SCAN_ENDED;
    scanner_pass(scanner, text_end(*span));
    return ok ? SCAN_FOUND : SCAN_UNRESOLVED;
}

enum scan_result scanner_next(struct scanner *scanner, struct text *span, struct value *value,
                              struct problem *problem)
{
    const struct reader *reader = scanner->reader;
    enum scan_result result = SCAN_ENDED;
    if (reader->format_count == 0) {
        for (const char *start; result == SCAN_ENDED && (start = scanner_candidate(scanner));)
            result = try_at(scanner, &input_auto, start, span, value, problem);
        return result;
    }
    while (result == SCAN_ENDED && scanner->at < text_end(scanner->line)) {
        const char *at = scanner->at++;
        for (size_t i = 0;
             result == SCAN_ENDED && i < reader->format_count && starts_word(scanner, at); i++) {
            const char *start = start_in_format(scanner, &reader->formats[i], at);
            if (start)
                result = try_at(scanner, &reader->formats[i], start, span, value, problem);
        }
    }
    return result;
}

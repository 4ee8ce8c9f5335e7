#include "find/scan/scan.h"

#include "base/colour.h"
#include "find/scan/start.h"
#include "read/parts/parser.h"
#include "read/parts/trial.h"
#include "read/text/timestamp.h"

/*
 * A look-alike that is no valid date is passed over, but not a timestamp that has no one
 * meaning.
 */
static bool is_timestamp(const struct match *match, const struct problem *problem)
{
    return match->is_valid || (match->span.length > 0 && (problem->kind == PROBLEM_UNRESOLVED ||
                                                          problem->kind == PROBLEM_SYSTEM));
}

/* Where a line's first number is, past what dmesg puts before it: "<6>[    ". */
static const char *opening_of(struct text line)
{
    struct cursor cursor = cursor_over(line);
    if (looks_like(&cursor, "<9") && peek(&cursor, 1 + digits_at(&cursor, 1)) == '>')
        cursor.at += 2 + digits_at(&cursor, 1);
    do
        take_colours(&cursor);
    while (take_one_of(&cursor, " \t[("));
    return cursor.at;
}

/* Spares most words the cost of a parser. Any number could be a count, so only one place is tried.
 */
static bool may_start(const struct scanner *scanner, const struct input_format *format,
                      struct cursor cursor)
{
    enum { WORDS_REACH = 40 };
    if (format_is_axis(format))
        return scanner->is_at_key || cursor.at == opening_of(scanner->line);
    const char first = *cursor.at;
    if (format->name && is_digit(first))
        return format->read != input_syslog.read;
    /* A zone, a weekday and a month may stand before the first digit. */
    if (format->name) {
        size_t before_digit = 0;
        while (before_digit < WORDS_REACH && !is_digit(peek(&cursor, before_digit)))
            before_digit++;
        return format->subject != READS_NUMBERS && before_digit < WORDS_REACH &&
               (is_letter(first) || (unsigned char)first >= 0xc0);
    }
    /* A hyphen before a number is far likelier a dash than a minus. */
    const struct item *item = &format->pattern.items[0];
    if (item->field <= FIELD_EPOCH)
        return is_digit(first) || (is_sign(first) && item->sign_rule == SIGN_ALWAYS);
    return !is_space(first) &&
           (!is_sign(first) || item->field == FIELD_TEXT || item->field == FIELD_OFFSET);
}

static const struct input_format *format_at(const struct reader *reader, size_t i)
{
    if (reader->format_count > 0)
        return i < reader->format_count ? &reader->formats[i] : NULL;
    return i == 0 ? &input_auto : NULL;
}

/* Of equally long readings, the first that is valid wins. */
static struct match read_longest(const struct scanner *scanner, const char *at, struct value *value,
                                 struct problem *problem)
{
    const struct text text = text_between(at, text_end(scanner->line));
    struct match best = {.span = {at, 0}};
    const struct input_format *best_format = NULL;
    const struct input_format *last_format = NULL;
    const struct input_format *format;
    for (size_t i = 0; (format = format_at(scanner->reader, i)); i++) {
        if (!may_start(scanner, format, cursor_over(text)))
            continue;
        const struct match match =
            read_embedded(scanner->reader, format, scanner->line, at, value, problem);
        last_format = format;
        if (match.span.length > best.span.length ||
            (match.span.length == best.span.length && match.is_valid && !best.is_valid)) {
            best = match;
            best_format = format;
        }
    }
    return best_format && best_format != last_format
               ? read_embedded(scanner->reader, best_format, scanner->line, at, value, problem)
               : best;
}

static struct match read_with_weekday(const struct scanner *scanner, const char *at,
                                      struct value *value, struct problem *problem)
{
    const struct match whole = read_longest(scanner, at, value, problem);
    struct cursor cursor = {at, text_end(scanner->line)};
    int32_t weekday;
    if (whole.span.length > 0 || !is_letter(*at) || !take_weekday_name(&cursor, &weekday))
        return whole;

    const struct text name = text_between(at, cursor.at);
    take(&cursor, ',');
    for (size_t length; (length = space_length(rest_of(&cursor))) > 0;)
        cursor.at += length;
    if (cursor.at == text_end(name) || at_end(&cursor) || cursor.at - at > VALUE_LENGTH_LIMIT)
        return whole;
    struct match rest = read_longest(scanner, cursor.at, value, problem);
    if (!rest.is_valid || !rest.has_date || rest.has_weekday ||
        day_to_weekday(scanner->reader->context->calendar, rest.day) != weekday)
        return whole;
    rest.span = text_between(at, text_end(rest.span));
    struct spelling *spelling = scanner->reader->spelling;
    if (spelling && spelling->count > 0) {
        spelling->text = rest.span;
        spelling_add(spelling, (struct field_span){FIELD_WEEKDAY_NAME, PAD_NONE, name});
    }
    return rest;
}

/* Tries the starts of an anchor from the leftmost. */
static struct match read_anchored(const struct scanner *scanner, const char *anchor,
                                  struct value *value, struct problem *problem)
{
    const char *starts[START_LIMIT];
    for (size_t count = starts_for_anchor(scanner->line, scanner->floor, anchor, starts); count > 0;
         count--) {
        const char *start = starts[count - 1];
        const char *weekday =
            leading_word_before(scanner->reader, scanner->line, scanner->floor, start);
        struct match named = {.span = {start, 0}};
        if (weekday) {
            named = read_with_weekday(scanner, weekday, value, problem);
            if (named.span.length > 0 && text_end(named.span) <= anchor)
                continue;
            if (is_timestamp(&named, problem))
                return named;
        }
        const struct match match = read_longest(scanner, start, value, problem);
        /* Before a date in numbers, a day's name that does not agree is just a word. */
        if (match.is_valid && named.span.length > 0 &&
            digits_at(&(struct cursor){start, anchor + 4}, 0) < 4) {
            note(scanner->reader->context->notes,
                 "'%.*s' is left as it is, since that date is a %s", (int)named.span.length,
                 named.span.bytes,
                 weekday_name(day_to_weekday(scanner->reader->context->calendar, match.day)));
            problem->kind = PROBLEM_INVALID;
            return named;
        }
        if (match.span.length > 0 && text_end(match.span) > anchor)
            return match;
    }
    return (struct match){.span = {anchor, 0}};
}

/* A longer timestamp of the default reader that overlaps what a format took; else an empty text. */
static struct text longer_timestamp(const struct scanner *scanner, struct text span)
{
    enum { REACH = 40 };
    struct trial trial;
    trial_open(&trial, scanner->reader);
    trial.reader.format_count = 0;
    trial.reader.history = NULL;
    const char *line_end = text_end(scanner->line);
    const char *end = line_end - text_end(span) > REACH ? text_end(span) + REACH : line_end;
    struct scanner other = scanner_over(&trial.reader, scanner->line);
    other.floor = scanner->floor;
    for (const char *at = span.bytes; (at = next_anchor(other.rule, at, end)) < end; at++) {
        struct value value;
        const struct match match = read_anchored(&other, at, &value, &trial.problem);
        if (is_timestamp(&match, &trial.problem) && match.span.length > span.length &&
            match.span.bytes < text_end(span) && text_end(match.span) > span.bytes)
            return match.span;
    }
    return (struct text){span.bytes, 0};
}

struct match scanner_read_at(const struct scanner *scanner, const char *at, struct value *value,
                             struct problem *problem)
{
    const struct match match = read_with_weekday(scanner, at, value, problem);
    const bool is_a_part = scanner->reader->format_count > 0 && match.span.length > 0 &&
                           longer_timestamp(scanner, match.span).length > 0;
    return is_a_part ? (struct match){.span = {at, 0}} : match;
}

static struct match next_by_default(struct scanner *scanner, struct value *value,
                                    struct problem *problem)
{
    const char *const end = text_end(scanner->line);
    for (const char *anchor; (anchor = next_anchor(scanner->rule, scanner->at, end)) < end;) {
        const struct match match = read_anchored(scanner, anchor, value, problem);
        scanner->at = anchor + 1;
        if (is_timestamp(&match, problem))
            return match;
        if (match.span.length > 0 && text_end(match.span) > anchor)
            scanner_pass(scanner, text_end(match.span));
    }
    return (struct match){.span = {end, 0}};
}

/* With several formats, one that starts inside a match may reach further. */
static bool longer_one_starts_inside(const struct scanner *scanner, struct text span)
{
    struct trial trial;
    struct scanner other = *scanner;
    if (scanner->reader->format_count < 2)
        return false;
    trial_open(&trial, scanner->reader);
    other.reader = &trial.reader;
    for (const char *at = span.bytes + 1; at < text_end(span); at++) {
        struct value value;
        const struct match match = starts_word(scanner->line, at)
                                       ? read_longest(&other, at, &value, &trial.problem)
                                       : (struct match){0};
        if (match.is_valid && match.span.length > span.length)
            return true;
    }
    return false;
}

static struct match next_by_formats(struct scanner *scanner, struct value *value,
                                    struct problem *problem)
{
    const char *const end = text_end(scanner->line);
    for (const char *anchor; (anchor = next_anchor(scanner->rule, scanner->at, end)) < end;) {
        if (anchor - scanner->at > VALUE_LENGTH_LIMIT)
            scanner->at = anchor - VALUE_LENGTH_LIMIT;
        while (scanner->at <= anchor) {
            const char *at = scanner->at++;
            if (!starts_word(scanner->line, at))
                continue;
            const struct match match = scanner_read_at(scanner, at, value, problem);
            if (is_timestamp(&match, problem) && !longer_one_starts_inside(scanner, match.span))
                return match;
        }
    }
    return (struct match){.span = {end, 0}};
}

enum scan_result scanner_next(struct scanner *scanner, struct text *span, struct value *value,
                              struct problem *problem)
{
    const bool was_probing = problem->probing;
    problem->probing = true;
    const struct match match = scanner->rule.type == ANCHOR_DEFAULT
                                   ? next_by_default(scanner, value, problem)
                                   : next_by_formats(scanner, value, problem);
    problem->probing = was_probing;
    *span = match.span;
    scanner_pass(scanner, text_end(*span));
    return span->length == 0 ? SCAN_ENDED : match.is_valid ? SCAN_FOUND : SCAN_UNRESOLVED;
}

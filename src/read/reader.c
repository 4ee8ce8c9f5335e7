#include "read/reader.h"

#include "read/common.h"
#include "read/compound.h"
#include "read/count.h"
#include "read/match.h"
#include "read/point.h"
#include "read/spelled.h"

#include <string.h>

/*
 * Copies text with typographic minus signs, hyphens and spaces made plain, so that the parsers
 * know only ASCII, and an offset into the copy counts characters.
 */
static struct text make_plain(struct parser *parser, struct text text, char *copy)
{
    size_t length = 0;
    for (const char *at = text.bytes; at < text_end(text);) {
        uint32_t code;
        const size_t size = text_character(text_between(at, text_end(text)), &code);
        const bool is_minus = code == 0x2212 || (code >= 0x2010 && code <= 0x2013);
        const bool is_blank =
            code == 0xa0 || code == 0x2009 || code == 0x200b || code == 0x202f || code == 0xfeff;
        if (is_minus)
            note(parser, TRAIT_WIDE_MINUS);
        copy[length++] = (char)(is_minus ? '-' : is_blank ? ' ' : code < 0x80 ? *at : '?');
        at += size ? size : 1;
    }
    return (struct text){copy, length};
}

static bool is_ascii(struct text text)
{
    uint64_t all = 0;
    size_t i = 0;
    for (uint64_t word; i + sizeof word <= text.length; i += sizeof word)
        all |= *(uint64_t *)memcpy(&word, text.bytes + i, sizeof word);
    for (; i < text.length; i++)
        all |= (unsigned char)text.bytes[i];
    return (all & 0x8080808080808080U) == 0;
}

static bool read_in_format(struct parser *parser, const struct input_format *format,
                           struct value *value)
{
    value->type = VALUE_POINT;
    switch (format->type) {
    case INPUT_PATTERN:
        return read_by_pattern(parser, &format->pattern, &value->start);
    case INPUT_COUNT:
        return read_count(parser, format->scale, &value->start);
    case INPUT_SYSLOG:
        return read_syslog(parser, &value->start);
    default:
        return parser->embedded ? read_embedded_point(parser, &value->start)
                                : read_any_value(parser, value);
    }
}

static bool check_kind(const struct reader *reader, const struct value *value,
                       struct problem *problem)
{
    if (!reader->has_kind || value_kind(value) == reader->kind)
        return true;
    (void)value_refuse(value, "--kind asks for ", problem);
    problem_add(problem, "%s", kind_names[reader->kind]);
    problem->kind = PROBLEM_INVALID;
    return false;
}

static bool try_format(const struct reader *reader, const struct input_format *format,
                       struct text text, struct value *value, struct problem *problem)
{
    struct parser parser = parser_over(reader, text, problem);
    char plain[VALUE_LENGTH_LIMIT];
    if (format->type != INPUT_PATTERN && !is_ascii(text)) {
        text = make_plain(&parser, text, plain);
        parser.origin = parser.unfit_at = plain;
    }
    parser.cursor = cursor_over(text_trim(text));
    if (rest_of(&parser.cursor).length != text.length)
        note_at(&parser, TRAIT_PADDED, text.bytes);
    return read_in_format(&parser, format, value) && check_kind(reader, value, problem);
}

bool read_value(const struct reader *reader, struct text text, struct value *value,
                struct problem *problem)
{
    if (text.length > VALUE_LENGTH_LIMIT)
        return FAIL(problem, PROBLEM_SYNTAX, "too long: the limit for a value is 1,024 bytes");
    if (text_trim(text).length == 0)
        return FAIL(problem, PROBLEM_SYNTAX, "the value is empty; is a variable unset?");
    if (memchr(text.bytes, '\0', text.length))
        return FAIL(problem, PROBLEM_SYNTAX,
                    "has a NUL byte; if this is UTF-16, save it with a byte-order mark");

    if (try_format(reader, reader->format_count ? reader->formats : &input_auto, text, value,
                   problem))
        return true;
    for (size_t i = 1; i < reader->format_count; i++) {
        struct problem other;
        other.probing = problem->probing;
        if (try_format(reader, &reader->formats[i], text, value, &other))
            return true;
        keep_better_problem(problem, &other);
    }
    return false;
}

bool read_padded_value(const struct reader *reader, struct text text, struct value *value,
                       struct problem *problem)
{
    value->type = VALUE_POINT;
    return (reader_takes_common(reader) && text.length > 0 &&
            read_common(reader, text.bytes, &value->start) == text.length) ||
           read_value(reader, text, value, problem);
}

bool read_embedded(const struct reader *reader, const struct input_format *format, struct text text,
                   struct value *value, size_t *length, struct problem *problem)
{
    value->type = VALUE_POINT;
    *length = reader_takes_common(reader) ? read_common(reader, text.bytes, &value->start) : 0;
    if (*length > 0 &&
        common_stands_alone(reader, (struct text){text.bytes, *length}, text_end(text)))
        return true;

    /* The window bounds the work for each start, and shows what follows the longest value. */
    enum { WINDOW = VALUE_LENGTH_LIMIT + 8 };
    text.length = text.length < WINDOW ? text.length : WINDOW;
    struct parser parser = parser_over(reader, text, problem);
    parser.embedded = true;

    const bool ok = read_in_format(&parser, format, value) && check_kind(reader, value, problem);
    *length = (size_t)(parser.cursor.at - text.bytes);
    if (*length > VALUE_LENGTH_LIMIT ||
        (!ok && problem->kind != PROBLEM_UNRESOLVED && problem->kind != PROBLEM_SYSTEM))
        *length = 0;
    return ok && *length > 0;
}

bool text_conforms(const struct reader *reader, struct text text, enum profile profile)
{
    struct reader strict = *reader;
    strict.profile = profile;
    strict.format_count = 0;
    strict.keeps_truncated = true;
    struct problem problem;
    problem.probing = true;
    struct value value;
    return read_value(&strict, text, &value, &problem);
}

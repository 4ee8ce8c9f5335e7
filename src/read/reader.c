#include "read/reader.h"

#include "read/spelled/date.h"
#include "read/words/near_miss.h"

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
        const bool is_wide_space =
            code == 0xa0 || code == 0x2009 || code == 0x200b || code == 0x202f || code == 0xfeff;
        if (is_minus)
            add_trait(parser, TRAIT_WIDE_MINUS);
        copy[length++] = (char)(is_minus                        ? '-'
                                : is_wide_space                 ? ' '
                                : code == 0xb5 || code == 0x3bc ? 'u'
                                : code < 0x80                   ? *at
                                                                : '?');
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

/* The place in the text that a place in its plain copy stands for. */
static const char *original_place(struct text text, size_t characters)
{
    const char *at = text.bytes;
    for (uint32_t code; characters > 0; characters--) {
        const size_t size = text_character(text_between(at, text_end(text)), &code);
        at += size ? size : 1;
    }
    return at;
}

static struct text original_text(struct text text, const char *copy, struct text part)
{
    return text_between(original_place(text, (size_t)(part.bytes - copy)),
                        original_place(text, (size_t)(text_end(part) - copy)));
}

static bool read_plain(struct parser *parser, const struct input_format *format, struct text text,
                       struct value *value)
{
    struct spelling *spelling = parser->reader->spelling;
    if (spelling) {
        spelling->count = 0;
        spelling->format = NULL;
    }
    parser->origin = text.bytes;
    parser->cursor = cursor_over(format->subject == READS_PATHS ? text : text_trim(text));
    if (rest_of(&parser->cursor).length != text.length)
        add_trait_at(parser, TRAIT_PADDED, text.bytes);
    value->type = VALUE_POINT;
    return format->read(parser, format, value) &&
           check_kind(parser->reader, value, parser->problem);
}

/* Old mail may have comments and spaces between any two parts of its date. */
NEVER_INLINE static bool read_obsolete_mail(const struct reader *reader, struct text text,
                                            struct value *value)
{
    char copy[VALUE_LENGTH_LIMIT];
    struct problem problem = {.probing = true};
    struct draft draft = {.has_marks = true};
    struct parser parser = parser_over(reader, without_mail_comments(text, copy), &problem);
    value->type = VALUE_POINT;
    return take_spelled(&parser, &draft) && parser_finish(&parser) && draft.mail == TRUE_MAIL &&
           draft_to_point(&parser, &draft, &value->start) && check_kind(reader, value, &problem);
}

NEVER_INLINE static bool read_made_plain(struct parser *parser, const struct input_format *format,
                                         struct text text, struct value *value)
{
    char plain[VALUE_LENGTH_LIMIT];
    parser->origin = parser->cursor.at = plain;
    if (!read_plain(parser, format, make_plain(parser, text, plain), value))
        return false;
    struct spelling *spelling = parser->reader->spelling;
    if (spelling && spelling->count > 0) {
        spelling->text = original_text(text, plain, spelling->text);
        for (size_t i = 0; i < spelling->count; i++)
            spelling->marks[i].text = original_text(text, plain, spelling->marks[i].text);
    }
    return true;
}

static bool try_format(const struct reader *reader, const struct input_format *format,
                       struct text text, struct value *value, struct problem *problem)
{
    struct parser parser = parser_over(reader, text, problem);
    if (format->subject == READS_PATHS)
        return read_plain(&parser, format, text, value);
    if (text.length > VALUE_LENGTH_LIMIT)
        return FAIL(problem, PROBLEM_SYNTAX, "too long: the limit for a value is 1,024 bytes");
    if (format->name && !is_ascii(text) ? read_made_plain(&parser, format, text, value)
                                        : read_plain(&parser, format, text, value))
        return true;
    return format->subject == READS_ANYTHING && problem->kind == PROBLEM_SYNTAX &&
           text_has(text, ' ') && read_obsolete_mail(reader, text, value);
}

bool read_value(const struct reader *reader, struct text text, struct value *value,
                struct problem *problem)
{
    value->home = NULL;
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
    if (reader->format_count == 0 && reader->profile == PROFILE_NONE)
        explain_near_miss(text, problem);
    return false;
}

struct match read_embedded(const struct reader *reader, const struct input_format *format,
                           struct text text, struct value *value, struct problem *problem)
{
    /* The window bounds the work for each start, and shows what follows the longest value. */
    enum { WINDOW = VALUE_LENGTH_LIMIT + 16 };
    text.length = text.length < WINDOW ? text.length : WINDOW;
    struct match match = {.span = {text.bytes, 0}};
    struct parser parser = parser_over(reader, text, problem);
    parser.where = reader->in_log ? IN_LOG : IN_SCAN;
    parser.match = &match;
    value->type = VALUE_POINT;
    value->home = NULL;
    const bool ok = format->read(&parser, format, value) && check_kind(reader, value, problem);
    if (parser.cursor.at - text.bytes <= VALUE_LENGTH_LIMIT &&
        (ok || problem->kind != PROBLEM_SYNTAX)) {
        match.span = text_between(text.bytes, parser.cursor.at);
        match.is_valid = ok;
    }
    return match;
}

unsigned profiles_of(const struct reader *reader, struct text text)
{
    struct reader strict = *reader;
    strict.format_count = 0;
    strict.keeps_truncated = true;
    strict.has_pivot = strict.in_log = false;
    strict.spelling = NULL;
    unsigned profiles = 0;
    for (strict.profile = 0; strict.profile < PROFILE_NONE; strict.profile++) {
        struct problem problem;
        problem.probing = true;
        struct value value;
        profiles |= (unsigned)read_value(&strict, text, &value, &problem) << strict.profile;
    }
    return profiles;
}

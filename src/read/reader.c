#include "read/reader.h"

#include "read/excerpt.h"
#include "read/schedule/formats.h"
#include "read/start.h"
#include "read/text/mail.h"
#include "read/text/timestamp.h"

#include <string.h>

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

static bool read_plain(struct parser *parser, const struct input_format *format, struct text text,
                       struct value *value)
{
    struct spelling *spelling = parser->reader->spelling;
    if (spelling) {
        spelling->count = 0;
        spelling->format = NULL;
        spelling->axis = NULL;
    }
    parser->origin = text.bytes;
    parser->cursor = cursor_over(format->subject == READS_PATHS ? text : text_trim(text));
    if (rest_of(&parser->cursor).length != text.length)
        add_trait_at(parser, TRAIT_PADDED, text.bytes);
    value->type = VALUE_POINT;
    if (format->subject == READS_SCHEDULES &&
        !require_real_calendar(calendar_of(parser), "a schedule", "; use a repeat, R/START/STEP",
                               parser->problem))
        return false;
    return format->read(parser, format, value) &&
           check_kind(parser->reader, value, parser->problem);
}

/* Old mail may have comments and spaces between any two parts of its date. */
NEVER_INLINE static bool read_obsolete_mail(const struct reader *reader, struct text text,
                                            struct value *value)
{
    char copy[VALUE_LENGTH_LIMIT];
    struct problem problem = {.probing = true};
    struct parsed_fields parsed = {.has_spelling = true};
    struct parser parser = parser_over(reader, without_mail_comments(text, copy), &problem);
    value->type = VALUE_POINT;
    return take_timestamp(&parser, &parsed) && parsed.mail == TRUE_MAIL &&
           parsed_to_point(&parser, &parsed, &value->start) && check_kind(reader, value, &problem);
}

NEVER_INLINE static bool read_made_plain(struct parser *parser, const struct input_format *format,
                                         struct text text, struct value *value)
{
    struct excerpt plain;
    plain.length = 0;
    parser->origin = parser->cursor.at = plain.bytes;
    if (excerpt_add_value(&plain, text))
        add_trait(parser, TRAIT_WIDE_MINUS);
    if (!read_plain(parser, format, excerpt_text(&plain), value))
        return false;
    excerpt_restore(&plain, parser->reader->spelling);
    return true;
}

static bool read_by_format(const struct reader *reader, const struct input_format *format,
                           struct text text, struct value *value, struct problem *problem)
{
    struct parser parser = parser_over(reader, text, problem);
    const bool is_long = text.length > VALUE_LENGTH_LIMIT;
    if (format->subject == READS_PATHS || (is_long && format->subject == READS_SCHEDULES))
        return read_plain(&parser, format, text, value);
    if (is_long)
        return FAIL(problem, PROBLEM_SYNTAX, "too long: the limit for a value is 1,024 bytes");
    return format->name && !text_is_ascii(text) ? read_made_plain(&parser, format, text, value)
                                                : read_plain(&parser, format, text, value);
}

/* For text that the default reader has refused. Where no schedule can be used, it only explains. */
NEVER_INLINE static bool read_unnamed_schedule(const struct reader *reader, struct text text,
                                               struct value *value, struct problem *problem)
{
    const struct input_format *format = schedule_format_of(text);
    if (format && reader->schedule && reader->profile == PROFILE_NONE)
        return read_by_format(reader, format, text, value, problem);
    if (format && reads_as_schedule(reader, format, text))
        problem_set(problem, PROBLEM_SYNTAX,
                    "this is a schedule, which is read by expand-repeat -i %s or by --in",
                    format->name);
    else if (reader->schedule && reads_as_schedule(reader, &input_systemd, text))
        problem_add(problem, "; for a systemd event add -i systemd");
    return false;
}

static bool try_format(const struct reader *reader, const struct input_format *format,
                       struct text text, struct value *value, struct problem *problem)
{
    if (read_by_format(reader, format, text, value, problem))
        return true;
    if (format->subject != READS_ANYTHING)
        return false;
    return (problem->kind == PROBLEM_SYNTAX && text.length <= VALUE_LENGTH_LIMIT &&
            text_has(text, ' ') && read_obsolete_mail(reader, text, value)) ||
           ((reader->schedule || !problem->probing) &&
            read_unnamed_schedule(reader, text, value, problem));
}

struct reader reader_for_settings(const struct reader *reader)
{
    struct reader plain = *reader;
    plain.profile = PROFILE_NONE;
    plain.has_kind = plain.keeps_truncated = plain.in_column = plain.in_log = false;
    plain.spelling = NULL;
    plain.name_study = NULL;
    plain.format_count = 0;
    return plain;
}

bool read_value(const struct reader *reader, struct text text, struct value *value,
                struct problem *problem)
{
    value->home = NULL;
    if (text_trim(text).length == 0)
        return FAIL(problem, PROBLEM_SYNTAX, "the value is empty; is a variable unset?");
    if (memchr(text.bytes, '\0', text.length))
        return FAIL(problem, PROBLEM_SYNTAX,
                    "has a NUL byte; after find -print0 add --null, and save UTF-16 with a "
                    "byte-order mark");

    if (try_format(reader, reader->format_count ? reader->formats : &input_auto, text, value,
                   problem))
        return true;
    for (size_t i = 1; i < reader->format_count; i++) {
        if (reader->formats[i - 1].is_name_format && problem->kind == PROBLEM_UNRESOLVED)
            return false;
        struct problem other;
        other.probing = problem->probing;
        if (try_format(reader, &reader->formats[i], text, value, &other))
            return true;
        if (reader->formats[i].is_name_format && other.kind == PROBLEM_UNRESOLVED)
            *problem = other;
        keep_better_problem(problem, &other);
    }

    return false;
}

static struct match match_text(const struct reader *reader, const struct input_format *format,
                               struct text text, char before, struct value *value,
                               struct problem *problem)
{
    struct match match = {.span = {text.bytes, 0}};
    struct parser parser = parser_over(reader, text, problem);
    parser.where = reader->in_log ? IN_LOG : IN_SCAN;
    parser.before = before;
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

static struct match match_excerpt(const struct reader *reader, const struct input_format *format,
                                  const struct excerpt *excerpt, char before, struct value *value,
                                  struct problem *problem)
{
    struct match match = match_text(reader, format, excerpt_text(excerpt), before, value, problem);
    match.span = excerpt_origin(excerpt, match.span);
    if (match.is_valid)
        excerpt_restore(excerpt, reader->spelling);
    if (match.is_valid && reader->spelling)
        reader->spelling->is_regular = false;
    return match;
}

/* How far a colour code or an escape may lie from the start of a timestamp that it is in. */
enum { MARKUP_REACH = 96 };

/* A colour code also ends a word, so the text is read both with and without it. */
NEVER_INLINE static struct match match_with_markup(const struct reader *reader,
                                                   const struct input_format *format,
                                                   struct text text, char before,
                                                   struct value *value, struct problem *problem)
{
    struct excerpt excerpt;
    excerpt.length = 0;
    excerpt_add_line(&excerpt, (struct text){text.bytes, text.length < 2 * (size_t)MARKUP_REACH
                                                             ? text.length
                                                             : 2 * (size_t)MARKUP_REACH});
    const struct match cleaned = match_excerpt(reader, format, &excerpt, before, value, problem);
    const struct match raw = match_text(reader, format, text, before, value, problem);
    const bool is_longer = cleaned.span.length > raw.span.length &&
                           cleaned.span.bytes == text.bytes &&
                           (!cleaned.goes_on || !raw.is_valid || !raw.has_time);
    return is_longer ? match_excerpt(reader, format, &excerpt, before, value, problem) : raw;
}

struct match read_embedded(const struct reader *reader, const struct input_format *format,
                           struct text line, const char *at, struct value *value,
                           struct problem *problem)
{
    /* The window bounds the work for each start, and shows what follows the longest value. */
    enum { WINDOW = VALUE_LENGTH_LIMIT + 16 };
    const size_t left = (size_t)(text_end(line) - at);
    const struct text text = {at, left < WINDOW ? left : WINDOW};
    const struct text head = {at, left < MARKUP_REACH ? left : MARKUP_REACH};
    if (text_has(head, '\x1b') || text_has(head, '\\'))
        return match_with_markup(reader, format, text, byte_before(line, at), value, problem);
    return match_text(reader, format, text, byte_before(line, at), value, problem);
}

struct match read_date_and_time(const struct reader *reader, struct text date, struct text time,
                                struct value *value, struct problem *problem)
{
    struct excerpt excerpt;
    excerpt.length = 0;
    excerpt_add_line(&excerpt, date);
    excerpt_add_byte(&excerpt, ' ', (struct text){time.bytes, 0});
    excerpt_add_line(&excerpt, time);
    return match_excerpt(reader, &input_auto, &excerpt, '"', value, problem);
}

unsigned profiles_of(const struct reader *reader, struct text text)
{
    struct reader strict = *reader;
    strict.format_count = 0;
    strict.keeps_truncated = true;
    strict.has_pivot = strict.in_log = false;
    strict.spelling = NULL;
    strict.schedule = NULL;
    unsigned profiles = 0;
    for (strict.profile = 0; strict.profile < PROFILE_NONE; strict.profile++) {
        struct problem problem;
        problem.probing = true;
        struct value value;
        profiles |= (unsigned)read_value(&strict, text, &value, &problem) << strict.profile;
    }
    return profiles;
}

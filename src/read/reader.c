#include "read/reader.h"

#include "read/compound.h"
#include "read/iso/edtf.h"
#include "read/parts/excerpt.h"
#include "read/schedule/formats.h"
#include "read/text/mail.h"
#include "read/text/point.h"
#include "read/text/timestamp.h"

#include <string.h>

static bool read_auto(struct parser *parser, const struct input_format *format, struct value *value)
{
    (void)format;
    return parser->around->has_prose ? read_embedded_point(parser, &value->start)
                                     : read_any_value(parser, value);
}

const struct input_format input_auto = {"auto", .read = read_auto, .subject = READS_ANYTHING};

bool check_kind(const struct reader *reader, const struct value *value, struct problem *problem)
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
    if (!problem->probing)
        explain_edtf(text, problem);
    return (problem->kind == PROBLEM_SYNTAX && text.length <= VALUE_LENGTH_LIMIT &&
            text_has(text, ' ') && read_obsolete_mail(reader, text, value)) ||
           ((reader->schedule || !problem->probing) &&
            read_unnamed_schedule(reader, text, value, problem));
}

struct reader reader_for_settings(const struct reader *reader)
{
    struct reader plain = *reader;
    plain.profile = PROFILE_NONE;
    plain.has_kind = plain.keeps_truncated = plain.in_column = false;
    plain.is_among_others = true;
    plain.history = NULL;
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

unsigned profiles_of(const struct reader *reader, struct text text)
{
    struct reader strict = *reader;
    strict.format_count = 0;
    strict.keeps_truncated = true;
    strict.has_pivot = false;
    strict.history = NULL;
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

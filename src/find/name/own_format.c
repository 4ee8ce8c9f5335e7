#include "find/name/own_format.h"

#include "base/random_id.h"
#include "find/name/path.h"
#include "find/name/usual.h"
#include "read/count/count.h"
#include "read/count/epoch.h"
#include "read/parts/suffix.h"
#include "read/parts/trial.h"
#include "read/pattern/match.h"

/* An epoch is a whole number, with as many digits as one since 1973 has. */
static bool take_epoch(struct parser *parser, const struct input_format *format,
                       struct point *point)
{
    struct cursor *cursor = &parser->cursor;
    cursor->end = cursor->at + digits_at(cursor, 0);
    const struct count_scale *scale = epoch_scale_of(cursor);
    if (!scale || (scale != format->scale && !format->takes_any_epoch))
        return FAIL_SYNTAX(parser, "not an epoch");
    return read_count(parser, scale, point);
}

/* A hyphen before a number is no minus, and text may start anywhere but inside a number. */
static bool may_start(const struct input_format *format, struct text part, const char *at)
{
    const bool opens_with_text = !format->scale && format->pattern.items[0].field == FIELD_TEXT;
    return (starts_number_or_word(part, at) || (opens_with_text && !is_digit(*at))) &&
           !is_in_random_id(part, at);
}

static bool take_at(const struct parser *parser, const struct input_format *format, const char *at,
                    struct point *point, struct text *span)
{
    struct parser ahead = *parser;
    ahead.around = &name_context;
    ahead.cursor.at = at;
    const bool ok = format->scale ? take_epoch(&ahead, format, point)
                                  : read_by_pattern(&ahead, &format->pattern, point);
    *span = text_between(at, ahead.cursor.at);
    return ok;
}

/* Where the timestamp starts; NULL if no place, or more than one, reads as such. */
static const char *find_start(const struct parser *parser, const struct input_format *format)
{
    const struct text path = rest_of(&parser->cursor);
    struct problem probe = {.probing = true};
    struct parser probing = *parser;
    struct point first, point;
    struct text span;
    const char *found = NULL;
    const char *invalid = NULL;
    probing.problem = &probe;
    /* A pattern may start with the slash before a part. */
    for (struct text part = {text_end(path), 0}; !found && previous_part(path, &part);) {
        for (const char *at = part.bytes - (part.bytes > path.bytes); at < text_end(part); at++) {
            if (!may_start(format, path, at))
                continue;
            if (!take_at(&probing, format, at, &point, &span)) {
                invalid = !invalid && probe.kind != PROBLEM_SYNTAX ? at : invalid;
            } else if (!found) {
                found = at;
                first = point;
            } else if (!is_same_timestamp(&first, &point)) {
                (void)FAIL_AT(parser, at, PROBLEM_INVALID,
                              "--name-format fits two different dates in the name; add to it the "
                              "text that stands beside the right one");
                return NULL;
            }
        }
        /* A date that is at fault must not give way to that of a folder. */
        found = found ? found : invalid;
    }
    if (!found)
        problem_set(parser->problem, PROBLEM_SYNTAX,
                    "nothing in the name fits --name-format; to read other names too, give it "
                    "again or add -i name");
    return found;
}

/* Reads some of the path as -i name would. */
static bool read_as_usual(const struct parser *parser, struct text text, struct point *point)
{
    static const struct input_format usual = {.name = "name"};
    struct trial trial;
    struct value value;
    trial_open(&trial, parser->reader);
    struct parser other = parser_over(&trial.reader, text, &trial.problem);
    if (text.length == 0 || !read_file_name(&other, &usual, &value))
        return false;
    *point = value.start;
    return true;
}

/* An epoch is in UTC, and may be a day off. */
static day_number last_day_of(const struct point *point)
{
    return point_is_date(point) ? point_period_end(point) : point_day(point) + 1;
}

static bool reads_usual_too(const struct reader *reader)
{
    for (size_t i = 0; i < reader->format_count; i++)
        if (reader->formats[i].read == read_file_name)
            return true;
    return false;
}

/* %y%m%d also fits the clock of db-20260314-021015, so beside -i name it must not disagree. */
static bool check_against_usual(const struct parser *parser, const struct point *point)
{
    struct point usual;
    if (!reads_usual_too(parser->reader) ||
        !read_as_usual(parser, rest_of(&parser->cursor), &usual) ||
        (point_day(&usual) >= point_day(point) - 1 && point_day(&usual) <= last_day_of(point)))
        return true;
    return FAIL(parser->problem, PROBLEM_UNRESOLVED,
                "--name-format and -i name give different dates; if the format is right, leave out "
                "-i name, or else add to it the text that stands beside its timestamp");
}

/* 01-30-PM is not 01:30, and 103000Z is not local time. */
static bool check_suffix(const struct parser *parser, struct text span, const struct point *point)
{
    struct parser after = *parser;
    after.around = &name_context;
    after.cursor.at = text_end(span);
    if (point_is_date(point) || !point->is_local || !is_digit(text_end(span)[-1]) ||
        !(is_letter(peek(&after.cursor, 0)) || is_letter(peek(&after.cursor, 1))) ||
        !suffix_is_at(&after, after.cursor))
        return true;
    return FAIL(parser->problem, PROBLEM_INVALID,
                "the time goes on with AM, PM or a zone; add %%p or %%Z to --name-format, with the "
                "mark before it");
}

/*
 * A format that fits only the month of a date, or only the folder of a later file, would make a new
 * backup pass for an old one. Text at the format's end shows that it is meant to stop there.
 */
static bool check_rest(const struct parser *parser, struct text span, const struct point *point)
{
    const struct text path = rest_of(&parser->cursor);
    struct point usual;
    if (!is_word_character(text_end(span)[-1]))
        return true;
    if (!check_suffix(parser, span, point))
        return false;
    if (point->precision < UNIT_DAY
            ? read_as_usual(parser, text_between(span.bytes, text_end(path)), &usual)
            : read_as_usual(parser, parts_after(path, text_end(span)), &usual) &&
                  point_day(&usual) > last_day_of(point) + 1)
        return FAIL(
            parser->problem, PROBLEM_SYNTAX,
            "the name has a later or fuller date than --name-format reads; to use that, add "
            "-i name, or else end the format with the mark that follows it");
    return true;
}

bool read_name_by_format(struct parser *parser, const struct input_format *format,
                         struct value *value)
{
    const char *start = check_name_length(parser) ? find_start(parser, format) : NULL;
    struct text span;
    if (!start || !take_at(parser, format, start, &value->start, &span) ||
        !check_rest(parser, span, &value->start) || !check_against_usual(parser, &value->start))
        return false;
    spell_whole_path(parser, rest_of(&parser->cursor), NULL);
    if (parser->reader->name_study)
        parser->reader->name_study->dated_by = DATED_BY_NAME_FORMAT;
    return true;
}

bool find_pattern_in_name(const struct parser *parser, const struct pattern *pattern,
                          struct point *point, struct text *span)
{
    const struct input_format format = {.pattern = *pattern};
    const char *start = find_start(parser, &format);
    return start && take_at(parser, &format, start, point, span);
}

#include "find/name/own_format.h"

#include "find/name/path.h"
#include "find/name/usual.h"
#include "read/count/count.h"
#include "read/count/epoch.h"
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
    return starts_number_or_word(part, at) || (opens_with_text && !is_digit(*at));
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

/* %y%m%d also fits the clock of db-20260314-021015, so beside -i name it must not disagree. */
static bool check_against_usual(const struct parser *parser, const struct point *point)
{
    struct trial trial;
    struct reader *reader = &trial.reader;
    struct value usual;
    trial_open(&trial, parser->reader);
    while (reader->format_count > 0 && reader->formats->read != read_file_name) {
        reader->formats++;
        reader->format_count--;
    }
    struct parser other = parser_over(reader, rest_of(&parser->cursor), &trial.problem);
    /* An epoch is in UTC, and may be a day off. */
    if (reader->format_count == 0 || !read_file_name(&other, reader->formats, &usual) ||
        (point_day(&usual.start) >= point_day(point) - 1 &&
         point_day(&usual.start) <=
             (point_is_date(point) ? point_period_end(point) : point_day(point) + 1)))
        return true;
    return FAIL(parser->problem, PROBLEM_UNRESOLVED,
                "--name-format and -i name give different dates; if the format is right, leave out "
                "-i name, or else add to it the text that stands beside its timestamp");
}

bool read_name_by_format(struct parser *parser, const struct input_format *format,
                         struct value *value)
{
    const char *start = check_name_length(parser) ? find_start(parser, format) : NULL;
    struct text span;
    if (!start || !take_at(parser, format, start, &value->start, &span) ||
        !check_against_usual(parser, &value->start))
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

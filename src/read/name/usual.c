#include "read/name/usual.h"

#include "read/text/timestamp.h"

static bool is_same_reading(const struct point *a, const struct point *b)
{
    return point_compare_walls(a, b) == 0 && a->precision == b->precision && a->offset == b->offset;
}

/* A number starts after any other byte, and a word after any but a letter. */
static bool may_start(struct text part, const char *at)
{
    if (is_digit(*at))
        return at == part.bytes || !is_digit(at[-1]);
    return is_letter(*at) && (at == part.bytes || !is_letter(at[-1]));
}

static bool has_year_first(const struct parsed_fields *parsed)
{
    return parsed->year.at && parsed->year.at < parsed->middle.at && is_digit(*parsed->middle.at);
}

/*
 * Sets *count to how many timestamps one part of a path has: those whose date has numbers alone
 * with the year first, or else those of other forms. One may go on into the next parts, as
 * 2024/03/05 does.
 */
static bool read_part(struct parser *parser, struct text part, bool is_year_first,
                      struct point *point, size_t *count)
{
    const struct parser start = *parser;
    /* The 2026-05-08 in 03-Jan-2026-05-08-56 is no date. */
    const char *end_of_other = part.bytes;
    for (const char *at = part.bytes; at < text_end(part); at++) {
        struct parsed_fields parsed = {0};
        struct point found;
        if (!may_start(part, at))
            continue;
        *parser = start;
        parser->cursor.at = at;
        const bool is_taken = take_timestamp(parser, &parsed);
        if (!is_taken && parser->problem->kind == PROBLEM_SYNTAX)
            continue;
        if (is_year_first != has_year_first(&parsed)) {
            if (is_year_first &&
                (parsed.time[2].at || parsed.half_day.at || parsed_has_zone(&parsed)) &&
                !parsed.lacks_year)
                end_of_other = parser->cursor.at;
            continue;
        }
        if (parser->cursor.at <= end_of_other)
            continue;
        if (!is_taken || !parsed_to_point(parser, &parsed, &found))
            return false;
        if (++*count > 1 && !is_same_reading(point, &found))
            return FAIL_AT(parser, at, PROBLEM_INVALID, "the name has two different dates");
        *point = found;
        at = parser->cursor.at - 1;
    }
    return true;
}

bool read_file_name(struct parser *parser, const struct input_format *format, struct value *value)
{
    const struct text path = rest_of(&parser->cursor);
    size_t count = 0;
    parser->where = IN_NAME;
    for (const char *end = text_end(path); count == 0 && end > path.bytes;) {
        const char *start = end;
        while (start > path.bytes && start[-1] != '/')
            start--;
        const struct text part = text_between(start, end);
        if (!read_part(parser, part, true, &value->start, &count) ||
            (count == 0 && !read_part(parser, part, false, &value->start, &count)))
            return false;
        end = start - (start > path.bytes);
    }
    struct spelling *spelling = parser->reader->spelling;
    if (spelling && count > 0) {
        spelling->text = path;
        spelling->format = format->name;
        spelling->count = path.length <= VALUE_LENGTH_LIMIT ? spelling->count : 0;
    }
    return count > 0 || FAIL(parser->problem, PROBLEM_INVALID,
                             "the name has no date such as 2024-01-31 or 20240131; for the file's "
                             "own time use -i mtime");
}

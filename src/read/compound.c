#include "read/compound.h"

#include "core/add.h"
#include "read/parts/zone_name.h"
#include "read/text/point.h"
#include "read/words/duration.h"
#include "read/words/phrase.h"

#include <string.h>

static bool is_zone_name_part(char c)
{
    return c != '/' && is_zone_name_character(c);
}

/* The slash of an interval. With more than one, they are a date's. A zone's name has its own. */
static const char *find_slash(struct text text)
{
    const char *slash = NULL;
    bool in_brackets = false;
    if (!memchr(text.bytes, '/', text.length))
        return NULL;
    for (const char *at = text.bytes; at < text_end(text); at++) {
        in_brackets = *at == '[' || (in_brackets && *at != ']');
        struct cursor name = {at + 1, text_end(text)};
        if (is_one_of(*at, " (") && opens_zone_area(take_while(&name, is_letter)) &&
            peek(&name, 0) == '/') {
            while (take(&name, '/') && is_letter(peek(&name, 0)) && !looks_like(&name, "P9") &&
                   !looks_like(&name, "PT9"))
                at = text_end(take_while(&name, is_zone_name_part)) - 1;
        } else if (*at == '/' && !in_brackets) {
            if (slash)
                return NULL;
            slash = at;
        }
    }
    return slash;
}

/* Reads the text from the cursor up to end as a duration or a point. */
static bool read_half(struct parser *parser, const char *end, const struct point *start,
                      struct point *point, struct duration *duration)
{
    const struct text text = text_between(parser->cursor.at, end);
    const struct text trimmed = text_trim(text);
    if (trimmed.length != text.length)
        add_trait(parser, TRAIT_PADDED);
    parser->cursor = cursor_over(trimmed);
    if (trimmed.length == 0)
        return FAIL_SYNTAX(parser, "an interval needs a part on each side of its slash");
    if (opens_duration(trimmed))
        return read_duration(parser, duration);
    if (!read_point(parser, start, point))
        return false;
    struct spelling *spelling = parser->reader->spelling;
    if (spelling && spelling->count > 0 && !start)
        spelling->text = text_between(trimmed.bytes, text_end(spelling->text));
    if (point_kind(point) != KIND_DATETIME)
        add_trait_at(parser, TRAIT_SHORT_INTERVAL, trimmed.bytes);
    parser->cursor.at = parser->cursor.end;
    return parser_finish(parser);
}

/* Between two times alone, an end that is earlier on the clock is on the next day. */
static bool run_overnight(struct parser *parser, struct value *value)
{
    const struct context *context = parser->reader->context;
    const struct step one_day = {.days = 1};
    int order;
    if (value->shape != SHAPE_START_END || !value->start.time_only || !value->end.time_only ||
        value_is_truncated(value))
        return true;
    return point_compare(&value->start, &value->end, context, &order, parser->problem) &&
           (order <= 0 || point_add(&value->end, &one_day, context, parser->problem));
}

/* Two dots stand for the side that is open. */
static bool read_open_interval(struct parser *parser, const char *slash, struct value *value)
{
    const struct text start = text_between(parser->cursor.at, slash);
    const struct text end = text_between(slash + 1, parser->cursor.end);
    const bool has_start = !text_is(text_trim(start), "..");
    const struct text known = has_start ? start : end;
    if (value->type == VALUE_REPEAT)
        return FAIL_AT(parser, slash, PROBLEM_INVALID,
                       "a repeat needs a step; for one with no end write R/START/DURATION");
    if (text_is(text_trim(known), "..") || opens_duration(text_trim(known)))
        return FAIL_AT(parser, slash, PROBLEM_INVALID, "an interval needs a start or an end");
    value->shape = has_start ? SHAPE_OPEN_END : SHAPE_OPEN_START;
    add_trait_at(parser, TRAIT_OPEN_INTERVAL, slash);
    parser->cursor = cursor_over(known);
    return read_half(parser, text_end(known), NULL, has_start ? &value->start : &value->end,
                     &value->duration);
}

static bool read_interval(struct parser *parser, const char *slash, struct value *value)
{
    const char *end = parser->cursor.end;
    const struct text first = text_trim(text_between(parser->cursor.at, slash));
    const struct text last = text_trim(text_between(slash + 1, end));
    if (text_is(first, "..") || text_is(last, ".."))
        return read_open_interval(parser, slash, value);
    const bool duration_first = opens_duration(first);
    const bool duration_last = opens_duration(last);
    if (duration_first && duration_last)
        return FAIL_AT(parser, slash, PROBLEM_SYNTAX, "an interval needs a start or an end");
    value->shape = duration_first  ? SHAPE_DURATION_END
                   : duration_last ? SHAPE_START_DURATION
                                   : SHAPE_START_END;
    add_trait_at(parser, TRAIT_INTERVAL, slash);
    if (!read_half(parser, slash, NULL, &value->start, &value->duration))
        return false;
    parser->cursor = (struct cursor){slash + 1, end};
    return read_half(parser, end, duration_first ? NULL : &value->start, &value->end,
                     &value->duration) &&
           run_overnight(parser, value) &&
           value_check_order(value, parser->reader->context, parser->problem);
}

static bool read_repeat(struct parser *parser, struct value *value)
{
    struct cursor *cursor = &parser->cursor;
    add_trait(parser, TRAIT_REPEAT);
    take_letter(parser, 'R');
    const size_t digits = digits_at(cursor, 0);
    if (digits > NUMBER_DIGIT_LIMIT)
        return FAIL_AT(parser, cursor->at, PROBLEM_RANGE,
                       "out of range: the limit for a repeat count is 18 digits");
    value->type = VALUE_REPEAT;
    value->count = digits > 0 ? take_long_number(cursor, digits) : ENDLESS;
    if (digits == 0 && looks_like(cursor, "-1/")) {
        add_trait(parser, TRAIT_NEGATIVE_COUNT);
        cursor->at += 2;
    }
    const bool has_slash = take(cursor, '/');
    const char *slash = find_slash(rest_of(cursor));
    if (has_slash && slash)
        return read_interval(parser, slash, value);
    value->shape = SHAPE_DURATION;
    if (has_slash && opens_duration(rest_of(cursor)))
        return read_duration(parser, &value->duration);
    (void)FAIL_SYNTAX(
        parser,
        "a repeat is written Rn/START/DURATION, Rn/START/END, Rn/DURATION/END or Rn/DURATION");
    advise_on_zone(rest_of(cursor), parser->problem);
    return false;
}

/* 2024/01 is a month, and 05/2024 or 5/Jan 2024 no interval from a century. */
static bool is_date_with_slash(const struct parser *parser, const char *slash)
{
    const struct reader *reader = parser->reader;
    const size_t before = digits_at(&parser->cursor, 0);
    struct cursor after = cursor_over(text_trim(text_between(slash + 1, parser->cursor.end)));
    if (text_trim(text_between(parser->cursor.at, slash)).length != before || before == 0 ||
        reader->profile != PROFILE_NONE || (reader->has_kind && reader->kind == KIND_INTERVAL))
        return false;
    if (before <= 2)
        return reader->year_digits == 0 && !opens_duration(rest_of(&after));
    int32_t month;
    return before == 4 && (take_run(&after, 1, 2, &month) || take_month_name(&after, &month)) &&
           at_end(&after);
}

bool read_any_value(struct parser *parser, struct value *value)
{
    const struct cursor *cursor = &parser->cursor;
    const char first = peek(cursor, 0);
    if (to_upper(first) == 'R' && !is_letter(peek(cursor, 1)))
        return read_repeat(parser, value);
    if (first == '"' || first == '\'')
        return FAIL_SYNTAX(parser, "the value is in quotes");

    const char *slash = find_slash(rest_of(cursor));
    if (!slash && opens_duration(rest_of(cursor))) {
        value->type = VALUE_DURATION;
        value->shape = SHAPE_DURATION;
        return read_duration(parser, &value->duration);
    }
    value->type = VALUE_POINT;
    if (!slash || is_date_with_slash(parser, slash))
        return read_point(parser, NULL, &value->start);

    /* A date in words may have one slash too, as Jan/2024 does. */
    struct problem other;
    struct parser as_point = *parser;
    other.probing = true;
    as_point.problem = &other;
    value->type = VALUE_INTERVAL;
    if (read_interval(parser, slash, value))
        return true;
    value->type = VALUE_POINT;
    return parser->problem->kind == PROBLEM_SYNTAX && read_point(&as_point, NULL, &value->start);
}

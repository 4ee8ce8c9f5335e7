#include "read/pattern/length.h"

#include "write/length_pattern.h"

struct length_match {
    struct parser *parser;
    const struct pattern *pattern;
    struct duration *duration;
    uint32_t seen; /* a bit for each field that was read */
};

static bool mismatch(const struct length_match *match, const char *expected)
{
    return FAIL_SYNTAX(match->parser, "does not fit %.100s: expected %s", match->pattern->source,
                       expected);
}

/* Spaces stand for any number of them, since values are trimmed and numbers may be padded. */
static bool take_text(struct cursor *cursor, struct text text)
{
    for (const char *at = text.bytes; at < text_end(text); at++) {
        if (is_space(*at))
            take_spaces(cursor);
        else if (!take(cursor, *at))
            return false;
    }
    return true;
}

static size_t fraction_digits(const struct item *item)
{
    return item->width > 0 ? item->width : DECIMAL_DIGITS;
}

/* The digits of the numbers that follow with nothing between; SIZE_MAX if one has no fixed width.
 */
static size_t digits_following(const struct pattern *pattern, const struct item *item)
{
    size_t digits = 0;
    while (++item < pattern->items + pattern->count && item->field != FIELD_TEXT) {
        if (item->field == FIELD_FRACTION)
            digits += fraction_digits(item);
        else if (item->field < FIELD_FRACTION &&
                 (item->padding != PAD_ZERO || length_item_width(item) == 0))
            return SIZE_MAX;
        else if (item->field < FIELD_FRACTION)
            digits += item->width;
    }
    return digits;
}

static bool take_amount(struct length_match *match, const struct item *item)
{
    struct cursor *cursor = &match->parser->cursor;
    struct duration *duration = match->duration;
    take_spaces(cursor);
    if (match->seen == 0)
        duration->negative = take(cursor, '-');
    const size_t run = digits_at(cursor, 0);
    const size_t following = digits_following(match->pattern, item);
    if (run <= following)
        return mismatch(match, following == SIZE_MAX ? "a width on numbers that touch, as in %02d"
                                                     : "a number");
    /* Without %S before it, %3N is a whole number of milliseconds. */
    size_t whole = run - following;
    size_t decimals = 0;
    if (item->field == FIELD_FRACTION) {
        decimals = pattern_has(match->pattern, FIELD_SECOND) ? whole : fraction_digits(item);
        if (decimals > whole)
            return mismatch(match, "more digits");
        whole -= decimals;
    }
    if (whole > NUMBER_DIGIT_LIMIT)
        return FAIL_AT(match->parser, cursor->at, PROBLEM_RANGE,
                       "out of range: the limit for a number is 18 digits");
    struct decimal *amount = &duration->amounts[length_field_unit(item->field)];
    const int64_t number = take_long_number(cursor, whole);
    if (match->seen >> item->field & 1 && whole > 0 && amount->whole != number)
        return FAIL(match->parser->problem, PROBLEM_INVALID, "a part contradicts an earlier one");
    amount->whole = whole > 0 ? number : amount->whole;
    if (decimals > 0) {
        const struct fraction fraction = take_decimals(cursor, decimals, 1);
        amount->billionths = fraction.value.billionths;
        duration->digits = fraction.digits;
    }
    match->seen |= 1U << item->field;
    return true;
}

/* Only the largest unit may hold what would fill a larger one. Days never fill a month. */
static bool check_amounts(const struct length_match *match)
{
    int64_t above = 0; /* the size of the last unit in the pattern, in months or in seconds */
    for (enum field field = 0; field <= FIELD_SECOND; field++) {
        if (!pattern_has(match->pattern, field))
            continue;
        const enum unit unit = length_field_unit(field);
        const int64_t size = unit == UNIT_YEAR ? 12 : unit == UNIT_MONTH ? 1 : unit_seconds(unit);
        if (above > 0 && match->duration->amounts[unit].whole >= above / size)
            return FAIL(match->parser->problem, PROBLEM_INVALID, "the %ss run from 0 to %d here",
                        unit_name(unit), (int)(above / size - 1));
        above =
            unit == UNIT_MONTH || (unit == UNIT_YEAR && !pattern_has(match->pattern, FIELD_MONTH))
                ? 0
                : size;
    }
    return true;
}

bool read_length_by_pattern(struct parser *parser, const struct input_format *format,
                            struct value *value)
{
    const struct pattern *pattern = &format->pattern;
    struct length_match match = {parser, pattern, &value->duration, 0};
    value->type = VALUE_DURATION;
    value->shape = SHAPE_DURATION;
    value->duration = (struct duration){0};
    parser->forbidden = parser->unfit = 0;
    for (const struct item *item = pattern->items; item < pattern->items + pattern->count; item++) {
        if (item->field == FIELD_TEXT && !take_text(&parser->cursor, item->text))
            return mismatch(&match, "other text here");
        if (item->field <= FIELD_FRACTION && !take_amount(&match, item))
            return false;
    }
    value->duration.negative &= duration_last_unit(&value->duration) != UNIT_CENTURY;
    return (at_end(&parser->cursor) || mismatch(&match, "the end")) && check_amounts(&match);
}

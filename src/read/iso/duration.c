#include "read/iso/duration.h"

#include "write/iso.h"

#include <string.h>

bool opens_with_p(struct text text)
{
    struct cursor cursor = cursor_over(text);
    cursor.at += is_sign(peek(&cursor, 0));
    return to_upper(peek(&cursor, 0)) == 'P';
}

/* One part of the alternative form, which may reach its carry-over point but not pass it. */
static bool take_amount(struct parser *parser, struct duration *duration, enum unit unit,
                        size_t digits, int32_t most)
{
    struct cursor *cursor = &parser->cursor;
    const char *at = cursor->at;
    if (digits_at(cursor, 0) < digits)
        return FAIL_SYNTAX(parser, "the alternative form is written PYYYY-MM-DDThh:mm:ss");
    duration->amounts[unit].whole = take_number(cursor, digits);
    return duration->amounts[unit].whole <= most ||
           FAIL_AT(parser, at, PROBLEM_INVALID, "the alternative form allows at most %d %ss", most,
                   unit_name(unit));
}

static bool take_alternative(struct parser *parser, struct duration *duration)
{
    struct cursor *cursor = &parser->cursor;
    add_trait(parser, TRAIT_ALTERNATIVE_DURATION);
    duration->amounts[UNIT_YEAR].whole = take_number(cursor, 4);
    take_separator(parser, '-');
    const bool is_ordinal = digits_at(cursor, 0) == 3;
    if (!is_ordinal) {
        if (!take_amount(parser, duration, UNIT_MONTH, 2, 12))
            return false;
        take_separator(parser, '-');
    }
    if (!take_amount(parser, duration, UNIT_DAY, is_ordinal ? 3 : 2, is_ordinal ? 365 : 30))
        return false;
    if (!take_letter(parser, 'T'))
        return true;

    enum unit unit = UNIT_HOUR;
    for (;; unit++) {
        if (!take_amount(parser, duration, unit, 2, unit == UNIT_HOUR ? 24 : 60))
            return false;
        if (unit == UNIT_SECOND || (peek(cursor, 0) != ':' && !is_digit(peek(cursor, 0))))
            break;
        take_separator(parser, ':');
    }
    const struct fraction fraction = take_fraction(parser, 1);
    duration->amounts[unit].billionths = fraction.value.billionths;
    duration->digits = unit == UNIT_SECOND ? fraction.digits : 0;
    return true;
}

static bool take_designator(struct parser *parser, bool in_time, enum unit *unit)
{
    static const char designators[UNIT_COUNT + 1] = " YMWDHMS";
    const enum unit last = in_time ? UNIT_SECOND : UNIT_DAY;
    for (*unit = in_time ? UNIT_HOUR : UNIT_YEAR; *unit <= last; (*unit)++)
        if (take_letter(parser, designators[*unit]))
            return true;
    return FAIL_SYNTAX(parser, "%s",
                       in_time ? "expected H, M or S; years, months, weeks and days go before the T"
                               : "expected Y, M, W or D; hours, minutes and seconds need a T "
                                 "before their first number");
}

static bool take_number_of_units(struct parser *parser, struct fraction *amount)
{
    struct cursor *cursor = &parser->cursor;
    const size_t digits = digits_at(cursor, 0);
    if (digits == 0)
        return FAIL_SYNTAX(parser, "expected a number and a unit, as in P3D or PT30M");
    if (digits > NUMBER_DIGIT_LIMIT)
        return FAIL_AT(parser, cursor->at, PROBLEM_RANGE,
                       "out of range: the limit for a number is 18 digits");
    const int64_t whole = take_long_number(cursor, digits);
    *amount = take_fraction(parser, 1);
    amount->value.whole = whole;
    if (amount->digits > 0)
        add_trait(parser, TRAIT_DURATION_FRACTION);
    return true;
}

static bool refuse_weeks(struct parser *parser, const char *at, struct duration duration)
{
    (void)FAIL_AT(parser, at, PROBLEM_INVALID, "weeks cannot be combined with other units");
    char text[VALUE_LENGTH_LIMIT];
    if (decimal_add_product(&duration.amounts[UNIT_DAY], duration.amounts[UNIT_WEEK], 7)) {
        duration.amounts[UNIT_WEEK] = decimal_of(0);
        *put_iso_duration(text, &duration) = '\0';
        problem_add(parser->problem, "; write %s", text);
    }
    return false;
}

/* Java and PostgreSQL put a sign on each number. Returns whether it is a minus. */
static bool take_inner_sign(struct parser *parser)
{
    if (!is_sign(peek(&parser->cursor, 0)))
        return false;
    add_trait(parser, TRAIT_SIGNED_DURATION);
    return *parser->cursor.at++ == '-';
}

/* negated has a bit for each unit whose number had a minus. Zeros may have either sign. */
static bool settle_signs(struct parser *parser, struct duration *duration, unsigned negated)
{
    struct duration halves[2] = {{.negative = duration->negative},
                                 {.negative = !duration->negative}};
    size_t first = 0;
    for (enum unit unit = UNIT_SECOND; unit >= UNIT_YEAR; unit--) {
        halves[negated >> unit & 1].amounts[unit] = duration->amounts[unit];
        first = decimal_is_zero(duration->amounts[unit]) ? first : negated >> unit & 1;
    }
    duration->negative = halves[first].negative;
    if (duration_last_unit(&halves[!first]) == UNIT_CENTURY)
        return true;
    char texts[2][VALUE_LENGTH_LIMIT];
    halves[negated >> UNIT_SECOND & 1].digits = duration->digits;
    *put_iso_duration(texts[0], &halves[first]) = *put_iso_duration(texts[1], &halves[!first]) =
        '\0';
    return FAIL(parser->problem, PROBLEM_INVALID,
                "a duration has one sign; to apply both write: add-duration %s %s", texts[0],
                texts[1]);
}

static bool take_designated(struct parser *parser, struct duration *duration)
{
    struct cursor *cursor = &parser->cursor;
    enum unit previous = UNIT_CENTURY;
    const char *weeks_at = NULL;
    size_t count = 0;
    unsigned negated = 0;
    bool in_time = false;
    do {
        in_time = in_time || take_letter(parser, 'T');
        const char *at = cursor->at;
        const bool has_minus = take_inner_sign(parser);
        struct fraction amount;
        enum unit unit;
        if (!take_number_of_units(parser, &amount) || !take_designator(parser, in_time, &unit))
            return false;
        if (unit <= previous)
            return FAIL_AT(parser, at, PROBLEM_INVALID,
                           "units go from the largest to the smallest, each once");
        if (amount.digits > 0 && !at_end(cursor))
            return FAIL_AT(parser, at, PROBLEM_INVALID, "only the last unit may have a fraction");
        if ((previous == UNIT_YEAR && unit == UNIT_DAY) ||
            (previous == UNIT_HOUR && unit == UNIT_SECOND))
            add_trait_at(parser, TRAIT_DURATION_GAP, at);
        weeks_at = unit == UNIT_WEEK ? at : weeks_at;
        duration->amounts[unit] = amount.value;
        duration->digits = unit == UNIT_SECOND ? amount.digits : 0;
        negated |= (unsigned)has_minus << unit;
        previous = unit;
        count++;
    } while (!at_end(cursor));
    return (negated == 0 || settle_signs(parser, duration, negated)) &&
           (!weeks_at || count == 1 || refuse_weeks(parser, weeks_at, *duration));
}

bool read_iso_duration(struct parser *parser, struct duration *duration)
{
    struct cursor *cursor = &parser->cursor;
    *duration = (struct duration){.negative = peek(cursor, 0) == '-'};
    if (is_sign(peek(cursor, 0))) {
        add_trait(parser, TRAIT_SIGNED_DURATION);
        cursor->at++;
    }
    take_letter(parser, 'P');
    const size_t run = digits_at(cursor, 0);
    const char next = to_upper(peek(cursor, run));
    const bool is_alternative =
        (run == 4 && next == '-') || ((run == 7 || run == 8) && (next == '\0' || next == 'T'));
    if (!(is_alternative ? take_alternative(parser, duration) : take_designated(parser, duration)))
        return false;
    duration->negative = duration->negative && duration_last_unit(duration) != UNIT_CENTURY;
    return parser_finish(parser);
}

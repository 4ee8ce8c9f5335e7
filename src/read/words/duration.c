#include "read/words/duration.h"

#include "base/clock.h"
#include "read/iso/duration.h"

/* From the largest to the smallest. */
static const struct unit_word units[] = {
    {"y", "yr", "year", UNIT_YEAR, 1, 1},
    {"qtr", "qtr", "quarter", UNIT_MONTH, 3, 1},
    {"mo", "mo", "month", UNIT_MONTH, 1, 1},
    {"w", "wk", "week", UNIT_WEEK, 1, 1},
    {"d", "day", "day", UNIT_DAY, 1, 1},
    {"h", "hr", "hour", UNIT_HOUR, 1, 1},
    {"m", "min", "minute", UNIT_MINUTE, 1, 1},
    {"s", "sec", "second", UNIT_SECOND, 1, 1},
    {"ms", "msec", "millisecond", UNIT_SECOND, 1, 1000},
    {"us", "usec", "microsecond", UNIT_SECOND, 1, 1000000},
    {"ns", "nsec", "nanosecond", UNIT_SECOND, 1, BILLION},
};

const struct unit_word *unit_called(struct text word)
{
    const struct text singular = {
        word.bytes, word.length - (word.length > 2 && to_lower(text_end(word)[-1]) == 's')};
    for (const struct unit_word *unit = units; word.length > 0 && unit < units + COUNT_OF(units);
         unit++)
        if (text_is(word, unit->letters) || text_is(singular, unit->abbreviation) ||
            text_is(singular, unit->name))
            return unit;
    return NULL;
}

bool take_unit_name(struct cursor *cursor, enum unit *unit, int32_t *count)
{
    struct cursor ahead = *cursor;
    const struct text word = take_while(&ahead, is_letter);
    const struct unit_word *found = unit_called(word);
    if (!found || !text_is(word, found->name) || found->parts != 1)
        return false;
    *cursor = ahead;
    *unit = found->unit;
    *count = found->times;
    return true;
}

struct term {
    struct text whole, decimals, word;
    const char *start; /* in the text */
    const struct unit_word *unit;
};

/* A number, its unit, and what parts them from the next. */
static bool take_term(struct cursor *cursor, struct term *term)
{
    struct cursor article = *cursor;
    const bool is_one =
        (take_word(&article, "a") || take_word(&article, "an")) && take_spaces(&article);
    *cursor = is_one ? article : *cursor;
    term->whole = is_one ? text_of("1") : take_while(cursor, is_digit);
    term->start = is_one ? cursor->at : term->whole.bytes;
    term->decimals = !is_one && looks_like(cursor, ".9") && take(cursor, '.')
                         ? take_while(cursor, is_digit)
                         : (struct text){"", 0};
    take_spaces(cursor);
    term->word = take_while(cursor, is_letter);
    term->unit = term->whole.length + term->decimals.length > 0 ? unit_called(term->word) : NULL;
    if (!term->unit || at_end(cursor))
        return term->unit != NULL;
    take(cursor, ',');
    take_spaces(cursor);
    if (take_word(cursor, "and"))
        take_spaces(cursor);
    return !at_end(cursor);
}

static bool take_sign(struct cursor *cursor)
{
    const bool negative = !take(cursor, '+') && take(cursor, '-');
    take_spaces(cursor);
    return negative;
}

bool is_duration_in_words(struct text text)
{
    struct cursor cursor = cursor_over(text);
    struct term term;
    if (text.length == 0 || !is_letter(text_end(text)[-1]))
        return false;
    take_sign(&cursor);
    while (take_term(&cursor, &term))
        if (at_end(&cursor))
            return true;
    return false;
}

static bool number_of(struct parser *parser, struct text whole, struct text decimals,
                      struct decimal *number)
{
    struct cursor digits = cursor_over(whole);
    struct cursor fraction = cursor_over(decimals);
    if (whole.length > NUMBER_DIGIT_LIMIT)
        return FAIL_AT(parser, whole.bytes, PROBLEM_RANGE,
                       "out of range: the limit for a number is 18 digits");
    *number = (struct decimal){take_long_number(&digits, whole.length),
                               take_decimals(&fraction, decimals.length, 1).value.billionths};
    return true;
}

static bool add_term(struct parser *parser, const struct term *term, const struct unit_word *before,
                     struct duration *duration)
{
    const struct unit_word *unit = term->unit;
    struct decimal number;
    if (term->word.length == 1 && *term->word.bytes == 'M' &&
        !(before && before->unit == UNIT_HOUR))
        return FAIL_AT(parser, term->word.bytes, PROBLEM_INVALID,
                       "M has two readings; write %.*smo for months or %.*sm for minutes",
                       (int)(term->word.bytes - term->start), term->start,
                       (int)(term->word.bytes - term->start), term->start);
    if (before && unit <= before)
        return FAIL_AT(parser, term->start, PROBLEM_INVALID,
                       "units go from the largest to the smallest, each once");
    if (term->decimals.length > 0 && !at_end(&parser->cursor))
        return FAIL_AT(parser, term->start, PROBLEM_INVALID,
                       "only the last unit may have a fraction");
    /* To GNU date, 3d is three o'clock in the military zone D. */
    if (parser->reader->imitates_date &&
        (term->word.length == 1 || (term->decimals.length > 0 && unit->unit != UNIT_SECOND)))
        return FAIL_AT(
            parser, term->word.bytes, PROBLEM_INVALID,
            "date(1) would read this differently; write whole %ss in words, or give it without -d",
            unit->name);
    return number_of(parser, term->whole, term->decimals, &number) &&
           (decimal_add_product(&duration->amounts[unit->unit], decimal_divide(number, unit->parts),
                                unit->times) ||
            FAIL(parser->problem, PROBLEM_RANGE, "the duration is out of range"));
}

static bool finish_duration(struct parser *parser, struct duration *duration)
{
    duration->digits = digits_to_show(duration->amounts[UNIT_SECOND].billionths, duration->digits);
    duration->negative = duration->negative && duration_last_unit(duration) != UNIT_CENTURY;
    return parser_finish(parser);
}

bool read_duration_in_words(struct parser *parser, struct duration *duration)
{
    struct cursor *cursor = &parser->cursor;
    add_trait(parser, TRAIT_NOT_ISO);
    *duration = (struct duration){.negative = take_sign(cursor)};
    size_t count = 0;
    for (const struct unit_word *before = NULL; count == 0 || !at_end(cursor); count++) {
        struct term term;
        if (!take_term(cursor, &term))
            return FAIL_SYNTAX(parser, "expected a number and a unit, as in 3d or 90 minutes");
        if (!add_term(parser, &term, before, duration))
            return false;
        before = term.unit;
    }
    /* Weeks cannot stand beside other units. */
    if (count > 1) {
        if (!decimal_add_product(&duration->amounts[UNIT_DAY], duration->amounts[UNIT_WEEK], 7))
            return FAIL(parser->problem, PROBLEM_RANGE, "the duration is out of range");
        duration->days_of_weeks = 7 * duration->amounts[UNIT_WEEK].whole;
        duration->amounts[UNIT_WEEK] = decimal_of(0);
    }
    return finish_duration(parser, duration);
}

static struct duration *start_duration(struct parser *parser, struct value *value)
{
    value->type = VALUE_DURATION;
    value->shape = SHAPE_DURATION;
    value->duration = (struct duration){.negative = take_sign(&parser->cursor)};
    parser->forbidden = parser->unfit = 0;
    return &value->duration;
}

static void take_fraction_of_second(struct parser *parser, struct duration *duration)
{
    const struct fraction fraction = take_fraction(parser, 1);
    duration->amounts[UNIT_SECOND].billionths = fraction.value.billionths;
    duration->digits = fraction.digits;
}

bool read_seconds(struct parser *parser, const struct input_format *format, struct value *value)
{
    (void)format;
    struct duration *duration = start_duration(parser, value);
    const struct text whole = take_while(&parser->cursor, is_digit);
    if (whole.length == 0)
        return FAIL_SYNTAX(parser, "expected a number of seconds");
    if (!number_of(parser, whole, (struct text){"", 0}, &duration->amounts[UNIT_SECOND]))
        return false;
    take_fraction_of_second(parser, duration);
    return finish_duration(parser, duration);
}

/* The days before a clock: "1-" in Slurm, "1." in .NET, "1 day, " in Python and PostgreSQL. */
static bool take_days(struct parser *parser, struct duration *duration, bool *limits_hours)
{
    struct cursor ahead = parser->cursor;
    const struct text days = take_while(&ahead, is_digit);
    *limits_hours = take_one_of(&ahead, "-.");
    if (!*limits_hours) {
        if (!take_spaces(&ahead) || !(take_word(&ahead, "days") || take_word(&ahead, "day")))
            return true;
        if (duration->negative)
            return FAIL_SYNTAX(parser,
                               "a minus before \"day\" holds for the days alone in Python, and for "
                               "the clock too in other programs; give such a duration in seconds");
        take(&ahead, ',');
        take_spaces(&ahead);
    }
    if (days.length == 0)
        return true;
    parser->cursor = ahead;
    return number_of(parser, days, (struct text){"", 0}, &duration->amounts[UNIT_DAY]);
}

bool read_clock_length(struct parser *parser, const struct input_format *format,
                       struct value *value)
{
    (void)format;
    struct cursor *cursor = &parser->cursor;
    struct duration *duration = start_duration(parser, value);
    const char *const start = cursor->at;
    bool limits_hours;
    if (!take_days(parser, duration, &limits_hours))
        return false;
    if (cursor->at != start && at_end(cursor) && is_letter(cursor->at[-1]))
        return finish_duration(parser, duration);
    const struct text hours = take_while(cursor, is_digit);
    if (hours.length == 0 || !looks_like(cursor, ":99"))
        return FAIL_SYNTAX(parser, "expected hours and minutes, as in 1:30 or 27:46:40");
    if (!number_of(parser, hours, (struct text){"", 0}, &duration->amounts[UNIT_HOUR]))
        return false;
    if (limits_hours && duration->amounts[UNIT_HOUR].whole > 23)
        return FAIL_AT(parser, hours.bytes, PROBLEM_INVALID,
                       "after days, the hours run from 0 to 23");
    struct part part;
    for (enum unit unit = UNIT_MINUTE; unit <= UNIT_SECOND && take_clock_part(cursor, false, &part);
         unit++) {
        duration->amounts[unit].whole = part.value;
        if (duration->amounts[unit].whole > 59)
            return FAIL_AT(parser, cursor->at - 2, PROBLEM_INVALID, "the %ss run from 00 to 59",
                           unit_name(unit));
        if (unit == UNIT_SECOND)
            take_fraction_of_second(parser, duration);
    }
    return finish_duration(parser, duration);
}

bool opens_duration(struct text text)
{
    return opens_with_p(text) || is_duration_in_words(text);
}

bool is_meant_as_duration(struct text text)
{
    const char *letter = text.bytes;
    while (letter < text_end(text) && !is_letter(*letter) && !is_digit(*letter))
        letter++;
    return opens_duration(text_between(letter, text_end(text))) &&
           !memchr(text.bytes, '/', text.length);
}

bool read_duration(struct parser *parser, struct duration *duration)
{
    return opens_with_p(rest_of(&parser->cursor)) ? read_iso_duration(parser, duration)
                                                  : read_duration_in_words(parser, duration);
}

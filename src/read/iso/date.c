#include "read/iso/date.h"

#include "core/date_parts.h"

enum { NORMAL_SIGNED_DIGITS = 6, DATE_AND_TIME_DIGITS = 14 };

void take_day(struct parser *parser, struct parsed_fields *parsed, enum notation notation)
{
    parsed->notation = notation;
    parsed->day = take_part(&parser->cursor, notation_day_digits(notation));
    parsed->precision = UNIT_DAY;
}

/* Whether a last part of that many digits is here, perhaps with a time hard on its heels. */
static bool last_part_fits(const struct parser *parser, size_t digits)
{
    const size_t run = digits_at(&parser->cursor, 0);
    if (run <= digits || parser->around->has_prose)
        return run == digits;
    const size_t time = run - digits;
    return time == 4 || time == 6 || (time == 2 && peek(&parser->cursor, run) == ':');
}

/* For a part that has not the two digits that it needs. */
static bool refuse_width(struct parser *parser, const char *name)
{
    (void)FAIL_SYNTAX(parser, "%s has two digits", name);
    if (digits_at(&parser->cursor, 0) == 1)
        problem_add(parser->problem, "; write 0%c for the %c", *parser->cursor.at,
                    *parser->cursor.at);
    return false;
}

/* After the W: ww, ww-D or -D. */
bool take_week(struct parser *parser, struct parsed_fields *parsed)
{
    struct cursor *cursor = &parser->cursor;
    add_trait(parser, TRAIT_WEEK_OR_ORDINAL);
    parsed->notation = NOTATION_WEEK;
    parsed->precision = UNIT_WEEK;
    if (take(cursor, '-')) {
        add_trait(parser, parsed->year_digits == 0 ? TRAIT_TRUNCATED : TRAIT_MISSING_MIDDLE);
    } else if (digits_at(cursor, 0) < 2) {
        return refuse_width(parser, "a week");
    } else {
        parsed->middle = take_part(cursor, 2);
        if (peek(cursor, 0) != '-' && !is_digit(peek(cursor, 0)))
            return true;
        take_separator(parser, '-');
    }
    if (!last_part_fits(parser, 1))
        return FAIL_SYNTAX(parser, "a day of the week has one digit, from 1 for Monday to 7");
    take_day(parser, parsed, NOTATION_WEEK);
    return true;
}

/* MM, MMDD or MM-DD. */
bool take_month_and_day(struct parser *parser, struct parsed_fields *parsed)
{
    struct cursor *cursor = &parser->cursor;
    if (digits_at(cursor, 0) < 2)
        return refuse_width(parser, "a month");
    parsed->middle = take_part(cursor, 2);
    parsed->precision = UNIT_MONTH;
    if (peek(cursor, 0) != '-' && !is_digit(peek(cursor, 0)))
        return true;
    take_separator(parser, '-');
    if (!last_part_fits(parser, 2))
        return refuse_width(parser, "a day of the month");
    take_day(parser, parsed, NOTATION_CALENDAR);
    return true;
}

static bool take_after_year(struct parser *parser, struct parsed_fields *parsed)
{
    struct cursor *cursor = &parser->cursor;
    const char next = peek(cursor, 0);
    parsed->precision = UNIT_YEAR;
    if (next != '-' && to_upper(next) != 'W' && !is_digit(next))
        return true;
    take_separator(parser, '-');
    if (take_letter(parser, 'W'))
        return take_week(parser, parsed);
    if (digits_at(cursor, 0) % 2 == 0 || !last_part_fits(parser, 3))
        return take_month_and_day(parser, parsed);
    add_trait(parser, TRAIT_WEEK_OR_ORDINAL);
    take_day(parser, parsed, NOTATION_ORDINAL);
    return true;
}

static void take_year(struct parser *parser, struct parsed_fields *parsed, size_t digits)
{
    parsed->year = take_part(&parser->cursor, digits);
    parsed->year_digits = (uint8_t)(digits < WHOLE_YEAR ? digits : WHOLE_YEAR);
}

static bool has_more_parts(const struct cursor *cursor, size_t ahead)
{
    return peek(cursor, ahead) == '-' || to_upper(peek(cursor, ahead)) == 'W';
}

static void make_century(struct parsed_fields *parsed)
{
    const int32_t century = parsed->year.value;
    parsed->year.value = century < -YEAR_MAX || century > YEAR_MAX ? century : 100 * century;
    parsed->year_digits = WHOLE_YEAR;
    parsed->precision = UNIT_CENTURY;
}

/* How many of a run of digits after a sign are the year's; 0 if there is no telling. */
static size_t signed_year_digits(const struct parser *parser, size_t run, bool *is_century)
{
    const size_t agreed = parser->reader->year_digits;
    *is_century = false;
    if (has_more_parts(&parser->cursor, run))
        return run >= 4 && (agreed == 0 || run == agreed || run == NORMAL_SIGNED_DIGITS) ? run : 0;
    if (run == NORMAL_SIGNED_DIGITS || (agreed == 0 && (run == 4 || run == 5)))
        return run;
    /* Normalized text has six digits whatever was agreed, and must read back. */
    const size_t widths[] = {agreed ? agreed : NORMAL_SIGNED_DIGITS, NORMAL_SIGNED_DIGITS};
    for (size_t i = 0; i < COUNT_OF(widths); i++) {
        *is_century = run == widths[i] - 2;
        if (*is_century)
            return run;
        if (run == widths[i] || run == widths[i] + 3 || run == widths[i] + 4)
            return widths[i];
    }
    return 0;
}

static bool take_signed_date(struct parser *parser, struct parsed_fields *parsed)
{
    struct cursor *cursor = &parser->cursor;
    add_trait(parser, TRAIT_SIGNED_YEAR);
    const int32_t sign = *cursor->at++ == '-' ? -1 : 1;
    bool is_century;
    const size_t digits = signed_year_digits(parser, digits_at(cursor, 0), &is_century);
    if (digits == 0)
        return FAIL_SYNTAX(
            parser, "a signed year has %d digits here; --year-digits sets another number",
            parser->reader->year_digits ? parser->reader->year_digits : NORMAL_SIGNED_DIGITS);
    if (digits > DECIMAL_DIGITS)
        return refuse_range(calendar_of(parser), parser->problem);
    take_year(parser, parsed, digits);
    parsed->year = part_between(sign * parsed->year.value, parsed->year.at - 1, cursor->at);
    if (is_century)
        make_century(parsed);
    return is_century || take_after_year(parser, parsed);
}

static bool opens_negative_year(const struct parser *parser)
{
    const size_t run = digits_at(&parser->cursor, 1);
    const uint8_t agreed = parser->reader->year_digits;
    if (parser->reader->profile == PROFILE_1988)
        return false;
    if (run == 4)
        return agreed != 0 || has_more_parts(&parser->cursor, 1 + run);
    return run > 4 || (run == 3 && agreed == 5);
}

/* After the first hyphen. */
static bool take_truncated_date(struct parser *parser, struct parsed_fields *parsed)
{
    struct cursor *cursor = &parser->cursor;
    if (take_letter(parser, 'W'))
        return take_week(parser, parsed);
    if (take(cursor, '-')) {
        if (!take(cursor, '-'))
            return take_month_and_day(parser, parsed);
        const size_t run = digits_at(cursor, 0);
        if (run != 1 && run != 2)
            return FAIL_SYNTAX(parser, "expected a day after three hyphens, as ---DD");
        take_day(parser, parsed, run == 1 ? NOTATION_WEEK : NOTATION_CALENDAR);
        return true;
    }
    const size_t run = digits_at(cursor, 0);
    if (run == 3) {
        take_day(parser, parsed, NOTATION_ORDINAL);
        return true;
    }
    if (run == 0)
        return FAIL_SYNTAX(parser, "expected a date after the hyphen");
    take_year(parser, parsed, run == 1 ? 1 : 2);
    if (!take_after_year(parser, parsed))
        return false;
    return parsed->notation == (run == 1 ? NOTATION_WEEK : NOTATION_CALENDAR) ||
           FAIL_SYNTAX(parser, "a negative year has four digits or more, so put zeros before it");
}

/* Digits alone that are no date are most often a count of seconds. */
static bool refuse_number(struct parser *parser, size_t run)
{
    const char *unit = run >= 18 ? "-ns" : run >= 15 ? "-us" : run >= 12 ? "-ms" : "";
    const char next = peek(&parser->cursor, run);
    if (run < 9 || run > 19)
        return FAIL_SYNTAX(parser, "%s",
                           next == '\0' && run < 4 ? "a number alone is no date; for a duration "
                                                     "add a unit such as d, or use -i seconds"
                           : next == '\0' || next == '-'
                               ? "a year has four digits, or a sign if it has more"
                           : next == ':' ? "minutes and seconds have two digits each"
                                         : "not a date, time or duration");
    if (run == 12)
        return FAIL_AT(
            parser, parser->cursor.at, PROBLEM_INVALID,
            "12 digits have more than one reading; use -i %%Y%%m%%d%%H%%M or -i epoch-ms");
    (void)FAIL_AT(parser, parser->cursor.at, PROBLEM_INVALID,
                  "%d digits have more than one reading; use -i epoch%s or a pattern", (int)run,
                  unit);
    /* Windows counts from 1601, so its present starts with 13. */
    if (run == 18 && looks_like(&parser->cursor, "13"))
        problem_add(parser->problem, ", or -i filetime for the time of Windows and LDAP");
    if (*unit == '\0')
        problem_add(parser->problem, ", or write @%.*s for epoch seconds",
                    (int)rest_of(&parser->cursor).length, parser->cursor.at);
    return false;
}

static bool take_unsigned_date(struct parser *parser, struct parsed_fields *parsed)
{
    struct cursor *cursor = &parser->cursor;
    const size_t run = digits_at(cursor, 0);
    const bool more = has_more_parts(cursor, run);
    if (run == 2 && !more) {
        take_year(parser, parsed, 2);
        make_century(parsed);
        return true;
    }
    if (run == 2 || (run == 5 && !more) || (run == 6 && !more))
        take_year(parser, parsed, 2);
    else if (run == 4 || (run >= 6 && run <= 8) || run == DATE_AND_TIME_DIGITS)
        take_year(parser, parsed, 4);
    else
        return refuse_number(parser, run);

    if (!take_after_year(parser, parsed))
        return false;
    return parsed->precision != UNIT_MONTH || parsed->year_digits == WHOLE_YEAR ||
           FAIL_SYNTAX(parser, "two pairs of digits have more than one reading; "
                               "write YYYY-MM, or --MM-DD for a day of any year");
}

bool take_iso_date(struct parser *parser, struct parsed_fields *parsed)
{
    struct cursor *cursor = &parser->cursor;
    const char first = peek(cursor, 0);
    const char *start = cursor->at;
    bool ok;
    parsed->has_date = true;
    if (first == '+' || (first == '-' && opens_negative_year(parser)))
        ok = take_signed_date(parser, parsed);
    else if (take(cursor, '-'))
        ok = take_truncated_date(parser, parsed);
    else
        ok = take_unsigned_date(parser, parsed);

    if (parsed->year_digits != WHOLE_YEAR)
        add_trait_at(parser, TRAIT_TRUNCATED, start);
    if (parsed->precision != UNIT_DAY)
        add_trait(parser, TRAIT_REDUCED);
    return ok;
}

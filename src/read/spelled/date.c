#include "read/spelled/date.h"

#include "read/marks.h"
#include "read/spelled/clock.h"
#include "read/suffix.h"
#include "read/text/order.h"
#include "read/year.h"

#include <string.h>

/* What may stand between two parts of a date in words. */
static void take_gap(const struct parser *parser, struct cursor *cursor)
{
    take_one_of(cursor, ".-/");
    take(cursor, ',');
    take_inner_space(parser, cursor);
}

bool take_month(struct cursor *cursor, struct draft *draft)
{
    const char *start = cursor->at;
    int32_t month;
    if (!take_month_name(cursor, &month))
        return false;
    draft->middle = part_between(month, start, cursor->at);
    return true;
}

bool take_weekday(const struct parser *parser, struct cursor *cursor, struct draft *draft)
{
    const char *start = cursor->at;
    int32_t weekday;
    if (!take_weekday_name(cursor, &weekday))
        return false;
    draft->weekday = part_between(weekday, start, cursor->at);
    take_gap(parser, cursor);
    return true;
}

/* In a line, four digits beside a date in words may well be a process number or a count. */
static bool is_likely_year(const struct parser *parser, const struct draft *draft)
{
    return !is_in_line(parser) || draft->weekday.at ||
           (draft->year.value >= 1900 && draft->year.value < 2200);
}

static bool take_day(struct cursor *cursor, struct draft *draft)
{
    static const char *const endings[] = {"st", "nd", "rd", "th", NULL};
    if (!take_small_part(cursor, &draft->day))
        return false;
    struct cursor ahead = *cursor;
    if (is_letter(peek(cursor, 0)) && text_is_among(take_while(&ahead, is_letter), endings)) {
        draft->ending = part_between(0, cursor->at, ahead.at);
        *cursor = ahead;
    }
    draft->precision = UNIT_DAY;
    return true;
}

static bool take_year(struct cursor *cursor, struct draft *draft)
{
    if (digits_at(cursor, 0) != 4)
        return false;
    draft->year = take_part(cursor, 4);
    return true;
}

static bool take_year_first(struct parser *parser, struct draft *draft)
{
    struct cursor *cursor = &parser->cursor;
    take_year(cursor, draft);
    const char separator = peek(cursor, 0);
    if (!take_one_of(cursor, "-/.: ") || (separator != '-' && !is_likely_year(parser, draft)))
        return FAIL_SYNTAX(parser, "expected a month after the year");
    const bool named = take_month(cursor, draft);
    if (!named && (separator == ' ' || !take_small_part(cursor, &draft->middle)))
        return FAIL_SYNTAX(parser, "expected a month after the year");
    draft->precision = UNIT_MONTH;
    if (at_end(cursor) && (named || separator == '/'))
        return true;
    if (!(separator == ' ' ? take_inner_space(parser, cursor) > 0 : take(cursor, separator)) ||
        !take_day(cursor, draft))
        return FAIL_SYNTAX(parser, "expected '%c' and a day after the month", separator);
    return take_later_time(parser, draft);
}

/* What follows the day and month: the year and then a time, or the other way round. */
static enum mail_likeness mail_likeness(const struct draft *draft, bool day_first)
{
    if (!day_first || !draft_has_zone(draft) || !draft->time[1].at)
        return NOT_MAIL;
    const struct part weekday = draft->weekday;
    const bool is_true = draft->middle.length == 3 && is_space(draft->middle.at[-1]) &&
                         is_space(draft->middle.at[3]) && is_space(draft->time[0].at[-1]) &&
                         !draft->half_day.at && (!weekday.at || weekday.at[weekday.length] == ',');
    return is_true ? TRUE_MAIL : LIKE_MAIL;
}

/* A time, and then the year. */
static bool take_time_and_year(struct parser *parser, struct draft *draft)
{
    struct cursor *cursor = &parser->cursor;
    if (!take_clock(parser, draft, draft->weekday.at || !is_in_line(parser)))
        return false;
    take_inner_space(parser, cursor);
    if (!take_year(cursor, draft) || !is_likely_year(parser, draft))
        return FAIL_SYNTAX(parser, "the year is missing; for log lines without one, use -i syslog");
    return take_zone(parser, draft, false);
}

/* What follows the day and month: the year and then a time, or the other way round. */
static bool take_year_and_time(struct parser *parser, struct draft *draft, bool day_first)
{
    struct cursor *cursor = &parser->cursor;
    if (looks_like(cursor, "99:99") || looks_like(cursor, "9:99")) {
        /* In 05/Mar/24:20:07:09 the first number is a year. */
        if (cursor->at[-1] == ' ' || !looks_like(cursor, "99:99:99:99"))
            return take_time_and_year(parser, draft);
    }
    const bool is_http = cursor->at[-1] == '-';
    const size_t digits = digits_at(cursor, 0);
    if (at_end(cursor) && draft->day.at && draft->day.value <= 31)
        return FAIL_SYNTAX(parser, "expected a year; add one, or write 'next --%02d-%02d'",
                           draft->middle.value, draft->day.value);
    if (digits < 2 || digits > 4)
        return FAIL_SYNTAX(parser, "expected a year of four digits");
    draft->year = take_part(cursor, digits);
    if (!take_later_time(parser, draft))
        return false;
    draft->mail = mail_likeness(draft, day_first);
    if (digits == 3) {
        draft->year.value += 1900;
        draft->is_irregular = true;
        return draft->mail == TRUE_MAIL ||
               FAIL_AT(parser, draft->year.at, PROBLEM_SYNTAX, "expected a year of four digits");
    }
    draft->year_digits = (uint8_t)digits;
    if (digits == 2 && draft->mail != NOT_MAIL)
        draft_choose_internet_century(parser, draft, is_http);
    if (digits == WHOLE_YEAR || draft->mail != NOT_MAIL)
        return true;
    /* Day and year could change places too, so even a --pivot does not settle this. */
    (void)FAIL_AT(parser, draft->year.at,
                  is_in_line(parser) || !at_end(cursor) ? PROBLEM_SYNTAX : PROBLEM_INVALID,
                  "the century is missing; use");
    if (!is_in_line(parser))
        suggest_pattern(parser, draft);
    problem_add(parser->problem, " --pivot=1950");
    return false;
}

static bool take_month_first(struct parser *parser, struct draft *draft)
{
    struct cursor *cursor = &parser->cursor;
    take_gap(parser, cursor);
    draft->precision = UNIT_MONTH;
    if (take_year(cursor, draft))
        return true;
    if (!take_day(cursor, draft))
        return FAIL_SYNTAX(parser, "expected a day or a year after the month");
    take_gap(parser, cursor);
    return take_year_and_time(parser, draft, false);
}

/* Names the patterns that would settle a date such as 01/02/2024. */
static bool refuse_numbers(struct parser *parser, struct draft *draft, char separator)
{
    struct cursor *cursor = &parser->cursor;
    struct numbers numbers = {.parts = {draft->day}};
    const char *start = draft->day.at;
    const size_t digits = digits_at(cursor, 0);
    if (digits == rest_of(cursor).length && separator == '/')
        return FAIL_AT(parser, start, PROBLEM_INVALID, "this has more than one reading; use %s",
                       digits > 2 ? "-i %m/%Y" : "-i %d/%m, -i %m/%d or -i %m/%y");
    if (is_in_line(parser) || !take_small_part(cursor, &numbers.parts[1]) ||
        !take(cursor, separator))
        return FAIL_AT(parser, start, PROBLEM_SYNTAX, "not a date");
    const size_t last_digits = digits_at(cursor, 0);
    if (last_digits != 2 && last_digits != 4)
        return FAIL_AT(parser, start, PROBLEM_SYNTAX, "not a date");
    numbers.parts[2] = take_part(cursor, last_digits);
    return take_later_time(parser, draft) && parser_finish(parser) &&
           draft_settle_order(parser, draft, numbers);
}

static bool take_day_first(struct parser *parser, struct draft *draft)
{
    struct cursor *cursor = &parser->cursor;
    const char *start = cursor->at;
    if (!take_day(cursor, draft))
        return FAIL_SYNTAX(parser, "expected a date");
    const char separator = peek(cursor, 0);
    take_gap(parser, cursor);
    if (is_digit(peek(cursor, 0)) && !is_space(separator) && separator != ',')
        return refuse_numbers(parser, draft, separator);
    if (take_word(cursor, "of"))
        take_inner_space(parser, cursor);
    if (take_month(cursor, draft)) {
        take_gap(parser, cursor);
        return take_year_and_time(parser, draft, true);
    }
    if (!is_letter(peek(cursor, 0)) || rest_of(cursor).length < 6 || !is_digit(cursor->end[-1]))
        return FAIL_AT(parser, start, PROBLEM_SYNTAX, "not a date");
    return FAIL_SYNTAX(parser, "expected the English name of a month; for another language use "
                               "--locale with a pattern, as in --locale=de_DE -i '%%d. %%B %%Y'");
}

static bool take_date_and_time(struct parser *parser, struct draft *draft)
{
    struct cursor *cursor = &parser->cursor;
    if (!take_weekday(parser, cursor, draft) && !is_in_line(parser) &&
        clock_is_ahead(parser, cursor))
        return take_clock(parser, draft, false);
    draft->has_date = true;
    draft->year_digits = WHOLE_YEAR;
    if (take_month(cursor, draft))
        return take_month_first(parser, draft);
    if (digits_at(cursor, 0) == 4)
        return take_year_first(parser, draft);
    if (draft->weekday.at && at_end(cursor))
        return FAIL_SYNTAX(parser, "which one? write 'next %s' or 'last %s'",
                           weekday_name(draft->weekday.value), weekday_name(draft->weekday.value));
    return take_day_first(parser, draft);
}

/* PostgreSQL counts years before the common era from 1 BC, which is year 0. */
static void take_era(struct cursor *cursor, struct draft *draft)
{
    struct cursor ahead = *cursor;
    if (draft->year.value > 0 && take_spaces(&ahead) && take_word(&ahead, "BC")) {
        draft->year.value = 1 - draft->year.value;
        draft->is_irregular = true;
        *cursor = ahead;
    }
}

bool take_spelled(struct parser *parser, struct draft *draft)
{
    struct cursor *cursor = &parser->cursor;
    add_trait(parser, TRAIT_NOT_ISO);
    const bool bracketed = !is_in_line(parser) && is_digit(peek(cursor, 1)) && take(cursor, '[');
    if (!take_date_and_time(parser, draft))
        return false;
    if (is_in_line(parser))
        return draft->precision > UNIT_DAY || FAIL_SYNTAX(parser, "prose");
    if (draft->weekday.at && draft->precision < UNIT_DAY)
        return FAIL_SYNTAX(parser, "a day of the week needs a whole date");
    take_era(cursor, draft);
    return !bracketed || take(cursor, ']') || FAIL_SYNTAX(parser, "expected ]");
}

bool read_syslog(struct parser *parser, const struct input_format *format, struct value *value)
{
    struct cursor *cursor = &parser->cursor;
    struct draft draft = {.has_date = true, .lacks_year = true};
    bool has_date;
    if (!is_in_line(parser))
        take_weekday(parser, cursor, &draft);
    if (take_month(cursor, &draft))
        has_date = take_inner_space(parser, cursor) > 0 && take_small_part(cursor, &draft.day);
    else
        has_date = !is_in_line(parser) && take_small_part(cursor, &draft.day) &&
                   take_inner_space(parser, cursor) > 0 && take_month(cursor, &draft);
    if (!has_date || take_inner_space(parser, cursor) == 0 ||
        !(is_in_line(parser) ? looks_like(cursor, "99:99:99") : clock_is_ahead(parser, cursor)))
        return FAIL_SYNTAX(parser, "expected a syslog time, as in 'Jan  5 10:00:00'");
    if (!take_clock(parser, &draft, false) || !parser_finish(parser) ||
        !(parser->reader->base || local_zone(parser->reader->context, parser->problem)) ||
        !draft_to_point(parser, &draft, &value->start))
        return false;
    if (parser->reader->spelling)
        parser->reader->spelling->format = format->name;
    return true;
}

struct text without_mail_comments(struct text text, char *copy)
{
    size_t length = 0;
    size_t depth = 0;
    for (const char *at = text.bytes; at < text_end(text); at++) {
        depth += *at == '(';
        const char c = (char)(depth > 0 || is_space(*at) ? ' ' : *at);
        depth -= depth > 0 && *at == ')';
        at += depth > 0 && *at == '\\';
        if ((c == ':' || c == ',') && length > 0 && copy[length - 1] == ' ')
            length--;
        if (c != ' ' || (length > 0 && copy[length - 1] != ' ' && copy[length - 1] != ':'))
            copy[length++] = c;
    }
    return text_trim((struct text){copy, depth == 0 ? length : 0});
}

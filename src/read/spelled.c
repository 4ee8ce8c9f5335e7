#include "read/spelled.h"

#include "read/clock.h"

#include <string.h>

static bool take_one_of(struct cursor *cursor, const char *characters)
{
    const char next = peek(cursor, 0);
    return next != '\0' && strchr(characters, next) && take(cursor, next);
}

/* What may stand between two parts of a date in words. */
static void take_gap(struct cursor *cursor)
{
    take_one_of(cursor, ".-/");
    take(cursor, ',');
    take_spaces(cursor);
}

static bool take_month(struct cursor *cursor, struct draft *draft)
{
    draft->middle.at = cursor->at;
    return take_month_name(cursor, &draft->middle.value);
}

static bool take_day(struct cursor *cursor, struct draft *draft)
{
    static const char *const endings[] = {"st", "nd", "rd", "th", NULL};
    if (!take_small_part(cursor, &draft->day))
        return false;
    struct cursor ahead = *cursor;
    if (text_is_among(take_while(&ahead, is_letter), endings))
        *cursor = ahead;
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

/* The time that may follow a date, with its zone. */
static bool take_later_time(struct parser *parser, struct draft *draft)
{
    struct cursor ahead = parser->cursor;
    if (!take_one_of(&ahead, "Tt:")) {
        if (!parser->embedded)
            take(&ahead, ',');
        if (take_inner_space(parser, &ahead) == 0)
            return true;
        if (!parser->embedded && take_word(&ahead, "at"))
            take_spaces(&ahead);
    }
    if (!clock_is_ahead(&ahead))
        return true;
    parser->cursor = ahead;
    return take_clock(parser, draft) && take_zone_words(parser, draft, false);
}

static bool take_year_first(struct parser *parser, struct draft *draft)
{
    struct cursor *cursor = &parser->cursor;
    take_year(cursor, draft);
    const char separator = peek(cursor, 0);
    if ((parser->embedded && separator != '-') || !take_one_of(cursor, "-/.: "))
        return FAIL_SYNTAX(parser, "expected a month after the year");
    const bool named = take_month(cursor, draft);
    if (!named && (separator == ' ' || !take_small_part(cursor, &draft->middle)))
        return FAIL_SYNTAX(parser, "expected a month after the year");
    draft->precision = UNIT_MONTH;
    if (at_end(cursor) && (named || separator == '/'))
        return true;
    if (!take(cursor, separator) || !take_day(cursor, draft))
        return FAIL_SYNTAX(parser, "expected '%c' and a day after the month", separator);
    return take_later_time(parser, draft);
}

/* Mail and HTTP each say which century a year of two digits is in. */
static void widen_year(const struct parser *parser, struct draft *draft, bool is_http)
{
    const int32_t this_year = day_to_ymd(seconds_to_day(parser->reader->now.whole)).year;
    const int32_t latest = is_http ? this_year + 50 : 2049;
    draft->year.value = latest - (int32_t)floor_modulo(latest - draft->year.value, 100);
}

/* What follows the day and month: the year and then a time, or the other way round. */
static bool take_year_and_time(struct parser *parser, struct draft *draft, bool day_first)
{
    struct cursor *cursor = &parser->cursor;
    if (looks_like(cursor, "99:99") || looks_like(cursor, "9:99")) {
        if (!take_clock(parser, draft) || !take_zone_words(parser, draft, true))
            return false;
        take_spaces(cursor);
        if (!take_year(cursor, draft))
            return FAIL_SYNTAX(parser,
                               "the year is missing; for log lines without one, use -i syslog");
        return draft_has_zone(draft) || take_zone_words(parser, draft, false);
    }

    const bool is_http = cursor->at[-1] == '-';
    const bool is_short = digits_at(cursor, 0) == 2;
    if (is_short)
        draft->year = take_part(cursor, 2);
    else if (!take_year(cursor, draft))
        return FAIL_SYNTAX(parser, "expected a year of four digits");
    if (!take_later_time(parser, draft))
        return false;
    draft->is_mail = day_first && draft_has_zone(draft);
    if (is_short && !draft->is_mail)
        return FAIL_AT(
            parser, draft->year.at, PROBLEM_SYNTAX,
            "the century is missing; use a pattern such as -i '%%d %%b %%y' with --base");
    if (is_short)
        widen_year(parser, draft, is_http);
    return !parser->embedded || day_first || draft->weekday.at || FAIL_SYNTAX(parser, "prose");
}

static bool take_month_first(struct parser *parser, struct draft *draft)
{
    struct cursor *cursor = &parser->cursor;
    take_gap(cursor);
    draft->precision = UNIT_MONTH;
    if (take_year(cursor, draft))
        return true;
    if (!take_day(cursor, draft))
        return FAIL_SYNTAX(parser, "expected a day or a year after the month");
    take_gap(cursor);
    return take_year_and_time(parser, draft, false);
}

/* Names the patterns that would settle a date such as 01/02/2024. */
static bool refuse_numbers(struct parser *parser, const char *start, char separator)
{
    struct cursor *cursor = &parser->cursor;
    const size_t digits = take_while(cursor, is_digit).length;
    if (at_end(cursor) && separator == '/')
        return FAIL_AT(parser, start, PROBLEM_INVALID, "this has more than one reading; use %s",
                       digits > 2 ? "-i %m/%Y" : "-i %d/%m, -i %m/%d or -i %m/%y");
    if (!take(cursor, separator) || !is_digit(peek(cursor, 0)))
        return FAIL_AT(parser, start, PROBLEM_SYNTAX, "not a date");
    const char year = take_while(cursor, is_digit).length > 2 ? 'Y' : 'y';

    struct draft time = {0};
    const bool has_time =
        take_spaces(cursor) && clock_is_ahead(cursor) && take_clock(parser, &time);
    const bool half_day = has_time && is_letter(cursor->at[-1]);
    const char *quote = has_time ? "'" : "";
    (void)FAIL_AT(parser, start, PROBLEM_INVALID, "day and month could be in either order; use");
    for (size_t i = 0; i < 2; i++)
        problem_add(parser->problem, " %s-i %s%%%c%c%%%c%c%%%c%s%s%s%s", i ? "or " : "", quote,
                    "dm"[i], separator, "md"[i], separator, year,
                    half_day   ? " %I:%M"
                    : has_time ? " %H:%M"
                               : "",
                    time.time[2].at ? ":%S" : "", half_day ? " %p" : "", quote);
    return false;
}

static bool take_day_first(struct parser *parser, struct draft *draft)
{
    struct cursor *cursor = &parser->cursor;
    const char *start = cursor->at;
    if (!take_day(cursor, draft))
        return FAIL_SYNTAX(parser, "expected a date");
    const char separator = peek(cursor, 0);
    take_gap(cursor);
    if (is_digit(peek(cursor, 0)) && !is_space(separator) && separator != ',')
        return refuse_numbers(parser, start, separator);
    if (take_word(cursor, "of"))
        take_spaces(cursor);
    if (!take_month(cursor, draft))
        return FAIL_AT(parser, start, PROBLEM_SYNTAX, "not a date");
    take_gap(cursor);
    return take_year_and_time(parser, draft, true);
}

static bool take_date_and_time(struct parser *parser, struct draft *draft)
{
    struct cursor *cursor = &parser->cursor;
    const char *start = cursor->at;
    if (take_weekday_name(cursor, &draft->weekday.value)) {
        draft->weekday.at = start;
        take_gap(cursor);
    } else if (clock_is_ahead(cursor) && !parser->embedded) {
        return take_clock(parser, draft) && take_zone_words(parser, draft, false);
    }
    draft->has_date = true;
    draft->year_digits = WHOLE_YEAR;
    if (take_month(cursor, draft))
        return take_month_first(parser, draft);
    if (digits_at(cursor, 0) == 4 && !(parser->embedded && draft->weekday.at))
        return take_year_first(parser, draft);
    return take_day_first(parser, draft);
}

/* PostgreSQL counts years before the common era from 1 BC, which is year 0. */
static void take_era(struct cursor *cursor, struct draft *draft)
{
    struct cursor ahead = *cursor;
    if (draft->year.value > 0 && take_spaces(&ahead) && take_word(&ahead, "BC")) {
        draft->year.value = 1 - draft->year.value;
        *cursor = ahead;
    }
}

bool take_spelled(struct parser *parser, struct draft *draft)
{
    struct cursor *cursor = &parser->cursor;
    note(parser, TRAIT_NOT_ISO);
    const bool bracketed = !parser->embedded && is_digit(peek(cursor, 1)) && take(cursor, '[');
    if (!take_date_and_time(parser, draft))
        return false;
    if (parser->embedded)
        return draft->precision > UNIT_HOUR || FAIL_SYNTAX(parser, "prose");
    if (draft->weekday.at && draft->precision < UNIT_DAY)
        return FAIL_SYNTAX(parser, "a day of the week needs a whole date");
    take_era(cursor, draft);
    return !bracketed || take(cursor, ']') || FAIL_SYNTAX(parser, "expected ]");
}

/* Whether the draft, in some year, is a day that exists and is not over a day ahead of now. */
static bool suits_now(const struct draft *draft, int32_t year, const struct point *now)
{
    const struct hms time = {draft->time[0].value, draft->time[1].value, draft->time[2].value};
    const day_number day = day_from_ymd(year, draft->middle.value, draft->day.value);
    return (draft->middle.value != 2 || draft->day.value != 29 || is_leap_year(year)) &&
           seconds_from_day(day) + hms_to_seconds(time) <= now->wall + SECONDS_PER_DAY;
}

bool read_syslog(struct parser *parser, struct point *point)
{
    const struct reader *reader = parser->reader;
    struct cursor *cursor = &parser->cursor;
    struct draft draft = {.has_date = true, .year_digits = WHOLE_YEAR};
    if (!take_month(cursor, &draft) || !take_spaces(cursor) ||
        !take_small_part(cursor, &draft.day) || !take_spaces(cursor) ||
        !looks_like(cursor, "99:99:99"))
        return FAIL_SYNTAX(parser, "expected a syslog time, as in 'Jan  5 10:00:00'");

    struct point base;
    if (!take_clock(parser, &draft) || !parser_finish(parser) ||
        !reader_base(reader, &base, parser->problem))
        return false;
    if (!reader->base) {
        const struct zone *zone = local_zone(reader->context, parser->problem);
        if (!zone || !point_move(&base, zone, reader->context, parser->problem))
            return false;
    }
    draft.year.value = day_to_ymd(point_day(&base)).year + !reader->base;
    while (!reader->base && !suits_now(&draft, draft.year.value, &base))
        draft.year.value--;
    return draft_to_point(parser, &draft, point);
}

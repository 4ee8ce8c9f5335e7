#include "read/text/longest.h"

#include "base/address.h"
#include "read/parts/names.h"
#include "read/parts/suffix.h"
#include "read/text/index.h"
#include "read/text/order.h"

static struct cursor cursor_after(const struct parser *parser, const struct reading *reading)
{
    return (struct cursor){reading->end, parser->cursor.end};
}

static bool take_row(const struct parser *parser, const struct grammar_row *row, bool may_touch,
                     struct reading *reading)
{
    struct cursor cursor = cursor_after(parser, reading);
    if (((row->flags & ROW_UNSURE) && !(row->contexts & parser->around->bit)) ||
        !take_by_template(parser, &cursor, row->template, may_touch, &reading->parts))
        return false;
    reading->end = cursor.at;
    return true;
}

static bool has_blank(struct text gap)
{
    return text_has(gap, ' ') || text_has(gap, '\t') || text_trim(gap).length < gap.length;
}

static bool is_near_enough(const struct parser *parser, const struct reading *reading)
{
    const struct text gap = reading->gap;
    if (parser->around->joins_by_any_mark)
        return ((gap.length <= 2 || reading->parts.time[2].at) && !text_has(gap, '(') &&
                !text_has(gap, '[') && !text_has(gap, '/')) ||
               (gap.length == 4 && to_lower(gap.bytes[1]) == 'a');
    /* After "2024-03-05 ", six digits are as likely a count. */
    if (reading->date && (reading->date->flags & ROW_BASIC))
        return gap.length <= 1 || (text_trim(gap).length == 0 && !text_has(gap, '\t'));
    return reading->date && reading->date->template[0] == 'Y' && gap.length == 1 && !has_blank(gap);
}

/* 10.11.12.13 is an address. In a log, three digits after the seconds are likelier a fraction. */
static bool is_address(const struct parser *parser, const struct reading *reading)
{
    struct cursor ahead = cursor_after(parser, reading);
    const struct part *time = reading->parts.time;
    int32_t last;
    return time[2].at && time[2].at[-1] == '.' && has_blank(reading->gap) && *time[0].at != '0' &&
           *time[1].at != '0' && *time[2].at != '0' && take(&ahead, '.') &&
           take_run(&ahead, 1, !parser->around->takes_loose_fraction ? 3 : 2, &last) &&
           last <= 255 && !parser->around->is_alone && !suffix_is_at(parser, ahead);
}

/* In a name, the 1030 of 1030ab7f is the start of a hash. The "db" of 1030db is a word. */
static bool opens_hash(const struct parser *parser, const struct reading *reading)
{
    struct cursor ahead = cursor_after(parser, reading);
    const struct text rest = take_while(&ahead, is_hexadecimal);
    return parser->around->has_serial_numbers && reading->gap.length > 0 &&
           !is_letter(peek(&ahead, 0)) &&
           (rest.length > 2 || (rest.length == 2 && is_digit(rest.bytes[1])));
}

static bool clock_fits(const struct parser *parser, const struct reading *reading)
{
    const unsigned flags = reading->clock->flags;
    const struct part *time = reading->parts.time;
    struct cursor ahead = cursor_after(parser, reading);
    struct part half_day;
    if ((flags & ROW_UNSURE) && (time[0].value > 23 || time[1].value > 59 || time[2].value > 59 ||
                                 is_address(parser, reading)))
        return false;
    if ((flags & ROW_WITH_HALF_DAY) &&
        (reading->parts.half_day.at || !take_half_day_word(parser, &ahead, &half_day)))
        return false;
    if ((flags & ROW_BASIC) && opens_hash(parser, reading))
        return false;
    if ((flags & ROW_AFTER_T) && !(reading->gap.length == 1 && *reading->gap.bytes == 'T'))
        return false;
    return (!(flags & ROW_NEAR_DATE) || is_near_enough(parser, reading)) &&
           (!(flags & ROW_NO_BLANK_BEFORE) || !has_blank(reading->gap));
}

bool add_clock(const struct parser *parser, struct reading *reading)
{
    uint64_t rows = clock_rows_for(parser, cursor_after(parser, reading));
    if (rows == 0)
        return false;
    const struct reading start = *reading;
    for (; rows != 0; rows &= rows - 1) {
        const struct grammar_row *row = &clock_rows[__builtin_ctzll(rows)];
        struct reading next = start;
        next.clock = row;
        if (take_row(parser, row, false, &next) && next.end > reading->end &&
            clock_fits(parser, &next))
            *reading = next;
        /* No later row goes further than one that has the seconds. */
        if (reading->end > start.end && reading->parts.time[2].at)
            break;
    }
    return reading->end > start.end;
}

/* In a scan, "1, 2024-01-31, 10:00" and "2024-01-31, 10:00, 200" are rows of a table. */
static bool are_cells(const struct parser *parser, const struct reading *reading)
{
    const struct text_parts *parts = &reading->parts;
    const struct cursor after = cursor_after(parser, reading);
    return parser->around->has_cells && reading->gap.length > 0 && *reading->gap.bytes == ',' &&
           text_trim(reading->gap).length == 1 && parts->month.at && is_digit(*parts->month.at) &&
           parts->month.at[-1] == '-' && (parser->before == ',' || looks_like(&after, ", "));
}

static bool has_unknown_month(const struct text_parts *parts)
{
    return parts->month.at && !is_digit(*parts->month.at) && parts->month.value == 0;
}

static bool joiner_fits(const struct parser *parser, const struct reading *reading)
{
    const struct grammar_row *joiner = reading->joiner;
    const struct text_parts *parts = &reading->parts;
    const struct text gap = reading->gap;
    const unsigned flags = reading->date ? reading->date->flags : 0;
    if ((flags & ROW_BLANK_AFTER) && (gap.length == 0 || text_trim(gap).length > 0))
        return false;
    if ((joiner->flags & ROW_BEFORE_YEAR) &&
        (parts->year.at || !parts->month.at || parts->time[0].at < parts->month.at))
        return false;
    /* "for 10.0.0.1" has an address, though it could be a month, a day and a clock. */
    if (text_is(gap, ".") && !parts->year.at && parts->day.at && parts->day.at < gap.bytes &&
        take_address(&(struct cursor){parts->day.at, parser->cursor.end}))
        return false;
    /* 10.0.12.34:22 is an address. */
    if ((flags & ROW_UNSURE) && text_is(gap, ".") && parts->numbers[1].at &&
        parts->numbers[1].at[-1] == '.')
        return false;
    /* The 05 of 01/24/2026:12:14:05 AM is no hour. */
    if (parser->around->has_prose && !parts->time[1].at && (text_is(gap, ":") || text_is(gap, "-")))
        return false;
    /* After an unknown joiner, report the timestamp only if what follows is surely a clock. */
    if (joiner->contexts == 0 || has_unknown_month(parts))
        return has_colon_clock(reading) || (joiner->contexts != 0 && parts->time[2].at &&
                                            looks_like_month(parts->month, parts->day));
    return ((joiner->contexts & parser->around->bit) || has_colon_clock(reading) ||
            parts->time[2].at) &&
           !are_cells(parser, reading);
}

/* In a name, "2024-01-01-2024-01-31" is two dates, though 2024 could be a clock. */
static bool opens_second_date(const struct parser *parser, const struct reading *reading)
{
    const struct cursor cursor = cursor_after(parser, reading);
    const size_t digits = digits_at(&cursor, 0);
    if (!parser->around->has_serial_numbers || reading->gap.length == 0 ||
        (digits != 4 && digits < 8))
        return false;
    struct reading second = {.end = reading->end};
    return add_date(parser, &second, false) && second.date->template[0] == 'Y' &&
           !has_unknown_month(&second.parts);
}

/*
 * The first digit that a joiner could lead to; or NULL. No joiner has one of its own, and only one
 * has an equals sign.
 */
static const char *digit_near(struct cursor cursor)
{
    enum { REACH = 32 };
    take_spaces(&cursor);
    for (size_t i = 0; i < REACH && i < rest_of(&cursor).length; i++) {
        if (is_digit(cursor.at[i]))
            return cursor.at + i;
        if (cursor.at[i] == '=' &&
            (i < strlen("time") ||
             !text_is(text_between(cursor.at + i - strlen("time"), cursor.at + i), "time")))
            break;
    }
    return NULL;
}

static bool add_joiner(const struct parser *parser, const struct grammar_row *row,
                       struct reading *reading)
{
    const char *start = reading->end;
    if (!take_row(parser, row, false, reading))
        return false;
    reading->joiner = row;
    reading->gap = text_between(start, reading->end);
    return true;
}

/* A clock starts with a digit, so the first joiner that leads to one and fits is the best. */
bool add_later_clock(const struct parser *parser, struct reading *reading)
{
    const char *digit = digit_near(cursor_after(parser, reading));
    for (const struct grammar_row *row = joiner_rows; digit && row->template; row++) {
        struct reading next = *reading;
        if (!add_joiner(parser, row, &next) || next.end != digit)
            continue;
        if (opens_second_date(parser, &next) || !add_clock(parser, &next))
            return false;
        if (joiner_fits(parser, &next)) {
            *reading = next;
            return true;
        }
    }
    return false;
}

static bool date_is_valid(const struct parser *parser, const struct text_parts *parts)
{
    if (parts->numbers[0].at)
        return parser->around->is_alone || numbers_may_be_a_date(parser, parts->numbers);
    return parser->around->is_alone ||
           (parts->month.value >= 1 && parts->month.value <= 12 && parts->day.value >= 1 &&
            parts->day.value <= last_likely_day(calendar_of(parser),
                                                parts->year.at ? parts->year.value : 2000,
                                                parts->month.value));
}

/* An unknown word counts as a foreign month only if the text around it looks like a date. */
static bool unknown_month_fits(const struct parser *parser, const struct reading *reading)
{
    const struct text_parts *parts = &reading->parts;
    const bool has_year = parts->year.length == WHOLE_YEAR && is_recent_year(parts->year.value);
    struct cursor word = {parts->month.at, parts->month.at + parts->month.length};
    int32_t weekday;
    if (!parts->day.at || parts->day.value < 1 || parts->day.value > 31 ||
        (parts->day.at < parts->month.at && take_weekday_name(&word, &weekday)))
        return false;
    if (reading->clock && has_year && parts->month.at < parts->year.at &&
        parts->day.at < parts->month.at)
        return true;
    if (parser->around->is_alone && has_year)
        return true;
    return (reading->clock || has_year) && looks_like_month(parts->month, parts->day);
}

static bool date_fits(const struct parser *parser, const struct reading *reading)
{
    const unsigned flags = reading->date->flags;
    const struct text_parts *parts = &reading->parts;
    const struct cursor after = cursor_after(parser, reading);
    if ((flags & ROW_RECENT_YEAR) && !parser->around->is_alone && !parts->weekday.at &&
        !is_recent_year(year_of_parts(parts).value))
        return false;
    if ((flags & ROW_AFTER_LEVEL) && !is_level_letter(parser->before))
        return false;
    /* In a name, digits that are no date are a serial number or a version. */
    const bool must_be_valid =
        (flags & ROW_UNSURE) ||
        (parser->around->has_serial_numbers && (!parts->month.at || is_digit(*parts->month.at)));
    return (!must_be_valid || date_is_valid(parser, parts)) &&
           (!is_digit(peek(&after, 0)) || !is_digit(reading->end[-1]) || (flags & ROW_BASIC));
}

static bool add_date_after_weekday(const struct parser *parser, struct reading *reading,
                                   bool with_clock)
{
    uint64_t rows = date_rows_for(parser, cursor_after(parser, reading));
    if (rows == 0)
        return false;
    const struct reading start = *reading;
    for (; rows != 0; rows &= rows - 1) {
        const struct grammar_row *row = &date_rows[__builtin_ctzll(rows)];
        struct reading next = start;
        next.date = row;
        if (!take_row(parser, row, row->flags & ROW_BASIC, &next) || !date_fits(parser, &next))
            continue;
        const bool has_day = next.parts.day.at || next.parts.numbers[0].at;
        if (with_clock && has_day)
            (void)add_later_clock(parser, &next);
        const struct cursor after = cursor_after(parser, &next);
        const bool stops_in_number = is_digit(next.end[-1]) && is_digit(peek(&after, 0));
        if (next.end > reading->end && !stops_in_number &&
            (!has_unknown_month(&next.parts) || unknown_month_fits(parser, &next)))
            *reading = next;
        /* No later row goes further than a year, a month in digits and a day. */
        if (reading->end > start.end && reading->parts.year.at == start.end &&
            is_digit(*reading->parts.month.at))
            break;
    }
    return reading->end > start.end;
}

bool add_date(const struct parser *parser, struct reading *reading, bool with_clock)
{
    struct cursor cursor = cursor_after(parser, reading);
    int32_t weekday;
    if (parser->reader->names
            ? !is_digit(peek(&cursor, 0))
            : take_weekday_name(&(struct cursor){cursor.at, cursor.end}, &weekday)) {
        struct reading named = *reading;
        if (take_by_template(parser, &cursor, "w~", false, &named.parts)) {
            named.end = cursor.at;
            if (add_date_after_weekday(parser, &named, with_clock)) {
                *reading = named;
                return true;
            }
        }
    }
    return add_date_after_weekday(parser, reading, with_clock);
}

/* After a clock, "3/15" and "5 may" are likelier the start of the message. */
static bool is_plainly_a_date(const struct parser *parser, const struct reading *reading)
{
    const struct text_parts *parts = &reading->parts;
    const struct cursor after = cursor_after(parser, reading);
    const struct part year = year_of_parts(parts);
    if (!parts->day.at && !parts->numbers[0].at)
        return false;
    if (year.length == WHOLE_YEAR)
        return ((parser->around->is_alone && !text_is(reading->gap, "-")) ||
                is_recent_year(year.value)) &&
               (!(reading->date->flags & ROW_BASIC) || date_is_valid(parser, parts));
    if (reading->date->flags & ROW_BASIC)
        return false;
    if (peek(&after, 0) == ']' || (parts->month.at && !is_lower(*parts->month.at)))
        return true;
    /* 1.10.12 is a version. */
    return year.at && (year.at[-1] != '.' || parts->numbers[0].length == 2);
}

static bool add_joined_date(const struct parser *parser, struct reading *reading)
{
    if (reading->gap.length == 0 || !add_date(parser, reading, false) ||
        !is_plainly_a_date(parser, reading))
        return false;
    struct reading own = {.date = reading->date, .end = reading->end};
    const struct cursor after = cursor_after(parser, reading);
    return !add_later_clock(parser, &own) &&
           (parser->around->ends_anywhere || !word_goes_on(reading->end[-1], &after));
}

/* Whether a word before a day would count as its month. */
static bool may_be_month(const struct parser *parser, struct cursor word, const char *digit)
{
    struct cursor after = {digit, parser->cursor.end};
    struct part month;
    const struct names *names;
    return take_month_word(parser, &word, &month, &names) &&
           (month.value > 0 || parser->around->is_alone ||
            looks_like_month(month, take_part(&after, digits_at(&after, 0) > 1 ? 2 : 1)));
}

/*
 * A joiner has only weekdays, "time" and words of up to two letters, so any other word must be the
 * month before the digit. An address is no date.
 */
static bool may_lead_to_date(const struct parser *parser, struct cursor gap)
{
    if (parser->reader->names || !text_is_ascii(rest_of(&gap)))
        return true;
    while (!at_end(&gap)) {
        const struct text word = take_while(&gap, is_letter);
        struct cursor name = cursor_over(word);
        int32_t weekday;
        if (word.length > 2 && !text_is(word, "time") && !take_weekday_name(&name, &weekday)) {
            while (take_one_of(&gap, ".-/_, \t")) {
            }
            return at_end(&gap) && may_be_month(parser, cursor_over(word), gap.end);
        }
        gap.at += !at_end(&gap);
    }
    struct cursor number = {gap.end, parser->cursor.end};
    return peek(&number, digits_at(&number, 0)) != '.' || !take_address(&number);
}

const char *digit_of_later_date(const struct parser *parser, const char *end)
{
    const char *digit = digit_near((struct cursor){end, parser->cursor.end});
    return digit && may_lead_to_date(parser, (struct cursor){end, digit}) ? digit : NULL;
}

bool add_later_date(const struct parser *parser, struct reading *reading)
{
    const char *digit = digit_of_later_date(parser, reading->end);
    if (!digit)
        return false;
    const struct reading start = *reading;
    const char *failed_at = NULL;
    for (const struct grammar_row *row = joiner_rows; row->template; row++) {
        /* After one space and a digit, no other joiner leads anywhere else. */
        if (failed_at == digit && digit == start.end + 1)
            break;
        struct reading next = start;
        if (!add_joiner(parser, row, &next) || next.end == failed_at)
            continue;
        if (!add_joined_date(parser, &next))
            failed_at = text_end(next.gap);
        else if (next.end > reading->end && joiner_fits(parser, &next))
            *reading = next;
    }
    return reading->end > start.end;
}

#include "read/text/point.h"

#include "read/count/count.h"
#include "read/count/epoch.h"
#include "read/iso/point.h"
#include "read/parts/zone_name.h"
#include "read/text/timestamp.h"

#include <string.h>

/* Digits that failed as a truncated date were often meant as something else. */
static void advise_on_digits(const struct parser *parser, struct text text)
{
    struct cursor digits = cursor_over(text);
    const bool is_negative = take(&digits, '-');
    const size_t run = digits_at(&digits, 0);
    const bool is_all = run == rest_of(&digits).length;
    if (is_negative && run == 4 && is_all && parser->reader->profile != PROFILE_1988)
        problem_add(parser->problem, "; that is read as -YYMM, so for a year use --year-digits=4");
    if (!is_negative && run == 5 && (is_all || text.bytes[5] == '.'))
        problem_add(parser->problem,
                    "; five digits are YYDDD, so for a spreadsheet date use -i excel");
    if (is_negative || run != 6 || !is_all || parser->problem->kind != PROBLEM_INVALID)
        return;
    const struct hms time = {take_number(&digits, 2), take_number(&digits, 2),
                             take_number(&digits, 2)};
    problem_add(parser->problem, "; six digits are YYMMDD");
    const bool may_be_month = time.second >= 1 && time.second <= 12;
    if (may_be_month)
        problem_add(parser->problem, "; write %.4s-%.2s for a month", text.bytes, text.bytes + 4);
    if (time.hour < 24 && time.minute < 60 && time.second < 60)
        problem_add(parser->problem, "%s T%.6s for a time", may_be_month ? ", or" : "; write",
                    text.bytes);
}

/* ISO 8601 has the year first in 27-02-26, but people seldom do. */
static void advise_on_pairs(const struct parser *parser, struct text text)
{
    struct cursor cursor = cursor_over(text);
    if (text.length != 8 || !looks_like(&cursor, "99-99-99") ||
        parser->reader->profile != PROFILE_NONE)
        return;
    const int32_t first = take_number(&cursor, 2);
    cursor.at++;
    const int32_t second = take_number(&cursor, 2);
    const char *rest = parser->reader->is_among_others ? " -i auto" : "";
    if (first >= 1 && first <= 31 && second >= 1 && second <= 12)
        problem_add(parser->problem, "; if the day is first, use -i %%d-%%m-%%y%s --pivot=1950",
                    rest);
    if (first >= 1 && first <= 12 && second >= 1 && second <= 31 && first != second)
        problem_add(parser->problem, "; if the month is first, use -i %%m-%%d-%%y%s --pivot=1950",
                    rest);
}

void advise_on_zone(struct text text, struct problem *problem)
{
    const char *at = memchr(text.bytes, '@', text.length);
    if (!at || at == text.bytes)
        return;
    /* In a repeat, the name ends at the slash before a duration or a date. */
    struct cursor name = {at + 1, text_end(text)};
    while (!at_end(&name) && is_zone_name_character(*name.at) && !looks_like(&name, "/9") &&
           !looks_like(&name, "/P9") && !looks_like(&name, "/PT9"))
        name.at++;
    if (name.at == at + 1 || !is_letter(at[1]))
        return;
    problem_add(problem,
                "; a zone goes in brackets, so write [%.*s] in place of the @ and its name",
                (int)(name.at - at - 1), at + 1);
}

/* GNU date takes these for something else, or for nothing. */
static bool suits_date(const struct parser *parser, const struct parsed_fields *parsed)
{
    const bool is_odd_time = parsed->precision > UNIT_DAY &&
                             (!parsed->time[1].at || parsed->time[1].at[-1] != ':' ||
                              (parsed->fraction.digits > 0 && !parsed->time[2].at) ||
                              has_trait(parser, TRAIT_LEADING_T)) &&
                             !parsed->half_day.at;
    const bool is_odd_date =
        parsed->has_date && (parsed->notation != NOTATION_CALENDAR ||
                             parsed->year.length != WHOLE_YEAR || parsed->precision < UNIT_DAY ||
                             !is_digit(*parsed->year.at) || is_one_of(parsed->year.at[4], ".:") ||
                             (is_digit(parsed->year.at[4]) && parsed->time[0].at &&
                              !is_space(parsed->time[0].at[-1])) ||
                             has_trait(parser, TRAIT_ZONED_DATE));
    return !parser->reader->imitates_date ||
           !(is_odd_time || is_odd_date || parsed->is_irregular) ||
           FAIL(parser->problem, PROBLEM_INVALID,
                "date(1) would read this differently, or not at all; give it without -d");
}

/* 2024-01-31-10:30 is a date with an offset in XML, but elsewhere a date and a time. */
static void note_offset_of_date(const struct parser *parser, const struct parsed_fields *parsed)
{
    const char *at = parsed->offset.at;
    if (parsed->precision == UNIT_DAY && at && *at == '-' && is_digit(at[-1]) &&
        parsed->notation == NOTATION_CALENDAR)
        note(parser->reader->context->notes,
             "the %.6s after a date is read as an offset; if it is the time, use -i %s-%%H:%%M", at,
             has_trait(parser, TRAIT_BASIC) ? "%Y%m%d" : "%F");
}

bool read_written_point(struct parser *parser, const struct point *start, struct point *point)
{
    const struct text text = rest_of(&parser->cursor);
    if (peek(&parser->cursor, 0) == '@') {
        add_trait(parser, TRAIT_NOT_ISO);
        return read_count(parser, &count_scales[0], point);
    }
    if (parser->reader->in_column && parser->reader->profile == PROFILE_NONE && text.length == 5 &&
        digits_at(&parser->cursor, 0) == 5)
        return FAIL(parser->problem, PROBLEM_INVALID,
                    "five digits have more than one reading; for a spreadsheet date use -i excel, "
                    "and for YYDDD -i %%y%%j");
    struct parser spelled = *parser;
    struct parsed_fields parsed = {.start = start};
    if (take_iso_point(parser, &parsed) && parser_finish(parser) && suits_date(parser, &parsed) &&
        parsed_to_point(parser, &parsed, point)) {
        note_offset_of_date(parser, &parsed);
        return true;
    }
    advise_on_digits(parser, text);
    advise_on_pairs(parser, text);
    if (parser->problem->kind != PROBLEM_SYNTAX && at_end(&parser->cursor))
        return false;

    struct problem other;
    other.probing = parser->problem->probing;
    spelled.problem = &other;
    parsed = (struct parsed_fields){.start = start};
    if (take_timestamp(&spelled, &parsed) && suits_date(&spelled, &parsed) &&
        parsed_to_point(&spelled, &parsed, point))
        return true;
    keep_better_problem(parser->problem, &other);
    advise_on_zone(text, parser->problem);
    return false;
}

/* In a line, only a date with both its hyphens stands alone, and digits alone need a T. */
static bool is_safe_in_line(const struct parser *parser, const struct parsed_fields *parsed)
{
    const struct cursor start = {parser->origin, parser->cursor.end};
    if (looks_like(&start, "9999-99-99"))
        return true;
    return parsed->precision > UNIT_DAY && parsed->day.at &&
           (!has_trait(parser, TRAIT_NO_T) ||
            (parsed->year.value >= 1900 && parsed->year.value < 2200 && digits_at(&start, 0) != 7));
}

/* To ISO 8601, 20240325T08-47-23 has the hour 08 and a bad offset. */
static bool grammar_goes_further(const struct parser *parser, const char *iso_end)
{
    struct problem unneeded = {.probing = true};
    struct parser other = *parser;
    other.problem = &unneeded;
    return take_timestamp(&other, &(struct parsed_fields){0}) && other.cursor.at > iso_end;
}

bool read_embedded_point(struct parser *parser, struct point *point)
{
    if (parser->around->may_be_epoch && epoch_scale_of(&parser->cursor))
        return read_log_epoch(parser, point);
    struct parser iso = *parser;
    struct parsed_fields iso_parsed = {0};
    const size_t run = digits_at(&parser->cursor, 0);
    const bool may_be_iso =
        run == 7 || run == 8 || (run == 4 && is_one_of(peek(&parser->cursor, 4), "-Ww"));
    const bool is_taken = may_be_iso && take_iso_point(&iso, &iso_parsed);
    if (may_be_iso && !is_taken && parser->problem->kind != PROBLEM_SYNTAX &&
        !grammar_goes_further(parser, iso.cursor.at)) {
        *parser = iso;
        return false;
    }
    const bool is_iso = is_taken && is_safe_in_line(&iso, &iso_parsed) && parser_finish(&iso);
    if (!is_iso || iso_parsed.precision <= UNIT_DAY) {
        struct parsed_fields parsed = {0};
        const bool ok = take_timestamp(parser, &parsed);
        /* An ISO date stands alone only where no row of the grammar reaches further. */
        if (!is_iso ||
            (parser->cursor.at > iso.cursor.at && (ok || parser->problem->kind != PROBLEM_SYNTAX)))
            return ok && parsed_to_point(parser, &parsed, point);
    }
    *parser = iso;
    return parsed_to_point(parser, &iso_parsed, point);
}

#include "read/text/admit.h"

#include "read/parts/fraction.h"
#include "read/parts/spelling.h"
#include "read/parts/suffix.h"
#include "read/parts/year.h"
#include "read/text/mail.h"
#include "read/text/order.h"

bool refuse_unmatched(struct parser *parser)
{
    struct cursor ahead = parser->cursor;
    int32_t number;
    if (!parser->around->is_alone)
        return FAIL_SYNTAX(parser, "not a date");
    if (take_weekday_name(&ahead, &number) && at_end(&ahead))
        return FAIL_AT(parser, ahead.at, PROBLEM_SYNTAX, "which one? write 'next %s' or 'last %s'",
                       weekday_name(number), weekday_name(number));
    if (take_month_name(&ahead, &number))
        return FAIL_AT(parser, ahead.at, PROBLEM_SYNTAX,
                       "expected a day or a year after the month");
    if (take_run(&ahead, 1, 2, &number) && take(&ahead, '/') && !at_end(&ahead) &&
        digits_at(&ahead, 0) == rest_of(&ahead).length)
        return FAIL_AT(parser, parser->cursor.at, PROBLEM_INVALID,
                       "this has more than one reading; use %s",
                       rest_of(&ahead).length > 2 ? "-i %m/%Y" : "-i %d/%m, -i %m/%d or -i %m/%y");
    return FAIL_SYNTAX(parser, "not a date");
}

/* A timestamp that is there, but cannot be read. Only a value's error is a matter of syntax. */
static enum problem_kind refusal(const struct parser *parser)
{
    return parser->around->is_alone ? PROBLEM_SYNTAX : PROBLEM_UNRESOLVED;
}

bool context_admits_clock(struct parser *parser, const struct reading *reading)
{
    const struct grammar_row *joiner = reading->joiner;
    const struct text gap = reading->gap;
    const bool is_tight = gap.length <= 1 && !(gap.length == 1 && is_blank(*gap.bytes));
    const struct cursor *after = &parser->cursor;
    const bool is_in_name =
        parser->is_joined || (is_one_of(peek(after, 0), "-._/") && is_letter(peek(after, 1)));
    const bool could_be_offset = reading->parts.time[0].length == 2 && after->at == reading->end;
    /* db-2024-03-05-20-07-09.sql is a file's name, and 2024-03-05-08:00 has an offset. */
    if (parser->around->has_file_names && is_tight &&
        ((is_in_name && (reading->clock->flags & ROW_UNSURE)) ||
         (text_is(gap, "-") && has_colon_clock(reading) && !reading->parts.time[2].at &&
          (is_in_name || !reading->date || (reading->date == date_rows && could_be_offset)))))
        return FAIL(parser->problem, PROBLEM_INVALID, "a part of a name");
    if (joiner->contexts & parser->around->bit)
        return true;
    if (joiner->contexts & IN_LOG)
        return FAIL_AT(parser, gap.bytes, refusal(parser),
                       "'%.*s' joins a date to its time only with --log, or with a pattern for -i",
                       (int)gap.length, gap.bytes);
    return FAIL_AT(parser, gap.bytes, refusal(parser),
                   "'%.*s' between the date and the time is not understood; give a pattern with "
                   "-i, or the language with --locale",
                   (int)text_trim(gap).length, text_trim(gap).bytes);
}

static bool refuse_month(struct parser *parser, struct part month)
{
    if (parser->around->has_lookalike_months && parser->reader->format_count > 0)
        return FAIL_SYNTAX(parser, "not a date");
    return FAIL_AT(
        parser, month.at, parser->around->is_alone ? PROBLEM_INVALID : PROBLEM_UNRESOLVED,
        parser->reader->names ? "'%.*s' names no month in English or in the language of --locale"
                              : "'%.*s' is not the English name of a month; give its language with "
                                "--locale, as 'locale -a' lists them",
        month.length, month.at);
}

/* A log has rules for a missing year or century. Elsewhere only mail has, and only for a century.
 */
static bool settle_year(struct parser *parser, struct parsed_fields *parsed, bool may_lack_year)
{
    parsed->mail = mail_likeness(parsed);
    if (parsed->year.length == 3) {
        parsed->year.value += 1900;
        parsed->is_irregular = true;
        return parsed->mail == TRUE_MAIL ||
               FAIL_AT(parser, parsed->year.at, PROBLEM_SYNTAX, "expected a year of four digits");
    }
    if (parsed->year.length == 2 && parsed->mail != NOT_MAIL)
        parsed_choose_internet_century(parser, parsed, parsed->year.at[-1] == '-');
    if (parsed->year.length == WHOLE_YEAR || parsed->mail != NOT_MAIL ||
        parser->around->may_lack_year || (parsed->lacks_year && may_lack_year))
        return true;
    if (!parser->around->is_alone)
        return FAIL(parser->problem, PROBLEM_INVALID, "the year is missing");
    if (parsed->lacks_year)
        return FAIL_SYNTAX(parser, "the year is missing; for log lines without one, use -i syslog");
    /* Day and year could change places too, so even a --pivot does not settle this. */
    (void)FAIL_AT(parser, parsed->year.at, PROBLEM_INVALID, "the century is missing; use");
    suggest_pattern(parser, parsed);
    problem_add(parser->problem, " --pivot=1950");
    return false;
}

/* "2024-03-05 200709" may end in a time or in a count. In a scan, only a zone makes it likely. */
static void note_digits_after(const struct parser *parser)
{
    for (const struct grammar_row *joiner = joiner_rows; joiner->template; joiner++) {
        struct parser ahead = *parser;
        struct parsed_fields parsed = {0};
        struct text_parts parts = {0};
        if (!(joiner->contexts & IN_SCAN) ||
            !take_by_template(parser, &ahead.cursor, joiner->template, false, &parts) ||
            !take_by_template(parser, &ahead.cursor, "HIS", false, &parts) ||
            parts.time[0].value > 23 || parts.time[1].value > 59 || parts.time[2].value > 59)
            continue;
        parsed.time[2] = parts.time[2];
        take_fraction_of_clock(&ahead, &parsed);
        if (parser->reader->format_count == 0 &&
            (parser->around->reports_all_faults || suffix_is_at(parser, ahead.cursor)))
            note(parser->reader->context->notes,
                 "the %.6s after a date is taken for a number; if it is the time, give a pattern "
                 "that ends in %%H%%M%%S with -i, and add -i auto",
                 parts.time[0].at);
    }
}

static bool admits_date_alone(struct parser *parser, const struct reading *reading,
                              const struct parsed_fields *parsed)
{
    const struct text_parts *parts = &reading->parts;
    const int32_t year = year_of_parts(parts).value;
    if (parser->around->is_alone && parsed->lacks_year && parts->month.value > 0 &&
        parts->day.value <= 31 && at_end(&parser->cursor))
        return FAIL_SYNTAX(parser, "expected a year; add one, or write 'next --%02d-%02d'",
                           parts->month.value, parts->day.value);
    const bool is_iso = reading->date == date_rows && parts->month.length + parts->day.length == 4;
    if (parser->around->has_prose && (is_iso || (reading->date->alone & parser->around->bit)))
        note_digits_after(parser);
    if (!(reading->date->alone & parser->around->bit))
        return FAIL_SYNTAX(parser, parsed->lacks_year ? "expected a year of four digits"
                                                      : "expected a time");
    if (parser->around->is_alone)
        return !parsed->weekday.at || parsed->precision == UNIT_DAY ||
               FAIL_SYNTAX(parser, "a day of the week needs a whole date");
    return is_recent_year(year) ||
           (is_iso && (parser->around->reports_all_faults || (year >= 1000 && year < 3000))) ||
           FAIL_SYNTAX(parser, "just numbers");
}

bool refuse_rest(struct parser *parser)
{
    const char *rest = parser->cursor.at;
    parser->match->goes_on = true;
    take_one_of(&parser->cursor, ".:+-");
    take_while(&parser->cursor, is_word_character);
    return FAIL_AT(parser, rest,
                   parser->around->reports_all_faults ? PROBLEM_UNRESOLVED : PROBLEM_INVALID,
                   "the timestamp goes on in text that is not understood; give a pattern with -i, "
                   "and add -i auto");
}

/* Whether the context allows what follows. A date with a clock is never given up for a part. */
static bool check_end(struct parser *parser, const struct reading *reading)
{
    if (parser->around->ignores_profile)
        parser->unfit = 0;
    if (parser->around->ends_anywhere || parser_finish(parser))
        return true;
    if (!parser->around->has_prose || parser->problem->kind != PROBLEM_SYNTAX || !reading->date ||
        !reading->clock || (reading->date->flags & ROW_UNSURE))
        return false;
    return refuse_rest(parser);
}

bool context_admits(struct parser *parser, const struct reading *reading,
                    struct parsed_fields *parsed, bool may_lack_year)
{
    const struct text_parts *parts = &reading->parts;
    if (!reading->date)
        return ((reading->clock->alone & parser->around->bit) ||
                FAIL_SYNTAX(parser, "minutes and seconds have two digits each")) &&
               check_end(parser, reading);
    if ((!reading->clock && !admits_date_alone(parser, reading, parsed)) ||
        !check_end(parser, reading))
        return false;
    if (!(reading->date->contexts & parser->around->bit))
        return FAIL_AT(parser, parser->origin,
                       parser->around->has_prose ? PROBLEM_INVALID : PROBLEM_SYNTAX, "not a date");
    if (parts->numbers[0].at)
        return (!reading->clock || context_admits_clock(parser, reading)) &&
               parsed_settle_order(parser, parsed, parts->numbers);
    const bool has_month = is_digit(*parts->month.at) || parts->month.value > 0;
    if (!has_month && !parser->around->has_lookalike_months)
        return refuse_month(parser, parts->month);
    return settle_year(parser, parsed, may_lack_year) &&
           (has_month || refuse_month(parser, parts->month)) &&
           (!reading->clock || context_admits_clock(parser, reading));
}

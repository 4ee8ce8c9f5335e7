#include "read/point.h"

#include "read/count.h"
#include "read/iso/point.h"
#include "read/iso/zone_name.h"
#include "read/log/epoch.h"
#include "read/text/timestamp.h"
#include "read/words/phrase.h"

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
static bool suits_date(const struct parser *parser, const struct draft *draft)
{
    const bool is_odd_time = draft->precision > UNIT_DAY &&
                             (!draft->time[1].at || draft->time[1].at[-1] != ':' ||
                              (draft->fraction.digits > 0 && !draft->time[2].at) ||
                              has_trait(parser, TRAIT_LEADING_T)) &&
                             !draft->half_day.at;
    const bool is_odd_date =
        draft->has_date &&
        (draft->notation != NOTATION_CALENDAR || draft->year.length != WHOLE_YEAR ||
         draft->precision < UNIT_DAY || !is_digit(*draft->year.at) ||
         is_one_of(draft->year.at[4], ".:") ||
         (is_digit(draft->year.at[4]) && draft->time[0].at && !is_space(draft->time[0].at[-1])) ||
         has_trait(parser, TRAIT_ZONED_DATE));
    return !parser->reader->imitates_date || !(is_odd_time || is_odd_date || draft->is_irregular) ||
           FAIL(parser->problem, PROBLEM_INVALID,
                "date(1) would read this differently, or not at all; give it without -d");
}

/* 2024-01-31-10:30 is a date with an offset in XML, but elsewhere a date and a time. */
static void note_offset_of_date(const struct parser *parser, const struct draft *draft)
{
    const char *at = draft->offset.at;
    if (draft->precision == UNIT_DAY && at && *at == '-' && is_digit(at[-1]) &&
        draft->notation == NOTATION_CALENDAR)
        note(parser->reader->context->notes,
             "the %.6s after a date is read as an offset; if it is the time, use -i %s-%%H:%%M", at,
             has_trait(parser, TRAIT_BASIC) ? "%Y%m%d" : "%F");
}

static bool read_written_point(struct parser *parser, const struct point *start,
                               struct point *point)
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
    struct draft draft = {.start = start};
    if (take_iso_point(parser, &draft) && parser_finish(parser) && suits_date(parser, &draft) &&
        draft_to_point(parser, &draft, point)) {
        note_offset_of_date(parser, &draft);
        return true;
    }
    advise_on_digits(parser, text);
    if (parser->problem->kind != PROBLEM_SYNTAX && at_end(&parser->cursor))
        return false;

    struct problem other;
    other.probing = parser->problem->probing;
    spelled.problem = &other;
    draft = (struct draft){.start = start};
    if (take_timestamp(&spelled, &draft) && suits_date(&spelled, &draft) &&
        draft_to_point(&spelled, &draft, point))
        return true;
    keep_better_problem(parser->problem, &other);
    advise_on_zone(text, parser->problem);
    return false;
}

bool read_point(struct parser *parser, const struct point *start, struct point *point)
{
    struct parser phrase = *parser;
    if (read_written_point(parser, start, point))
        return true;
    struct problem other;
    other.probing = parser->problem->probing;
    phrase.problem = &other;
    const enum phrase_result result = read_phrase(&phrase, point);

    if (result == PHRASE_FAILED)
        *parser->problem = other;
    return result == PHRASE_READ;
}

/* In a line, only a date with both its hyphens stands alone, and digits alone need a T. */
static bool is_safe_in_line(const struct parser *parser, const struct draft *draft)
{
    const struct cursor start = {parser->origin, parser->cursor.end};
    if (looks_like(&start, "9999-99-99"))
        return true;
    return draft->precision > UNIT_DAY && draft->day.at &&
           (!has_trait(parser, TRAIT_NO_T) ||
            (draft->year.value >= 1900 && draft->year.value < 2200 && digits_at(&start, 0) != 7));
}

bool read_embedded_point(struct parser *parser, struct point *point)
{
    if (parser->where == IN_LOG && epoch_is_ahead(&parser->cursor))
        return read_log_epoch(parser, point);
    struct parser iso = *parser;
    struct draft iso_draft = {0};
    const size_t run = digits_at(&parser->cursor, 0);
    const bool may_be_iso =
        run == 7 || run == 8 || (run == 4 && is_one_of(peek(&parser->cursor, 4), "-Ww"));
    const bool is_taken = may_be_iso && take_iso_point(&iso, &iso_draft);
    if (may_be_iso && !is_taken && parser->problem->kind != PROBLEM_SYNTAX) {
        *parser = iso;
        return false;
    }
    const bool is_iso = is_taken && is_safe_in_line(&iso, &iso_draft) && parser_finish(&iso);
    if (!is_iso || iso_draft.precision <= UNIT_DAY) {
        struct draft draft = {0};
        const bool ok = take_timestamp(parser, &draft);
        /* An ISO date stands alone only where no row of the grammar reaches further. */
        if (!is_iso ||
            (parser->cursor.at > iso.cursor.at && (ok || parser->problem->kind != PROBLEM_SYNTAX)))
            return ok && draft_to_point(parser, &draft, point);
    }
    *parser = iso;
    return draft_to_point(parser, &iso_draft, point);
}

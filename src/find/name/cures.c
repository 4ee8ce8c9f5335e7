#include "find/name/cures.h"

#include "base/random_id.h"
#include "find/name/own_format.h"
#include "find/name/path.h"
#include "read/count/count.h"
#include "read/count/epoch.h"
#include "read/parts/spelling.h"
#include "read/parts/trial.h"
#include "write/put.h"
#include "write/shell.h"

/* Longer patterns are not offered. */
enum { PATTERN_LIMIT = 80 };

static void offer(const struct parser *parser, const char *format, const char *opening)
{
    const struct reader *reader = parser->reader;
    char word[SHELL_WORD_ROOM(PATTERN_LIMIT)];
    *put_shell_word(word, text_of(format)) = '\0';
    problem_add(parser->problem, "%s --name-format=%s%s%s", opening, word,
                strstr(format, "%y") && !reader->has_pivot ? " --pivot=2000" : "",
                reader->name_study && reader->name_study->cures_add_usual ? " -i name" : "");
}

/* Whether --name-format with this pattern reads the name by a timestamp that has this byte. */
static bool pattern_works(const struct parser *parser, const char *format, const char *inside,
                          struct point *point)
{
    struct trial trial;
    struct pattern pattern = {0};
    struct text span;
    trial_open(&trial, parser->reader);
    trial.reader.pivot = trial.reader.has_pivot ? trial.reader.pivot : 2000;
    trial.reader.has_pivot = true;
    const struct parser whole =
        parser_over(&trial.reader, rest_of(&parser->cursor), &trial.problem);
    const bool works = strlen(format) < PATTERN_LIMIT &&
                       pattern_compile(&pattern, format, trial.reader.names, &trial.problem) &&
                       find_pattern_in_name(&whole, &pattern, point, &span) &&
                       span.bytes <= inside && inside < text_end(span);
    pattern_free(&pattern);
    return works;
}

/* The span with the mark and the word, if any, that stand before it or after it. */
static struct text with_neighbour(struct text path, struct text span, enum direction side)
{
    struct cursor after = {text_end(span), text_end(path)};
    const char *start = span.bytes;
    if (side == FORWARD) {
        take_one_of(&after, "-._ ");
        take_while(&after, is_letter);
    } else {
        start -= start > path.bytes && is_one_of(start[-1], "-._ /");
        while (start > path.bytes && is_letter(start[-1]))
            start--;
    }
    return text_between(start, after.at);
}

/* Where a name has two dates, the text beside one tells them apart. */
static bool offer_reading(const struct parser *parser, const struct name_reading *reading,
                          bool follows_offer)
{
    const struct text path = rest_of(&parser->cursor);
    const struct text texts[] = {reading->span, with_neighbour(path, reading->span, BACKWARD),
                                 with_neighbour(path, reading->span, FORWARD)};
    for (size_t i = 0; i < COUNT_OF(texts) && texts[i].length < PATTERN_LIMIT; i++) {
        struct spelling spelling = {.text = texts[i], .names = reading->parsed.names};
        char pattern[SPELLING_ROOM];
        struct point point;
        record_parts_from(texts[i].bytes, &reading->parsed, &spelling);
        *put_spelling_pattern(pattern, &spelling) = '\0';
        if (pattern_works(parser, pattern, reading->parsed.year.at, &point)) {
            offer(parser, pattern, follows_offer ? " or" : "; use");
            return true;
        }
    }
    return false;
}

bool offer_readings(const struct parser *parser, const struct name_reading *reading,
                    bool follows_offer)
{
    struct problem unneeded = {.probing = true};
    struct parser probing = *parser;
    bool has_offered = false;
    probing.problem = &unneeded;
    for (order_set order = 1; order < ANY_ORDER && !parser->problem->probing; order <<= 1) {
        struct name_reading ordered;
        if ((reading->orders & order) &&
            take_name_reading(&probing, reading->span.bytes, order, &ordered) && ordered.is_taken)
            has_offered |= offer_reading(parser, &ordered, follows_offer || has_offered);
    }
    return has_offered;
}

static bool is_likely(const struct parser *parser, int64_t wall)
{
    return wall >= seconds_from_day(day_from_ymd(calendar_of(parser), 2000, 1, 1)) &&
           wall <= parser->reader->now.whole + SECONDS_PER_DAY;
}

static bool take_directive(struct cursor *cursor, char letter)
{
    int32_t month;
    if (letter == 'b')
        return take_month_name(cursor, &month);
    if (letter == 'Z')
        return take_while(cursor, is_upper).length >= 3;
    if (letter == 'V' && !take_one_of(cursor, "Ww"))
        return false;
    const size_t width = letter == 'Y' || letter == 'G' ? 4 : 2;
    if (digits_at(cursor, 0) < width)
        return false;
    cursor->at += width;
    return true;
}

/*
 * Writes the pattern for text at the cursor that has these directives, with the marks that stand
 * between them, and that ends where a number does. NULL if the text is not like that.
 */
static char *put_guess(char *out, struct cursor *cursor, const char *letters, size_t marks_before)
{
    for (const char *letter = letters; *letter; letter++) {
        const size_t marks = letter == letters ? marks_before : 1;
        for (size_t i = 0; i < marks && is_one_of(peek(cursor, 0), "-._ :/Thm"); i++)
            if (!is_letter(*cursor->at) || is_digit(peek(cursor, 1)))
                *out++ = *cursor->at++;
        out = put_char(put_char(put_char_if(out, 'W', *letter == 'V'), '%'), *letter);
        if (!take_directive(cursor, *letter))
            return NULL;
    }
    *out = '\0';
    return out;
}

/* A month is not offered for 2026/03/db-14, which has a day somewhere. */
static bool has_short_number(struct cursor cursor)
{
    for (; !at_end(&cursor); cursor.at += !at_end(&cursor))
        if (take_while(&cursor, is_digit).length == 2)
            return true;
    return false;
}

/* Offers a date with these directives at a place, with the longest clock that may follow it. */
static bool offer_guess(const struct parser *parser, const char *at, const char *date,
                        const char *opening)
{
    static const char *const clocks[] = {"HMS", "HM", ""};
    const bool has_day = strchr(date, 'd') != NULL;
    for (size_t i = has_day ? 0 : 2; i < COUNT_OF(clocks); i++) {
        struct cursor cursor = {at, parser->cursor.end};
        char pattern[PATTERN_LIMIT];
        struct point point;
        char *out = put_guess(pattern, &cursor, date, 0);
        if (!out || (!has_day && has_short_number(cursor)) ||
            (strchr(date, 'y') && peek(&cursor, 0) == ':'))
            return false;
        if (put_guess(out, &cursor, clocks[i], 2) && !is_digit(peek(&cursor, 0)) &&
            pattern_works(parser, pattern, at, &point) && is_likely(parser, point.wall)) {
            offer(parser, pattern, opening);
            return true;
        }
    }
    return false;
}

static bool offer_guesses_at(const struct parser *parser, const char *at, const char *opening)
{
    static const char *const rivals[] = {"Ymd", "dmY", "mdY", "ymd",    "dmy",
                                         "mdy", "dby", "bdy", "bdHMSY", "bdHMSZY"};
    static const char *const last_resorts[] = {"Ydm", "GV", "Ym", "bY"};
    struct cursor cursor = {at, parser->cursor.end};
    const struct count_scale *scale = epoch_scale_of(&cursor);
    bool has_offered = scale && digits_at(&cursor, 0) == scale->usual_length &&
                       is_likely(parser, take_long_number(&cursor, count_scales[0].usual_length));
    if (has_offered)
        offer(parser, scale->name, opening);
    for (size_t i = 0; i < COUNT_OF(rivals); i++)
        has_offered |= offer_guess(parser, at, rivals[i], has_offered ? " or" : opening);
    for (size_t i = 0; i < COUNT_OF(last_resorts) && !has_offered; i++)
        has_offered = offer_guess(parser, at, last_resorts[i], opening);
    return has_offered;
}

void offer_guesses(const struct parser *parser, const char *opening)
{
    enum { START_LIMIT = 32 };
    const struct text path = rest_of(&parser->cursor);
    size_t starts = 0;
    if (parser->problem->probing)
        return;
    for (struct text part = {text_end(path), 0}; previous_part(path, &part);) {
        for (const char *at = part.bytes; at < text_end(part) && starts < START_LIMIT; at++) {
            if (!starts_number_or_word(part, at) || is_in_random_id(part, at))
                continue;
            if (offer_guesses_at(parser, at, opening))
                return;
            starts++;
        }
    }
    problem_add(parser->problem, "; for another spelling give its pattern with --name-format");
}

static bool is_later(const struct parser *parser, int64_t wall, day_number day)
{
    return is_likely(parser, wall) && wall >= seconds_from_day(day + 2);
}

static bool is_later_date(const struct parser *parser, struct ymd date, day_number day)
{
    return date.month >= 1 && date.month <= 12 && date.day >= 1 && date.day <= 31 &&
           is_later(
               parser,
               seconds_from_day(day_from_ymd(calendar_of(parser), date.year, date.month, date.day)),
               day);
}

bool has_later_guess(const struct parser *parser, struct text text, day_number day)
{
    for (struct cursor cursor = cursor_over(text); !at_end(&cursor);
         cursor.at += !at_end(&cursor)) {
        struct cursor number = cursor_over(take_while(&cursor, is_digit));
        const size_t digits = rest_of(&number).length;
        if (digits == 0 || is_in_random_id(text, number.at))
            continue;
        if (digits == strlen("DDMMYYYY")) {
            const int32_t first = take_number(&number, 2);
            const int32_t second = take_number(&number, 2);
            const int32_t year = take_number(&number, WHOLE_YEAR);
            if (is_later_date(parser, (struct ymd){year, second, first}, day) ||
                is_later_date(parser, (struct ymd){year, first, second}, day))
                return true;
        } else if (digits >= count_scales[0].usual_length && epoch_scale_of(&number) &&
                   is_later(parser, take_long_number(&number, count_scales[0].usual_length), day)) {
            return true;
        }
    }
    return false;
}

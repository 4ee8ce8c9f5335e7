#include "read/words/phrase.h"

#include "core/add.h"
#include "core/date_parts.h"
#include "read/text/point.h"
#include "read/text/timestamp.h"
#include "read/words/duration.h"
#include "read/words/period.h"
#include "write/put.h"

static bool move(struct parser *parser, struct point *point, const struct duration *duration)
{
    const struct reader *reader = parser->reader;
    struct step step;
    /* GNU date keeps the offset of now through a step of days, rather than the wall clock. */
    const struct zone *zone = point->zone;
    const bool keeps_offset = reader->imitates_date && point->is_now;
    if (keeps_offset)
        point->zone = NULL;
    if (!duration_to_step(duration, &step, parser->problem) ||
        !point_add(point, &step, reader->context, parser->problem))
        return false;
    point->is_now = keeps_offset;
    if (keeps_offset)
        point->zone = zone;
    return true;
}

static bool move_now(struct parser *parser, struct point *point, const struct duration *duration)
{
    if (!reader_now(parser->reader, point, parser->problem))
        return false;
    point->is_now = true;
    return move(parser, point, duration);
}

static bool move_now_by(struct parser *parser, struct point *point, enum unit unit, int32_t count)
{
    const struct duration duration = duration_of(unit, count);
    return move_now(parser, point, &duration);
}

static bool read_duration_in(struct parser *parser, struct text text, struct duration *duration)
{
    parser->cursor = cursor_over(text_trim(text));
    return read_duration(parser, duration);
}

/* The date of now in the zone of the words, or with a time to follow, in that of times. */
static bool find_today(const struct parser *parser, bool for_a_time, struct point *now)
{
    const struct reader *reader = parser->reader;
    const struct zone *zone = for_a_time ? local_zone(reader->context, parser->problem) : NULL;
    return (zone || !for_a_time) && reader_now(reader, now, parser->problem) &&
           (!zone || point_move(now, zone, reader->context, parser->problem));
}

static bool set_date(const struct parser *parser, day_number day, enum unit precision,
                     struct point *point)
{
    const struct reader *reader = parser->reader;
    *point = point_of_day(calendar_of(parser), day);
    point->precision = precision;
    point->notation = precision == UNIT_WEEK ? NOTATION_WEEK : NOTATION_CALENDAR;
    point->zone = reader->word_zone ? reader->word_zone : reader->context->input_zone;
    point->doubts = point->zone ? 0 : DOUBT_DAY_WORD;
    return point_check_range(point, parser->problem);
}

bool read_time_on(struct parser *parser, day_number day, struct point *point)
{
    const struct ymd date = day_to_ymd(calendar_of(parser), day);
    const char *at = parser->cursor.at;
    struct parsed_fields parsed = {.has_date = true,
                                   .year_digits = WHOLE_YEAR,
                                   .has_spelling = true,
                                   .year = part_at(date.year, at),
                                   .middle = part_at(date.month, at),
                                   .day = part_at(date.day, at)};
    if (!take_clock(parser, &parsed) || !parser_finish(parser))
        return false;
    if (!parsed_has_zone(&parsed) &&
        !(parsed.zone = local_zone(parser->reader->context, parser->problem)))
        return false;
    return parsed_to_point(parser, &parsed, point);
}

bool time_follows(struct cursor *cursor)
{
    const bool has_more = !at_end(cursor);
    take(cursor, ',');
    take_spaces(cursor);
    take_spaced_word(cursor, "at");
    return has_more;
}

static bool read_near_day(struct parser *parser, int32_t days, struct point *point)
{
    const bool has_time = time_follows(&parser->cursor);
    if (parser->reader->imitates_date && !has_time)
        return move_now_by(parser, point, UNIT_DAY, days);
    if (!find_today(parser, has_time, point))
        return false;
    const day_number day = point_day(point) + days;

    return has_time ? read_time_on(parser, day, point) : set_date(parser, day, UNIT_DAY, point);
}

static bool read_period(struct parser *parser, enum unit unit, int32_t size, int32_t way,
                        struct point *point)
{
    if (!at_end(&parser->cursor))
        return FAIL_SYNTAX(parser, "unexpected text after the period");
    if (parser->reader->imitates_date)
        return move_now_by(parser, point, unit, way * size);
    if (unit > UNIT_DAY)
        return FAIL(
            parser->problem, PROBLEM_INVALID,
            "a period is a day or longer; for the start of that %s, use round --down %s %s%s%s",
            unit_name(unit), unit_name(unit),
            way < 0   ? "'1 "
            : way > 0 ? "'in 1 "
                      : "now",
            way ? unit_name(unit) : "",
            way < 0   ? " ago'"
            : way > 0 ? "'"
                      : "");
    if (!find_today(parser, false, point))
        return false;
    day_number day = day_period_start(calendar_of(parser), point_day(point), unit);
    if (unit > UNIT_MONTH)
        day += way * (unit == UNIT_WEEK ? 7 : 1);
    else if (!day_add_months(calendar_of(parser), &day,
                             unit == UNIT_YEAR
                                 ? 12 * way
                                 : size * way -
                                       (day_to_ymd(calendar_of(parser), day).month - 1) % size,
                             OVERFLOW_CLAMP, parser->problem))
        return false;
    const bool ok = set_date(parser, day, unit, point);
    point->is_quarter = size == 3;
    return ok;
}

static bool read_nearest_weekday(struct parser *parser, int32_t weekday, int32_t way,
                                 struct point *point)
{
    const bool has_time = time_follows(&parser->cursor);
    if (!find_today(parser, has_time, point))
        return false;
    day_number day = point_day(point) + way;
    while (day_to_weekday(calendar_of(parser), day) != weekday)
        day += way;

    return has_time ? read_time_on(parser, day, point) : set_date(parser, day, UNIT_DAY, point);
}

static bool read_nearest_time(struct parser *parser, int32_t way, struct point *point)
{
    const struct parser start = *parser;
    struct point now;
    if (!find_today(parser, true, &now))
        return false;
    /* A time with an offset of its own may be up to two days from the date here. */
    for (day_number day = point_day(&now) - 2 * way;; day += way) {
        struct context lenient = context_lenient(parser->reader->context);
        struct reader reader = *start.reader;
        struct parser trial = start;
        int order;
        reader.context = &lenient;
        trial.reader = &reader;
        if (!read_time_on(&trial, day, point) ||
            !point_compare(point, &now, &lenient, &order, parser->problem))
            return false;
        if (order == way)
            return read_time_on(parser, day, point);
    }
}

static bool read_nearest_date(struct parser *parser, int32_t way, struct point *point)
{
    struct reader reader = *parser->reader;
    struct parser inner = *parser;
    struct point wanted;
    reader.keeps_truncated = true;
    reader.spelling = NULL;
    inner.reader = &reader;
    const bool is_read = peek(&parser->cursor, 0) == '-' && read_point(&inner, NULL, &wanted);
    if (!is_read && peek(&parser->cursor, 0) == '-')
        return false;
    if (!is_read || !wanted.truncated || wanted.date.year_digits != 0 ||
        wanted.precision != UNIT_DAY)
        return FAIL_SYNTAX(parser, "expected a day of the week, a time, a date such as --12-25, "
                                   "or day, week, month, quarter or year");
    if (!find_today(parser, false, point))
        return false;
    for (day_number day = point_day(point) + way;; day += way) {
        const struct date_parts date = date_of_day(calendar_of(parser), day, wanted.notation);
        if (date.day == wanted.date.day &&
            (wanted.date.middle == 0 || date.middle == wanted.date.middle))
            return set_date(parser, day, UNIT_DAY, point);
    }
}

/* After last, this or next, for which way is -1, 0 or 1. */
static bool read_nearest(struct parser *parser, int32_t way, struct point *point)
{
    struct cursor *cursor = &parser->cursor;
    enum unit unit;
    int32_t number;
    take_spaces(cursor);
    if (take_unit_name(cursor, &unit, &number))
        return read_period(parser, unit, number, way, point);
    if (way == 0)
        return FAIL_SYNTAX(parser,
                           "expected week, month, quarter or year; for a day write next or last");
    if (take_weekday_name(cursor, &number))
        return read_nearest_weekday(parser, number, way, point);
    return clock_is_ahead(parser) ? read_nearest_time(parser, way, point)
                                  : read_nearest_date(parser, way, point);
}

/* 2024-Q3, 2024Q3, 2024 Q3 or Q3 2024. */
static bool find_quarter(struct cursor cursor, int32_t *year, struct part *quarter)
{
    const bool has_year_first = take_run(&cursor, 4, 4, year);
    if (has_year_first)
        take_one_of(&cursor, "- ");
    if (!looks_like(&cursor, "Q9"))
        return false;
    cursor.at++;
    *quarter = take_part(&cursor, 1);
    return (has_year_first ||
            ((take(&cursor, '-') || take_spaces(&cursor)) && take_run(&cursor, 4, 4, year))) &&
           at_end(&cursor);
}

static bool set_quarter(struct parser *parser, int32_t year, struct part quarter,
                        struct point *point)
{
    if (quarter.value < 1 || quarter.value > 4)
        return FAIL_AT(parser, quarter.at, PROBLEM_INVALID, "the quarter runs from 1 to 4, not %d",
                       quarter.value);
    *point = point_of_day(calendar_of(parser),
                          day_from_ymd(calendar_of(parser), year, 3 * quarter.value - 2, 1));
    point->precision = UNIT_MONTH;
    point->is_quarter = true;
    point->zone = parser->reader->context->input_zone;
    return point_check_range(point, parser->problem);
}

/* Finds the last sign. False unless a duration follows it and something stands before it. */
static bool find_move(struct text text, const char **sign)
{
    size_t after = text.length;
    while (after > 1 && !is_sign(text.bytes[after - 1]))
        after--;
    *sign = text.bytes + after - 1;
    return after > 1 && opens_duration(text_trim(text_between(*sign + 1, text_end(text))));
}

static bool read_moved(struct parser *parser, const char *sign, struct point *point)
{
    struct reader reader = *parser->reader;
    struct parser base = *parser;
    struct duration duration;
    reader.keeps_truncated = false;
    base.reader = &reader;
    base.cursor = cursor_over(text_trim(text_between(parser->cursor.at, sign)));
    if (!read_point(&base, NULL, point) ||
        !read_duration_in(parser, text_between(sign + 1, parser->cursor.end), &duration))
        return false;
    duration.negative = *sign == '-';
    return move(parser, point, &duration);
}

/* Drops the words from the end of the text, if they are there. */
static bool drop_ending(struct text *text, const char *words)
{
    const size_t length = strlen(words);
    const bool found =
        text->length > length && text_is((struct text){text_end(*text) - length, length}, words);
    text->length -= found ? length : 0;
    return found;
}

static enum phrase_result read_from_now(struct parser *parser, struct text text,
                                        struct point *point)
{
    struct cursor after_in = cursor_over(text);
    struct duration duration;
    const bool opens_with_in = take_word(&after_in, "in") && take_spaces(&after_in);
    const bool is_past = !opens_with_in && drop_ending(&text, " ago");
    if (!opens_with_in && !is_past && !drop_ending(&text, " from now"))
        return PHRASE_NONE;
    if (!read_duration_in(parser, opens_with_in ? rest_of(&after_in) : text, &duration))
        return PHRASE_FAILED;
    duration.negative ^= is_past;
    return phrase_result_of(move_now(parser, point, &duration));
}

/* Reads the text again with digits for noon or midnight, so that they go wherever a time does. */
static enum phrase_result read_with_named_time(const struct parser *parser, struct point *point)
{
    const struct text text = rest_of(&parser->cursor);
    for (struct cursor cursor = parser->cursor;
         !at_end(&cursor) && text.length < VALUE_LENGTH_LIMIT; take_spaces(&cursor)) {
        const struct text word = take_while(&cursor, is_not_space);
        if (!text_is_listed(word, " noon midnight "))
            continue;
        char copy[VALUE_LENGTH_LIMIT];
        char *end = put_text(copy, text_between(text.bytes, word.bytes));
        end =
            put_text(put_string(end, text_is(word, "noon") ? "12:00" : "00:00"), rest_of(&cursor));
        struct reader reader = *parser->reader;
        reader.spelling = NULL;
        struct parser digits = parser_over(&reader, text_between(copy, end), parser->problem);
        const bool ok = read_point(&digits, NULL, point);
        parser->problem->column = 0;
        return phrase_result_of(ok);
    }
    return PHRASE_NONE;
}

/* "3pm tomorrow", or "15:00 on 2026-03-16". A time has at most four words. */
static enum phrase_result read_time_before_day(struct parser *parser, struct point *point)
{
    struct reader reader = *parser->reader;
    struct parser time = *parser;
    reader.spelling = NULL;
    reader.keeps_truncated = true;
    time.reader = &reader;
    take_spaced_word(&time.cursor, "at");
    if (reader.imitates_date || rest_of(&time.cursor).length > VALUE_LENGTH_LIMIT ||
        !clock_is_ahead(&time))
        return PHRASE_NONE;
    struct cursor rest = time.cursor;
    for (int words = 0; words < 4; words++) {
        struct problem unneeded = {.probing = true};
        struct parser day = time;
        struct point date;
        time.cursor.end = text_end(take_while(&rest, is_not_space));
        time.cursor.end -= time.cursor.end[-1] == ',';
        if (!take_spaces(&rest))
            break;
        day.cursor = rest;
        day.problem = &unneeded;
        take_spaced_word(&day.cursor, "on");
        const struct text day_text = rest_of(&day.cursor);
        if (clock_is_ahead(&day) || !read_point(&day, NULL, &date) || date.precision != UNIT_DAY ||
            date.truncated)
            continue;
        /* Read in the usual order, it gets the same zone and the same day as that would. */
        char turned[VALUE_LENGTH_LIMIT + 1];
        const char *end =
            put_text(put_char(put_text(turned, day_text), ' '), rest_of(&time.cursor));
        struct parser usual = parser_over(&reader, text_between(turned, end), parser->problem);
        const bool ok = read_point(&usual, NULL, point);
        parser->problem->column = 0;
        return phrase_result_of(ok);
    }
    return PHRASE_NONE;
}

static enum phrase_result read_words(struct parser *parser, struct point *point)
{
    static const char *const days[] = {"yesterday", "today", "tomorrow"};
    static const char *const ways[] = {"last", "this", "next"};
    struct cursor *cursor = &parser->cursor;
    const struct text text = rest_of(cursor);
    const char *sign;
    if (find_move(text, &sign))
        return phrase_result_of(read_moved(parser, sign, point));
    int32_t year;
    struct part quarter;
    if (find_quarter(*cursor, &year, &quarter))
        return phrase_result_of(set_quarter(parser, year, quarter, point));
    enum phrase_result result = read_with_named_time(parser, point);
    result = result == PHRASE_NONE ? read_day_of_period(parser, point) : result;
    result = result == PHRASE_NONE ? read_time_before_day(parser, point) : result;
    if (result != PHRASE_NONE)
        return result;
    if (take_word(cursor, "now")) {
        if (!at_end(cursor))
            return phrase_result_of(FAIL_SYNTAX(
                parser,
                "unexpected text after 'now'; to move it, put + or - and a duration after it"));
        const bool ok = reader_now(parser->reader, point, parser->problem);
        point->is_now = true;
        point->clock_fraction = parser->reader->now.billionths;
        return phrase_result_of(ok);
    }
    for (int32_t i = 0; i < 3; i++) {
        if (take_word(cursor, days[i]))
            return phrase_result_of(read_near_day(parser, i - 1, point));
        if (take_word(cursor, ways[i]))
            return phrase_result_of(read_nearest(parser, i - 1, point));
    }
    return read_from_now(parser, text, point);
}

static enum phrase_result read_phrase(struct parser *parser, struct point *point)
{
    add_trait(parser, TRAIT_NOT_ISO);
    const enum phrase_result result =
        at_end(&parser->cursor) ? PHRASE_NONE : read_words(parser, point);
    parser->cursor.at = parser->cursor.end;
    return result == PHRASE_READ ? phrase_result_of(parser_finish(parser)) : result;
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

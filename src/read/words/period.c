#include "read/words/period.h"

#include "read/text/point.h"
#include "read/text/timestamp.h"
#include "read/words/duration.h"

#include <stdio.h>

struct wanted_day {
    int32_t nth; /* from 1, or -1 for the last */
    struct workdays counted;
    bool says_end;
};

bool take_ordinal(struct cursor *cursor, int32_t *number)
{
    static const char *const words[] = {"first", "second", "third",    "fourth",
                                        "fifth", "sixth",  "seventh",  "eighth",
                                        "ninth", "tenth",  "eleventh", "twelfth"};
    struct cursor ahead = *cursor;
    if (take_run(&ahead, 1, 3, number) && *number > 0 &&
        text_is_listed(take_while(&ahead, is_letter), " st nd rd th ")) {
        *cursor = ahead;
        return true;
    }
    for (*number = 1; *number <= (int32_t)COUNT_OF(words); ++*number)
        if (take_word(cursor, words[*number - 1]))
            return true;
    return false;
}

static bool take_wanted_day(struct cursor *cursor, const struct context *context,
                            struct wanted_day *wanted)
{
    int32_t weekday;
    *wanted =
        (struct wanted_day){-1, {.weekdays = EVERY_WEEKDAY, .calendar = context->calendar}, false};
    take_spaced_word(cursor, "the");
    wanted->says_end = take_spaced_word(cursor, "end");
    if (wanted->says_end)
        return true;
    wanted->nth = 1;
    if (take_spaced_word(cursor, "start") || take_spaced_word(cursor, "beginning"))
        return true;
    if (take_word(cursor, "last"))
        wanted->nth = -1;
    else if (!take_ordinal(cursor, &wanted->nth))
        return false;
    take_spaces(cursor);
    if (take_weekday_name(cursor, &weekday)) {
        wanted->counted.weekdays = (weekday_set)(1U << (weekday - 1));
        return take_spaces(cursor);
    }
    if (take_spaced_word(cursor, "business"))
        wanted->counted = context->workdays;
    return take_spaced_word(cursor, "day");
}

/* Where the time of "next month at 17:00" starts, with its "at"; or the end of the text. */
static const char *find_time(const struct parser *parser)
{
    struct parser ahead = *parser;
    for (struct cursor words = parser->cursor; take_while(&words, is_not_space), !at_end(&words);) {
        const char *end = words.at;
        take_spaces(&words);
        ahead.cursor = words;
        take_spaced_word(&ahead.cursor, "at");
        if (clock_is_ahead(&ahead))
            return end;
    }
    return parser->cursor.end;
}

/* A unit alone, as in "end of month" or "end of the month", is the present one. */
static bool read_period(const struct parser *parser, struct cursor text, struct point *period)
{
    struct reader reader = *parser->reader;
    struct parser inner = *parser;
    char present[sizeof "this quarter"];
    reader.imitates_date = reader.keeps_truncated = reader.in_column = false;
    reader.spelling = NULL;
    inner.reader = &reader;
    take_spaced_word(&text, "the");
    inner.cursor = text;
    enum unit unit;
    int32_t count;
    if (take_unit_name(&text, &unit, &count) && at_end(&text)) {
        const struct text name = rest_of(&inner.cursor);
        (void)snprintf(present, sizeof present, "this %.*s", (int)name.length, name.bytes);
        inner = parser_over(&reader, text_of(unit > UNIT_DAY ? "now" : present), parser->problem);
    }
    return read_point(&inner, NULL, period) &&
           (point_is_date(period) || FAIL(parser->problem, PROBLEM_INVALID,
                                          "a period is a day or longer; for the start or end of a "
                                          "shorter one use round --down or round --last"));
}

enum phrase_result read_day_of_period(struct parser *parser, struct point *point)
{
    struct cursor cursor = parser->cursor;
    struct wanted_day wanted;
    if (!take_wanted_day(&cursor, parser->reader->context, &wanted) ||
        !(take_spaced_word(&cursor, "of") || take_spaced_word(&cursor, "in")))
        return PHRASE_NONE;
    parser->cursor = cursor;
    const char *time = find_time(parser);
    if (!read_period(parser, (struct cursor){cursor.at, time}, point))
        return PHRASE_FAILED;
    const day_number start = point_day(point);
    const day_number end = point_period_end(point);
    const int32_t count = workdays_between(&wanted.counted, start, end);
    day_number day = wanted.nth > 0 ? start - 1 : end;
    if (count == 0 || count < wanted.nth || !workdays_add(&wanted.counted, &day, wanted.nth))
        return phrase_result_of(
            FAIL(parser->problem, PROBLEM_UNRESOLVED, "that period has only %d such days", count));
    workdays_check_cover(&wanted.counted, day, parser->reader->context->notes);
    point->wall = seconds_from_day(day);
    point->precision = UNIT_DAY;
    point->notation = NOTATION_CALENDAR;
    point->is_quarter = false;
    point->doubts |= wanted.says_end ? DOUBT_PERIOD_END : 0;
    parser->cursor.at = time;
    return phrase_result_of(!time_follows(&parser->cursor) || read_time_on(parser, day, point));
}

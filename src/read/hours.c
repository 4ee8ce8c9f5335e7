#include "read/hours.h"

#include "base/cursor.h"
#include "read/reader.h"

static int64_t time_of_day(const struct point *point)
{
    return (int64_t)seconds_into_day(point->wall) * BILLION + point->nanosecond;
}

bool read_clock_window(const struct reader *reader, struct text text, struct clock_window *window,
                       struct problem *problem)
{
    const struct context floating = {.system_zone = reader->context->system_zone,
                                     .leap_table = reader->context->leap_table};
    const struct reader plain = {.context = &floating, .profile = PROFILE_NONE, .now = reader->now};
    struct value value;
    if (!read_value(&plain, text, &value, problem) ||
        (value.type == VALUE_INTERVAL && !interval_fill(&value, &floating, problem)))
        return false;
    if (value.type == VALUE_POINT)
        value.end = bound_to_period_end(&value.start).at;
    if ((value.type != VALUE_POINT && value.type != VALUE_INTERVAL) || !value.start.time_only ||
        !value.end.time_only || !point_is_floating(&value.start) || !point_is_floating(&value.end))
        return FAIL(
            problem, PROBLEM_INVALID,
            "expected two times without offsets, as hh:mm/hh:mm; for another clock add --zone");
    if (point_compare_walls(&value.start, &value.end) == 0 ||
        value.end.wall - value.start.wall > SECONDS_PER_DAY)
        return FAIL(problem, PROBLEM_INVALID,
                    "the window must be longer than nothing, and a day at most");
    *window = (struct clock_window){time_of_day(&value.start), time_of_day(&value.end)};
    return true;
}

static bool read_shift(const struct reader *reader, struct text text, struct shift *shift,
                       struct problem *problem)
{
    struct clock_window window;
    const struct cursor hours = cursor_over(text);
    if (!text_has(text, '/') ||
        (text.length <= 5 && digits_at(&hours, 0) > 0 && is_digit(text_end(text)[-1])))
        return FAIL(
            problem, PROBLEM_SYNTAX,
            "expected two times with a slash, as in 09:00/17:00 or 09:00/12:00,13:00/17:00");
    if (!read_clock_window(reader, text, &window, problem))
        return false;
    if (window.start % BILLION != 0 || window.end % BILLION != 0)
        return FAIL(problem, PROBLEM_INVALID, "working hours are counted in whole seconds");
    *shift = (struct shift){(int32_t)(window.start / BILLION), (int32_t)(window.end / BILLION)};
    shift->end += shift->end <= shift->start ? SECONDS_PER_DAY : 0;
    return true;
}

static bool is_not_comma(char c)
{
    return c != ',';
}

/* As 9:00/5:00 may. A padded 09:00/05:00 is on the clock of 24 hours. */
static bool may_end_in_afternoon(struct text span, struct shift shift)
{
    const struct cursor end = {(const char *)memchr(span.bytes, '/', span.length), text_end(span)};
    return shift.start < SECONDS_PER_DAY / 2 && shift.end - shift.start > SECONDS_PER_DAY / 2 &&
           shift.end > SECONDS_PER_DAY && digits_at(&end, 1) == 1 && is_digit(text_end(span)[-1]);
}

bool read_working_hours(const struct reader *reader, struct text text, struct working_hours *hours,
                        struct problem *problem)
{
    struct cursor cursor = cursor_over(text);
    struct shift last = {0, 0};
    do {
        struct shift shift;
        const int32_t delay = take(&cursor, '+') ? SECONDS_PER_DAY : 0;
        const struct text span = take_while(&cursor, is_not_comma);
        if (!read_shift(reader, span, &shift, problem))
            return false;
        shift = (struct shift){shift.start + delay, shift.end + delay};
        if (!working_hours_add(hours, shift, problem))
            return false;
        if (may_end_in_afternoon(span, shift))
            note(reader->context->notes,
                 "%.*s ends on the next morning; for the afternoon, write hours up to 24, as in "
                 "9:00/17:00",
                 (int)span.length, span.bytes);
        if (last.end >= SECONDS_PER_DAY && shift.start < last.start)
            note(reader->context->notes,
                 "%.*s is on the business day itself; if it is the rest of that day's night shift, "
                 "write +%.*s",
                 (int)span.length, span.bytes, (int)span.length, span.bytes);
        last = shift;
    } while (take(&cursor, ','));
    return true;
}

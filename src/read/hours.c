#include "read/hours.h"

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

#include "core/range.h"

#include "core/round.h"
#include "core/series.h"

struct duration range_default_step(const struct point *start)
{
    if (start->precision == UNIT_CENTURY)
        return duration_of(UNIT_YEAR, 100);
    if (point_kind(start) == KIND_DATETIME)
        return duration_of(UNIT_DAY, 1);
    return duration_of(start->precision, start->is_quarter ? 3 : 1);
}

bool range_up_to(struct value *value, const struct duration *step, const struct point *end,
                 const struct context *context, struct problem *problem)
{
    struct series series;
    series_index count = decimal_of(0);
    value->type = VALUE_REPEAT;
    value->shape = SHAPE_START_DURATION;
    value->duration = *step;
    value->count = ENDLESS;
    if (!series_of(value, NULL, context, &series, problem))
        return false;
    const struct bound beyond = bound_beside(end, series_direction(&series), false);
    if (!series_seek(&series, &count, FORWARD, &beyond, context, problem))
        return false;
    if (decimal_is_zero(count))
        return FAIL(problem, PROBLEM_INVALID, "%s",
                    step->negative
                        ? "the step counts down, but the end is after the start"
                        : "the end is before the start; to count down, give a negative step");
    if (count.whole >= BILLION)
        return FAIL(problem, PROBLEM_RANGE,
                    "out of range: the limit for a repeat count is 18 digits");
    value->count = count.whole * BILLION + count.billionths;
    return true;
}

bool range_of_days(struct value *value, const struct context *context, struct problem *problem)
{
    day_number end = value->type == VALUE_POINT ? point_period_end(&value->start) : 0;
    if (value->type == VALUE_INTERVAL) {
        if (!interval_fill(value, context, problem))
            return false;
        if (point_compare_walls(&value->start, &value->end) >= 0 && point_is_date(&value->end))
            return FAIL(problem, PROBLEM_INVALID,
                        "the interval is empty, since its end is excluded");
        end = seconds_to_day(value->end.wall - (value->end.nanosecond == 0)) + 1;
    }
    value->type = VALUE_REPEAT;
    value->shape = SHAPE_START_DURATION;
    value->count = end > point_day(&value->start) ? end - point_day(&value->start) : 1;
    value->duration = duration_of(UNIT_DAY, 1);
    return point_set_precision(&value->start, UNIT_DAY, 0, problem);
}

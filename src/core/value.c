#include "core/value.h"

#include "core/add.h"
#include "core/difference.h"

const char *const kind_names[] = {"date",     "time",   "datetime", "duration",
                                  "interval", "repeat", NULL};

enum kind point_kind(const struct point *point)
{
    if (point->time_only)
        return KIND_TIME;
    return point_is_date(point) ? KIND_DATE : KIND_DATETIME;
}

enum kind value_kind(const struct value *value)
{
    static const enum kind kinds[] = {
        [VALUE_DURATION] = KIND_DURATION,
        [VALUE_INTERVAL] = KIND_INTERVAL,
        [VALUE_REPEAT] = KIND_REPEAT,
    };
    return value->type == VALUE_POINT ? point_kind(&value->start) : kinds[value->type];
}

bool value_is_truncated(const struct value *value)
{
    return (value_has_start(value) && value->start.truncated) ||
           (value_has_end(value) && value->end.truncated);
}

bool value_refuse(const struct value *value, const char *advice, struct problem *problem)
{
    return FAIL(problem, PROBLEM_UNRESOLVED, "this is %s %s; %s",
                value->type == VALUE_INTERVAL ? "an" : "a", kind_names[value_kind(value)], advice);
}

bool value_move(struct value *value, const struct zone *zone, const struct context *context,
                struct problem *problem)
{
    const struct point *first = value_has_start(value) ? &value->start
                                : value_has_end(value) ? &value->end
                                                       : NULL;
    const bool leaves_home = first && !point_is_date(first) && first->zone && first->zone != zone &&
                             first->zone->interval_count > 1;
    value->home = leaves_home ? first->zone : NULL;
    if (value_has_start(value) && !point_is_date(&value->start) &&
        !point_move(&value->start, zone, context, problem))
        return false;
    return !value_has_end(value) || point_is_date(&value->end) ||
           point_move(&value->end, zone, context, problem);
}

bool value_check_order(const struct value *value, const struct context *context,
                       struct problem *problem)
{
    int order = 0;
    struct point end;
    if (value->shape == SHAPE_START_END) {
        end = value->end;
        end.nanosecond = end.is_now ? BILLION - 1 : end.nanosecond;
    }
    if (value->shape != SHAPE_START_END)
        order = value->type == VALUE_INTERVAL && !value_is_open(value) && value->duration.negative;
    else if (!value_is_truncated(value) &&
             !point_compare(&value->start, &end, context, &order, problem))
        return false;
    return order <= 0 || FAIL(problem, PROBLEM_INVALID, "the interval ends before it starts");
}

bool interval_fill(struct value *interval, const struct context *context, struct problem *problem)
{
    if (value_is_open(interval))
        return FAIL(problem, PROBLEM_UNRESOLVED, "the interval is open, and has no %s",
                    value_has_start(interval) ? "end" : "start");
    if (interval->shape == SHAPE_START_END)
        return point_difference(interval->start, interval->end, UNIT_DAY, false, context,
                                &interval->duration, problem);
    struct step step;
    if (!duration_to_step(&interval->duration, &step, problem))
        return false;
    if (interval->shape == SHAPE_START_DURATION) {
        interval->end = interval->start;
        return point_add(&interval->end, &step, context, problem);
    }
    interval->start = interval->end;
    step.backward = !step.backward;
    return point_add(&interval->start, &step, context, problem);
}

bool repeat_duration(const struct value *repeat, const struct context *context,
                     struct duration *duration, struct problem *problem)
{
    if (repeat->shape != SHAPE_START_END) {
        *duration = repeat->duration;
        return true;
    }
    const enum notation notation = repeat->end.notation;
    return point_difference(repeat->start, repeat->end,
                            notation == NOTATION_WEEK ? UNIT_DAY : UNIT_YEAR,
                            notation == NOTATION_ORDINAL, context, duration, problem);
}

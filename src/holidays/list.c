#include "holidays/list.h"

#include "core/date_parts.h"
#include "core/series.h"

#include <stdlib.h>

bool holidays_add(struct holiday_list *list, day_number start, day_number end,
                  struct problem *problem)
{
    struct holiday *last = list->count > 0 ? &list->days[list->count - 1] : NULL;
    if (last && start >= last->start && start <= last->end) {
        last->end = end > last->end ? end : last->end;
        return true;
    }
    if (!list->days || list->count == list->capacity) {
        const size_t capacity = list->capacity + list->capacity / 2 + 64;
        struct holiday *larger = capacity < SIZE_MAX / sizeof *larger
                                     ? realloc(list->days, capacity * sizeof *larger)
                                     : NULL;
        if (!larger)
            return FAIL_MEMORY(problem);
        list->days = larger;
        list->capacity = capacity;
    }
    list->days[list->count++] = (struct holiday){.start = start, .end = end};
    return true;
}

static bool add_point(struct holiday_list *list, const struct point *point, struct problem *problem)
{
    if (point->precision <= UNIT_YEAR)
        return FAIL(problem, PROBLEM_INVALID, "a whole %s is no holiday; put # before a heading",
                    unit_name(point->precision));
    return holidays_add(list, point_day(point), point_period_end(point), problem);
}

static bool add_yearly(struct holiday_list *list, const struct point *point,
                       struct problem *problem)
{
    if (point->date.year_digits != 0 || point->time_only || !point_is_date(point) ||
        (point->date.middle == 0 && point->notation != NOTATION_ORDINAL))
        return FAIL(problem, PROBLEM_INVALID,
                    "a holiday needs its whole date, or --MM-DD for every year%s",
                    point->date.year_digits == 2 ? "; for the century give --pivot" : "");
    struct date_parts date = point->date;
    struct problem absent = {.probing = true};
    date.year_digits = WHOLE_YEAR;
    for (date.year = 0; date.year <= LAST_HOLIDAY_YEAR; date.year++) {
        day_number day;
        if (date_to_day(date, point->notation, &day, &absent) &&
            !holidays_add(list, day, day_period_end(day, point->precision), problem))
            return false;
    }
    return true;
}

static bool add_repeat(struct holiday_list *list, const struct value *repeat,
                       const struct context *context, struct problem *problem)
{
    struct series series;
    if (repeat->shape == SHAPE_DURATION)
        return FAIL(problem, PROBLEM_INVALID,
                    "a repeat needs its first date, as in R/2024-01-05/P2W");
    if (!series_of(repeat, NULL, context, &series, problem))
        return false;
    if (series.step.months.whole == 0 && series.step.days == 0 &&
        series.step.seconds.whole < SECONDS_PER_DAY && series.count != 1)
        return FAIL(problem, PROBLEM_INVALID, "holidays repeat by whole days at least");
    for (series_index index = {0, 0}; series_has(&series, index);
         index = index_next(index, FORWARD)) {
        struct point day;
        if (!series_at(&series, index, context, &day, problem))
            return problem->kind == PROBLEM_RANGE;
        if (point_day(&day) >= day_from_ymd(LAST_HOLIDAY_YEAR + 1, 1, 1) ||
            point_day(&day) < day_from_ymd(0, 1, 1))
            break;
        if (!add_point(list, &day, problem))
            return false;
    }
    return true;
}

bool holidays_add_value(struct holiday_list *list, struct value *value,
                        const struct context *context, struct problem *problem)
{
    if (value->type == VALUE_POINT && value->start.truncated)
        return add_yearly(list, &value->start, problem);
    if (value_is_truncated(value) || (value_has_start(value) && value->start.time_only))
        return FAIL(problem, PROBLEM_INVALID, "a holiday needs its whole date");
    if (value->type == VALUE_POINT)
        return add_point(list, &value->start, problem);
    if (value->type == VALUE_REPEAT)
        return add_repeat(list, value, context, problem);
    if (value->type != VALUE_INTERVAL)
        return value_refuse(value, "expected a date, an interval or a repeat", problem);
    if (!interval_fill(value, context, problem))
        return false;
    const day_number end = seconds_to_day(value->end.wall - 1) + 1;
    if (value->end.wall == value->start.wall || end <= point_day(&value->start))
        return FAIL(problem, PROBLEM_INVALID,
                    "the interval is empty, since its end is excluded; for one day write its date");
    return holidays_add(list, point_day(&value->start), end, problem);
}

#include "core/selection.h"

static bool test_bound(const struct bound *bound, const struct point *point,
                       const struct context *context, bool *selected, struct skip_hint *skip_hint,
                       struct problem *problem)
{
    if (!bound_admits(bound, point, context, selected, problem))
        return false;
    if (skip_hint && !*selected) {
        skip_hint->hopeless = bound->side != skip_hint->way;
        skip_hint->resume = *bound;
    }
    return true;
}

static bool test_gap(const struct bound gap[2], const struct point *point,
                     const struct context *context, bool *selected, struct skip_hint *skip_hint,
                     struct problem *problem)
{
    if (!bound_admits(&gap[0], point, context, selected, problem) ||
        (!*selected && !bound_admits(&gap[1], point, context, selected, problem)))
        return false;
    if (skip_hint && !*selected)
        *skip_hint = (struct skip_hint){skip_hint->way, false, gap[skip_hint->way == FORWARD]};
    return true;
}

static bool test_clock(struct clock_window window, const struct point *point, bool *selected,
                       struct skip_hint *skip_hint, struct problem *problem)
{
    if (point_is_date(point))
        return FAIL(problem, PROBLEM_UNRESOLVED, "--at needs a time of day, and this is a date");
    const int64_t time = (int64_t)seconds_into_day(point->wall) * BILLION + point->nanosecond;
    *selected = window.start < window.end ? time >= window.start && time < window.end
                                          : time >= window.start || time < window.end;
    if (!skip_hint || *selected)
        return true;

    /* The window lies that far off, unless the clock changes first. */
    const int64_t day = (int64_t)SECONDS_PER_DAY * BILLION;
    const int64_t away =
        floor_modulo(skip_hint->way == FORWARD ? window.start - time : time - window.end, day) /
        BILLION;
    int64_t instant = point_seconds(point).whole + skip_hint->way * away;
    if (point->zone) {
        const struct zone_period period = zone_period_at(point->zone, point_seconds(point).whole);
        instant = instant > period.end     ? period.end
                  : instant < period.start ? period.start
                                           : instant;
    }
    *skip_hint = (struct skip_hint){skip_hint->way, false, {*point, skip_hint->way, true}};
    point_set_instant(&skip_hint->resume.at, instant);
    if (skip_hint->way == FORWARD)
        skip_hint->resume.at.nanosecond = 0;
    return true;
}

static bool test_days(const struct day_set *days, const struct point *point,
                      const struct context *context, struct skip_hint *skip_hint)
{
    day_number day = point_day(point);
    if (day_set_has(days, day, &context->workdays))
        return true;
    if (skip_hint) {
        skip_hint->hopeless = !day_set_next(days, &day, skip_hint->way, &context->workdays);
        const struct point date = point_of_day(context->calendar, day);
        skip_hint->resume = bound_beside(&date, skip_hint->way, true);
    }
    return false;
}

/* Sets *found to whether the series has this index within the range of years. */
static bool find_occurrence(const struct series *series, series_index index,
                            const struct context *context, bool *found, struct point *occurrence,
                            struct problem *problem)
{
    const struct context lenient = context_lenient(context);
    *found = series_has(series, index);
    if (!*found || series_at(series, index, &lenient, occurrence, problem))
        return true;
    *found = false;
    return problem->kind == PROBLEM_RANGE;
}

static bool test_series(const struct series *series, const struct point *point,
                        const struct context *context, bool *selected, struct skip_hint *skip_hint,
                        struct problem *problem)
{
    /* An occurrence that is a date covers its whole period. */
    struct bound goal = {*point, series_direction(series), true};
    const enum unit precision = unit_finer(series->origin.precision, series->step.precision);
    if (precision <= UNIT_DAY)
        goal.at = point_of_day(context->calendar,
                               day_period_start(context->calendar, point_day(point), precision));
    else if (point_is_date(point) && !point_is_floating(&series->origin) &&
             !point_resolve(&goal.at, context, problem))
        return false;
    goal.at.leap_second = false;

    series_index index = {0, 0};
    struct point occurrence;
    bool found;
    if (!series_seek(series, &index, FORWARD, &goal, context, problem) ||
        !find_occurrence(series, index, context, &found, &occurrence, problem))
        return false;
    bool is_past_goal = true;
    goal.inclusive = false;
    if (found && !bound_admits(&goal, &occurrence, context, &is_past_goal, problem))
        return false;
    *selected = !is_past_goal;
    if (!skip_hint || *selected)
        return true;

    if (skip_hint->way != goal.side && !find_occurrence(series, index_next(index, BACKWARD),
                                                        context, &found, &occurrence, problem))
        return false;
    skip_hint->hopeless = !found;
    if (found)
        skip_hint->resume = bound_beside(&occurrence, skip_hint->way, true);
    return true;
}

static bool test_schedule(struct in_schedule in, const struct point *point,
                          const struct context *context, bool *selected,
                          struct skip_hint *skip_hint, struct problem *problem)
{
    if (!in_schedule_test(in, point, context, selected, problem))
        return false;
    if (skip_hint && !*selected)
        skip_hint->hopeless =
            !in_schedule_next(in, point, skip_hint->way, context, &skip_hint->resume);
    return true;
}

/* The bound by the other meaning of one of its doubts, for points with an offset or without. */
static struct bound other_bound(struct bound bound, doubt_set doubts, bool for_floating,
                                const struct context *context)
{
    struct problem unneeded = {.probing = true};
    doubts &= point_is_date(&bound.at) ? bound.at.doubts : 0;
    if (doubts & DOUBT_PERIOD_END)
        bound.at.wall += SECONDS_PER_DAY;
    if ((doubts & DOUBT_DAY_WORD) && !for_floating)
        (void)point_resolve(&bound.at, context, &unneeded);
    return bound;
}

/* Takes the bounds by the other meaning of those doubts. */
static bool test_conditions(const struct selection *selection, doubt_set doubts,
                            const struct point *point, const struct context *context,
                            bool *selected, struct skip_hint *skip_hint, struct problem *problem)
{
    *selected = true;
    bool ok = true;
    for (size_t i = 0; ok && *selected && i < selection->count; i++) {
        const struct condition *condition = &selection->conditions[i];
        if (condition->type != CONDITION_CLOCK && !point_require_date(point, problem)) {
            ok = false;
        } else if (condition->type == CONDITION_BOUND && doubts) {
            const struct bound other =
                other_bound(condition->bound, doubts, point_is_floating(point), context);
            ok = test_bound(&other, point, context, selected, skip_hint, problem);
        } else if (condition->type == CONDITION_BOUND) {
            ok = test_bound(&condition->bound, point, context, selected, skip_hint, problem);
        } else if (condition->type == CONDITION_GAP) {
            ok = test_gap(condition->gap, point, context, selected, skip_hint, problem);
        } else if (condition->type == CONDITION_CLOCK) {
            ok = test_clock(condition->clock, point, selected, skip_hint, problem);
        } else if (condition->type == CONDITION_DAYS) {
            *selected = test_days(&condition->days, point, context, skip_hint);
        } else if (condition->type == CONDITION_SCHEDULE) {
            ok =
                test_schedule(condition->in_schedule, point, context, selected, skip_hint, problem);
        } else {
            ok = test_series(&condition->series, point, context, selected, skip_hint, problem);
        }
    }
    return ok;
}

static void doubt_selection(const struct selection *selection, enum doubt doubt,
                            const struct point *point, const struct context *context, bool selected)
{
    struct problem unneeded = {.probing = true};
    bool other;
    if ((selection->doubts & doubt) &&
        test_conditions(selection, (doubt_set)doubt, point, context, &other, NULL, &unneeded) &&
        other != selected)
        note_doubt(context->notes, doubt);
}

bool selection_test(const struct selection *selection, const struct point *point,
                    const struct context *context, bool *selected, struct skip_hint *skip_hint,
                    struct problem *problem)
{
    if (selection->window[0] != '\0' && !point->time_only && !skip_hint &&
        (point_day(point) < selection->first_day || point_day(point) > selection->last_day))
        note(context->notes,
             "a bound that is a time alone lies on one date; for a time of any day "
             "use --at=%s",
             selection->window);
    const bool ok = test_conditions(selection, 0, point, context, selected, skip_hint, problem);
    if (selection->doubts && ok && !skip_hint && !point_is_date(point)) {
        doubt_selection(selection, DOUBT_PERIOD_END, point, context, *selected);
        doubt_selection(selection, DOUBT_DAY_WORD, point, context, *selected);
    }
    for (size_t i = 0; context->workdays.holidays && ok && *selected && i < selection->count; i++)
        if (selection->conditions[i].type == CONDITION_DAYS)
            day_set_check_cover(&selection->conditions[i].days, point_day(point), context);
    return ok;
}

bool selection_has_bound(const struct selection *selection, enum direction side)
{
    for (size_t i = 0; i < selection->count; i++)
        if (selection->conditions[i].type == CONDITION_BOUND &&
            selection->conditions[i].bound.side == side)
            return true;
    return false;
}

void selection_move_times(struct selection *selection, day_number day,
                          const struct context *context)
{
    const struct context lenient = context_lenient(context);
    const int32_t days = day - selection->base_day;
    struct problem unneeded = {.probing = true};
    for (size_t i = 0; i < selection->count; i++) {
        struct condition *condition = &selection->conditions[i];
        const size_t count =
            condition->type == CONDITION_GAP ? 2 : condition->type == CONDITION_BOUND;
        for (size_t end = 0; end < count; end++) {
            struct point *at = count == 2 ? &condition->gap[end].at : &condition->bound.at;
            if (!at->time_only)
                continue;
            at->wall += seconds_from_day(days);
            if (at->zone)
                (void)point_find_offset(at, lenient.dst, &unneeded);
        }
    }
    selection->first_day += days;
    selection->last_day += days;
    selection->base_day = day;
}

/* A floating bound is compared with a floating point by its wall time, and else by its instant. */
static struct selected_span span_of(const struct selection *selection, doubt_set doubts,
                                    bool for_floating, const struct context *context)
{
    struct selected_span span = {
        {INT64_MIN, INT64_MAX}, {INT64_MIN, INT64_MAX}, !selection->has_time_alone};
    for (size_t i = 0; span.is_known && i < selection->count; i++) {
        const struct condition *condition = &selection->conditions[i];
        struct problem problem = {.probing = true};
        span.is_known = condition->type == CONDITION_BOUND;
        if (!span.is_known)
            break;
        struct point at = other_bound(condition->bound, doubts, for_floating, context).at;
        const bool by_wall = point_is_date(&at) || (for_floating && point_is_floating(&at));
        span.is_known = by_wall || point_resolve(&at, context, &problem);
        int64_t *edge = &(by_wall ? span.wall : span.instant)[condition->bound.side == BACKWARD];
        const int64_t second = by_wall ? at.wall : at.wall - at.offset;
        if (condition->bound.side == BACKWARD ? second < *edge : second > *edge)
            *edge = second;
    }
    return span;
}

void selection_find_spans(struct selection *selection, const struct context *context)
{
    selection->doubts = 0;
    for (size_t i = 0; i < selection->count; i++)
        if (selection->conditions[i].type == CONDITION_BOUND)
            selection->doubts |=
                selection->conditions[i].bound.at.doubts & (DOUBT_PERIOD_END | DOUBT_DAY_WORD);
    for (size_t i = 0; i < COUNT_OF(selection->spans); i++) {
        selection->spans[i] = span_of(selection, 0, i == 1, context);
        selection->other_spans[i] = span_of(selection, selection->doubts, i == 1, context);
    }
}

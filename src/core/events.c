#include "core/events.h"

/* No later than the first instant that a lower bound admits. */
static bool instant_of(const struct events *events, struct point point, int64_t *instant,
                       struct problem *problem)
{
    const struct context lenient = context_lenient(events->context);
    if (point_is_date(&point)) {
        *instant = zone_first_instant(events->shown_zone, point.wall);
        return true;
    }
    if (!point_pin(&point, &lenient, problem))
        return false;
    *instant = point_seconds(&point).whole;
    return true;
}

static const struct bound *find_bound(const struct selection *selection, enum direction side)
{
    for (size_t i = 0; i < selection->count; i++)
        if (selection->conditions[i].type == CONDITION_BOUND &&
            selection->conditions[i].bound.side == side)
            return &selection->conditions[i].bound;
    return NULL;
}

bool events_start(struct events *events, int64_t otherwise, struct problem *problem)
{
    const struct bound *bound = find_bound(events->selection, FORWARD);
    events->from = otherwise;
    return !bound || instant_of(events, bound->at, &events->from, problem);
}

bool events_are_bounded(const struct events *events)
{
    return find_bound(events->selection, BACKWARD) != NULL;
}

static bool next_change(const struct zone *zone, int64_t *instant)
{
    struct zone_period period = zone_period_at(zone, *instant - 1);
    for (const int32_t offset = period.offset; period.offset == offset;) {
        *instant = period.end;
        if (!seconds_in_range(period.end))
            return false;
        period = zone_period_at(zone, period.end);
    }
    return true;
}

enum walk_result events_next_of_all(struct events *events, struct point *event,
                                    struct problem *problem)
{
    if (!(events->schedule ? cron_next(events->schedule, events->zone, &events->from)
                           : next_change(events->zone, &events->from)))
        return WALK_ENDED;
    return point_of_instant(decimal_of(events->from++), 0, event, problem) &&
                   point_move(event, events->shown_zone, events->context, problem)
               ? WALK_FOUND
               : WALK_FAILED;
}

enum walk_result events_next(struct events *events, struct point *event, struct problem *problem)
{
    /* After a cycle of the calendar in which nothing was selected, nothing will be. */
    int64_t horizon = events->from + SECONDS_PER_CYCLE;
    for (;;) {
        struct outlook outlook = {.way = FORWARD};
        bool selected;
        int64_t resume;
        const enum walk_result result = events_next_of_all(events, event, problem);
        if (result != WALK_FOUND)
            return result;
        if (!selection_test(events->selection, event, events->context, &selected, &outlook,
                            problem))
            return WALK_FAILED;
        if (selected)
            return WALK_FOUND;
        if (outlook.hopeless || events->from > horizon)
            return WALK_ENDED;
        if (!instant_of(events, outlook.resume.at, &resume, problem))
            return WALK_FAILED;
        horizon = resume > horizon ? resume + SECONDS_PER_CYCLE : horizon;
        events->from = resume > events->from ? resume : events->from;
    }
}

#include "core/events.h"

/* An instant beyond which the bound admits no event. */
static bool edge_of(const struct events *events, struct bound bound, struct decimal *edge,
                    struct problem *problem)
{
    const struct context lenient = context_lenient(events->context);
    if (point_is_date(&bound.at)) {
        *edge =
            decimal_of(events->shown_zone ? zone_first_instant(events->shown_zone, bound.at.wall)
                                          : bound.at.wall);
    } else if (!events->shown_zone) {
        /* Dates are compared in the local zone, whose offset may differ by up to two days. */
        *edge = decimal_of(bound.at.wall - bound.side * seconds_from_day(2));
    } else if (point_resolve(&bound.at, &lenient, problem)) {
        *edge = point_seconds(&bound.at);
    } else {
        return false;
    }
    if (bound.side == BACKWARD)
        *edge = decimal_of(edge->whole + 1);
    return true;
}

/* Leaves out the events that the bound cannot admit. */
static bool narrow(struct events *events, struct bound bound, struct problem *problem)
{
    struct decimal *own = bound.side == FORWARD ? &events->from : &events->until;
    struct decimal edge;
    if (!edge_of(events, bound, &edge, problem))
        return false;
    *own = decimal_compare(edge, *own) == bound.side ? edge : *own;
    return true;
}

bool events_start(struct events *events, struct decimal otherwise, struct problem *problem)
{
    const struct selection *selection = events->selection;
    events->way = FORWARD;
    events->from = selection_has_bound(selection, FORWARD) ? START_OF_TIME : otherwise;
    events->until = END_OF_TIME;
    for (size_t i = 0; i < selection->count; i++)
        if (selection->conditions[i].type == CONDITION_BOUND &&
            !narrow(events, selection->conditions[i].bound, problem))
            return false;
    events->timetable.origin = events->from.whole;
    return true;
}

bool events_are_bounded(const struct events *events)
{
    return selection_has_bound(events->selection, opposite(events->way));
}

static bool next_change(const struct zone *zone, struct decimal from, struct decimal *change)
{
    struct zone_period period = zone_period_at(zone, from.whole - (from.billionths == 0));
    for (const int32_t offset = period.offset; period.offset == offset;) {
        *change = decimal_of(period.end);
        if (!seconds_in_range(GREGORIAN, period.end))
            return false;
        period = zone_period_at(zone, period.end);
    }
    return true;
}

/* Sets events->last to the next event, whatever the selection. */
static bool advance(struct events *events)
{
    if (events->way == BACKWARD) {
        if (!timetable_last(events->timetable, events->from, events->until, &events->last))
            return false;
        events->until = events->last;
        return true;
    }
    if (!(events->timetable.schedule
              ? timetable_first(events->timetable, events->from, events->until, &events->last)
              : next_change(events->zone, events->from, &events->last)))
        return false;
    events->from = just_after(events->last);
    return true;
}

bool events_show(const struct events *events, struct decimal instant, struct point *event,
                 struct problem *problem)
{
    if (events->shown_zone)
        return point_of_instant(GREGORIAN, instant, 0, event, problem) &&
               point_move(event, events->shown_zone, events->context, problem);
    *event = point_of_day(GREGORIAN, seconds_to_day(instant.whole));
    return true;
}

enum walk_result events_next(struct events *events, struct point *event, struct problem *problem)
{
    const struct decimal *place = events->way == FORWARD ? &events->from : &events->until;
    int64_t cycle = 0;
    int64_t barren_from = 0;
    for (int32_t skips = 0; skips < SKIP_LIMIT; skips++) {
        struct skip_hint skip_hint = {.way = events->way};
        bool selected;
        if (!advance(events))
            return WALK_ENDED;
        if (!events_show(events, events->last, event, problem) ||
            !selection_test(events->selection, event, events->context, &selected, &skip_hint,
                            problem))
            return WALK_FAILED;
        if (selected)
            return WALK_FOUND;

        /* After a whole cycle in which nothing was selected, nothing will be. */
        if (skips == 0) {
            const struct schedule *schedule = events->timetable.schedule;
            cycle = schedule ? schedule_cycle(schedule) : SECONDS_PER_CYCLE;
            barren_from = place->whole;
        }
        if (skip_hint.hopeless || events->way * (place->whole - barren_from) > cycle)
            return WALK_ENDED;
        if (!narrow(events, skip_hint.resume, problem))
            return WALK_FAILED;
        if (events->way * (place->whole - barren_from) > cycle)
            barren_from = place->whole;
    }
    return walk_give_up(problem);
}

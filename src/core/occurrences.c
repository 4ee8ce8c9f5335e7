#include "core/occurrences.h"

struct occurrences occurrences_of_series(const struct series *series,
                                         const struct selection *selection,
                                         const struct context *context)
{
    return (struct occurrences){.walk = walk_from_origin(series, selection, context)};
}

/* cron still runs a job that is due this very second; systemd looks for a later one. */
static struct decimal first_due(const struct schedule *schedule, struct decimal now)
{
    return schedule->kind == SCHEDULE_RRULE  ? START_OF_TIME
           : schedule->kind == SCHEDULE_CRON ? now
                                             : just_after(now);
}

bool occurrences_of_schedule(struct occurrences *occurrences, struct schedule *schedule,
                             struct decimal now, const struct zone *shown_zone,
                             const struct selection *selection, const struct context *context,
                             struct problem *problem)
{
    struct events *events = &occurrences->events;
    occurrences->kind = OF_SCHEDULE;
    *events =
        (struct events){.timetable.schedule = schedule, .selection = selection, .context = context};
    if (!schedule_gives_dates(schedule))
        events->shown_zone = shown_zone ? shown_zone : schedule->zone;
    if (!events_start(events, first_due(schedule, now), problem))
        return false;
    struct decimal first;
    return selection_has_bound(selection, FORWARD) ||
           timetable_first(events->timetable, events->from, END_OF_TIME, &first) ||
           FAIL(problem, PROBLEM_INVALID, "%s",
                schedule->kind == SCHEDULE_RRULE
                    ? "this never occurs, since it ends before the first time that fits"
                    : "this never runs again; for earlier runs add --from");
}

bool occurrences_are_bounded(const struct occurrences *occurrences)
{
    if (occurrences->kind == OF_PIECES)
        return true;
    if (occurrences->kind == OF_SERIES)
        return occurrences->walk.way == BACKWARD || walk_is_bounded(&occurrences->walk);
    const struct events *events = &occurrences->events;
    return events_are_bounded(events) ||
           (events->way == FORWARD ? schedule_has_end(events->timetable.schedule)
                                   : events->timetable.schedule->has_start);
}

enum direction occurrences_direction(const struct occurrences *occurrences)
{
    return occurrences->kind != OF_SERIES ? FORWARD : series_direction(&occurrences->walk.series);
}

bool occurrences_successor(const struct occurrences *occurrences, struct point *successor,
                           struct problem *problem)
{
    if (occurrences->kind == OF_PIECES) {
        *successor = occurrences->pieces.last_end;
        return true;
    }
    if (occurrences->kind == OF_SERIES) {
        const struct walk *walk = &occurrences->walk;
        return series_at(&walk->series, index_next(walk_last_index(walk), FORWARD), walk->context,
                         successor, problem);
    }
    const struct events *events = &occurrences->events;
    struct schedule endless = schedule_without_end(events->timetable.schedule);
    struct decimal next;
    return timetable_first((struct timetable){&endless, events->timetable.origin},
                           just_after(events->last), END_OF_TIME, &next)
               ? events_show(events, next, successor, problem)
               : FAIL(problem, PROBLEM_RANGE, "the last run has none after it to end its interval");
}

/* Passes over that many, or as many as there are. */
static bool pass_over(struct occurrences *occurrences, int64_t count, struct problem *problem)
{
    struct occurrences ahead = *occurrences;
    struct point occurrence;
    enum walk_result result = WALK_FOUND;
    for (int64_t i = 0;
         i < count && (result = occurrences_next(&ahead, &occurrence, problem)) == WALK_FOUND; i++)
        *occurrences = ahead;
    return result != WALK_FAILED;
}

bool occurrences_reverse(struct occurrences *occurrences, int64_t count, struct problem *problem)
{
    struct occurrences end = *occurrences;
    if (count != INT64_MAX && !pass_over(&end, count, problem))
        return false;
    if (occurrences->kind == OF_PIECES) {
        struct pieces *pieces = &occurrences->pieces;
        pieces->at = count != INT64_MAX       ? end.pieces.at
                     : pieces->way == FORWARD ? pieces->end
                                              : pieces->start;
        pieces->way = opposite(pieces->way);
        pieces->index = decimal_of(0);
        return true;
    }
    if (occurrences->kind == OF_SCHEDULE) {
        struct events *events = &occurrences->events;
        if (count != INT64_MAX && events->way == FORWARD)
            events->until = end.events.from;
        else if (count != INT64_MAX)
            events->from = end.events.until;
        events->way = opposite(events->way);
        return true;
    }
    if (count == INT64_MAX && !walk_to_end(&end.walk, problem))
        return false;
    occurrences->walk = end.walk;
    walk_turn(&occurrences->walk);
    return true;
}

/* One iterator for all that recurs: it gives the selected occurrences of a series or a
 * schedule, or the starts of the pieces of an interval. */
#ifndef ISODATE_CORE_OCCURRENCES_H
#define ISODATE_CORE_OCCURRENCES_H

#include "core/events.h"
#include "core/pieces.h"

struct occurrences {
    enum { OF_SERIES, OF_SCHEDULE, OF_PIECES } kind;
    union {
        struct walk walk;
        struct events events;
        struct pieces pieces;
    };
};

/* The selection and the context must last as long as the iterator. */
struct occurrences occurrences_of_series(const struct series *series,
                                         const struct selection *selection,
                                         const struct context *context);

/*
 * So must the schedule. Without a lower bound in the selection, one that has no start runs from
 * now. shown_zone may be NULL for its own.
 */
bool occurrences_of_schedule(struct occurrences *occurrences, struct schedule *schedule,
                             struct decimal now, const struct zone *shown_zone,
                             const struct selection *selection, const struct context *context,
                             struct problem *problem);

/* Whether they come to an end, by themselves or by the selection. */
bool occurrences_are_bounded(const struct occurrences *occurrences);

/* Which way they go in time, before they are reversed. */
enum direction occurrences_direction(const struct occurrences *occurrences);

static inline enum walk_result occurrences_next(struct occurrences *occurrences,
                                                struct point *occurrence, struct problem *problem)
{
    if (occurrences->kind == OF_SERIES)
        return walk_next(&occurrences->walk, occurrence, problem);
    return occurrences->kind == OF_SCHEDULE
               ? events_next(&occurrences->events, occurrence, problem)
               : pieces_next(&occurrences->pieces, occurrence, problem);
}

/* The one after the one that was given last, whatever the selection, the count or the end. */
bool occurrences_successor(const struct occurrences *occurrences, struct point *successor,
                           struct problem *problem);

/* Makes the next count of them come last to first. INT64_MAX is all, if they are bounded. */
bool occurrences_reverse(struct occurrences *occurrences, int64_t count, struct problem *problem);

#endif

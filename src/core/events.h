/*
 * Goes through the selected instants of something that has no step: a schedule, a zone's
 * changes.
 */
#ifndef ISODATE_CORE_EVENTS_H
#define ISODATE_CORE_EVENTS_H

#include "core/walk.h"

struct events {
    const struct cron *schedule; /* NULL for the changes of the zone's offset */
    const struct zone *zone;
    const struct zone *shown_zone; /* in which they are selected and given */
    const struct selection *selection;
    const struct context *context;
    int64_t from; /* no instant before this one is left */
};

/* Sets events->from to the selection's lower bound, or if it has none, to this instant. */
bool events_start(struct events *events, int64_t otherwise, struct problem *problem);

/* Whether the selection puts an end to them. */
bool events_are_bounded(const struct events *events);

enum walk_result events_next(struct events *events, struct point *event, struct problem *problem);

/* The same, whatever the selection. */
enum walk_result events_next_of_all(struct events *events, struct point *event,
                                    struct problem *problem);

#endif

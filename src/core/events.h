/* Goes through the selected runs of a schedule, or the selected clock changes of a zone. */
#ifndef ISODATE_CORE_EVENTS_H
#define ISODATE_CORE_EVENTS_H

#include "core/timetable.h"
#include "core/walk.h"

struct events {
    struct timetable timetable;    /* without a schedule for the changes of a zone's offset */
    const struct zone *zone;       /* that zone */
    const struct zone *shown_zone; /* in which they are selected and given; NULL for dates */
    const struct selection *selection;
    const struct context *context;

    /* Set by events_start. */
    enum direction way;         /* only a schedule can be followed backward */
    struct decimal from, until; /* those that are left lie between; until is excluded */
    struct decimal last;        /* the one that was given last */
};

/* Starts at the selection's lower bound, or if it has none, at this instant. */
bool events_start(struct events *events, struct decimal otherwise, struct problem *problem);

/* Whether the selection puts an end to them, the way that they go. */
bool events_are_bounded(const struct events *events);

enum walk_result events_next(struct events *events, struct point *event, struct problem *problem);

/* An instant as these events are given. */
bool events_show(const struct events *events, struct decimal instant, struct point *event,
                 struct problem *problem);

#endif

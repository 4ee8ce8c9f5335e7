/* The conditions that filter and expand-repeat apply. All of them must hold. */
#ifndef ISODATE_CORE_SELECTION_H
#define ISODATE_CORE_SELECTION_H

#include "core/day_set.h"
#include "core/series.h"

enum condition_type {
    CONDITION_BOUND,
    CONDITION_GAP,
    CONDITION_CLOCK,
    CONDITION_DAYS,
    CONDITION_SERIES
};

/*
 * Nanoseconds into any day. The end is excluded, and is the smaller if the window runs
 * overnight.
 */
struct clock_window {
    int64_t start, end;
};

struct condition {
    enum condition_type type;
    union {
        struct bound bound;
        struct bound
            gap[2]; /* admits what either does: what comes before the first, or after the second */
        struct clock_window clock;
        struct day_set days;
        struct series series;
    };
};

struct selection {
    struct condition *conditions;
    size_t count;
    /* A bound that is a time alone lies on these days, and points on others get a note. */
    bool has_time_alone;
    day_number first_day, last_day;
    day_number base_day; /* from which those were read */
};

/* For a walk through time: what a failed condition tells about the points still to come. */
struct outlook {
    enum direction way;  /* set by the walker */
    bool hopeless;       /* none of them can be selected */
    struct bound resume; /* else, none is before this */
};

/* Sets *selected. If that is false and outlook is not NULL, fills in the outlook. */
bool selection_test(const struct selection *selection, const struct point *point,
                    const struct context *context, bool *selected, struct outlook *outlook,
                    struct problem *problem);

/* Moves the bounds that are times alone from the day that they are on to another. */
void selection_move_times(struct selection *selection, day_number day,
                          const struct context *context);

#endif

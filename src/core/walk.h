/* Goes through the selected occurrences of a series, and skips the others without visiting them. */
#ifndef ISODATE_CORE_WALK_H
#define ISODATE_CORE_WALK_H

#include "core/selection.h"

struct walk {
    struct series series;
    const struct selection *selection;
    const struct context *context;
    series_index index; /* of the next occurrence to try */
    enum direction way; /* in which the index moves */
    bool can_step_on;   /* the next occurrence is exactly last plus the step */
    struct point last;
};

enum walk_result { WALK_FAILED, WALK_FOUND, WALK_ENDED };

/* Steps that nearly but never line up with the selection could otherwise run for hours. */
enum { SKIP_LIMIT = 2000000 };

/* Fails for a search that has reached that limit. */
enum walk_result walk_give_up(struct problem *problem);

struct walk walk_from_origin(const struct series *series, const struct selection *selection,
                             const struct context *context);

/* Whether the series or the selection puts an end to the walk. */
bool walk_is_bounded(const struct walk *walk);

/* Gives the next selected occurrence. */
enum walk_result walk_next(struct walk *walk, struct point *occurrence, struct problem *problem);

/* The index of the occurrence that was given last. */
static inline series_index walk_last_index(const struct walk *walk)
{
    return index_next(walk->index, opposite(walk->way));
}

/* Moves a bounded walk to where it would end, without visiting what lies between. */
bool walk_to_end(struct walk *walk, struct problem *problem);

/* Turns a walk round, so that it goes back over what it has passed. */
void walk_turn(struct walk *walk);

#endif

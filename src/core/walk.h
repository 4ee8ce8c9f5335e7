/* Goes through the selected occurrences of a series, leaping over the others. */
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

struct walk walk_from_anchor(const struct series *series, const struct selection *selection,
                             const struct context *context);

/* Whether the series or the selection puts an end to the walk. */
bool walk_is_bounded(const struct walk *walk);

/* Gives the next selected occurrence. Its index is then the one before walk->index. */
enum walk_result walk_next(struct walk *walk, struct point *occurrence, struct problem *problem);

/* Moves a bounded walk to where it would end, without visiting what lies between. */
bool walk_to_end(struct walk *walk, struct problem *problem);

/* Turns a walk from the anchor round, so that it goes back over what it has passed. */
void walk_turn(struct walk *walk);

#endif

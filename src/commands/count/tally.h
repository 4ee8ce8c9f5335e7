/* How many points fall in each period, as round --down assigns them. */
#ifndef ISODATE_COMMANDS_COUNT_TALLY_H
#define ISODATE_COMMANDS_COUNT_TALLY_H

#include "base/compact_array.h"
#include "core/moment.h"
#include "core/round.h"

struct tally_row {
    struct moment start; /* a date, if the period is a day or longer */
    bool is_skipped;     /* it has no offset, and the local clock never showed it */
    uint64_t count;
};

enum { RECENT_ROWS = 4 };

struct tally {
    struct period period;
    const struct context *context;
    struct compact_array rows;
    /*
     * A cache of the rows added last, the latest first. A point like this one, between these wall
     * times, goes in that row.
     */
    struct recent_row {
        struct moment like;
        int64_t from, until;
        size_t index;
    } recent[RECENT_ROWS];
};

/* Free tally->rows.elements afterwards. */
void tally_open(struct tally *tally, struct period period, const struct context *context);

bool tally_add_new(struct tally *tally, const struct moment *moment, struct problem *problem);

static inline bool tally_add(struct tally *tally, const struct moment *moment,
                             struct problem *problem)
{
    const int64_t wall = moment_wall(moment);
    for (const struct recent_row *recent = tally->recent; recent < tally->recent + RECENT_ROWS;
         recent++) {
        if (wall >= recent->from && wall < recent->until && moment->offset == recent->like.offset &&
            moment->offset_kind == recent->like.offset_kind && moment->zone == recent->like.zone &&
            moment->time_only == recent->like.time_only) {
            ((struct tally_row *)compact_array_at(&tally->rows, recent->index))->count++;
            return true;
        }
    }
    return tally_add_new(tally, moment, problem);
}

/* Goes through the periods in order of time, once the rows are settled. Starts as all zeros. */
struct tally_walk {
    size_t next;
    struct tally_row row;
};

/* Moves to the next period, if there is one. Empty ones between the others have a count of 0. */
bool tally_next(const struct tally *tally, struct tally_walk *walk, bool skips_empty);

#endif

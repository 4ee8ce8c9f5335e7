/* Cuts an interval into pieces that cover it exactly, and goes through the selected ones. */
#ifndef ISODATE_CORE_PIECES_H
#define ISODATE_CORE_PIECES_H

#include "core/round.h"
#include "core/walk.h"

/* Where to cut: at the start of each period, or at each multiple of a duration from the start. */
struct cutting {
    bool is_by_period;
    struct period period;     /* of whole seconds */
    struct duration duration; /* positive */
};

struct pieces {
    struct cutting cutting;
    struct series series; /* of the cuts by a duration */
    series_index index;   /* of one near the last of those that was found */
    const struct selection *selection;
    const struct context *context;
    enum direction way;
    struct point start, end; /* of the whole, on one clock and at one precision */
    struct point at;         /* the cut that was reached */
    struct point last_end;   /* of the piece that was given last */
};

/* The selection is of the pieces' starts. It and the context must last as long as the pieces. */
bool pieces_of(struct pieces *pieces, struct value interval, const struct cutting *cutting,
               const struct selection *selection, const struct context *context,
               struct problem *problem);

/* Gives the start of the next selected piece, and sets pieces->last_end. */
enum walk_result pieces_next(struct pieces *pieces, struct point *start, struct problem *problem);

#endif

/*
 * Sorts in memory. The run's output is captured, entry after entry, each behind its length; the
 * keys, which hold where each entry starts, are sorted; and the entries are written in their order.
 */
#ifndef ISODATE_RUN_SORT_SORT_H
#define ISODATE_RUN_SORT_SORT_H

#include "run/sort/order.h"

/* Starts as all zeros. */
struct sorter {
    struct sort_key *keys;
    size_t count, capacity;
    size_t entry_start; /* of the last one, in the output */
    bool has_mark, reverses;
};

/* The steps of a stage whose state is a sorter. */
void sorter_take(struct run *run, struct arrival *arrival);
size_t sorter_take_many(struct run *run, const struct arrivals *arrivals);

/* Writes the entries unless the run was stopped, and frees the sorter. */
void sorter_finish(struct run *run);

#endif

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
    bool has_mark;
};

/* Ends the last entry, and starts another at the end of the output. Its key is KEY_FIRST so far. */
void sorter_open_entry(struct sorter *sorter, struct output *output);

static inline void sorter_set_key(struct sorter *sorter, struct sort_key key)
{
    if (sorter->count > 0)
        sorter->keys[sorter->count - 1] =
            (struct sort_key){key.high, key.low | sorter->entry_start};
}

void sorter_take(struct run *run, struct source *source, const struct record *record,
                 struct slot *slot, enum finding finding);

/* Writes the entries unless the run was stopped, and frees the sorter. */
void sorter_finish(struct run *run);

#endif

/* Sorts in bounded memory: each time that is full, its entries go to a temporary file in order. */
#ifndef ISODATE_COMMANDS_SORT_SORTER_H
#define ISODATE_COMMANDS_SORT_SORTER_H

#include "commands/sort/entries.h"
#include "commands/sort/spill.h"

/* The state of a stage. Starts as all zeros, but for ordering and buffer_size. */
struct sorter {
    struct ordering ordering;
    size_t buffer_size;
    struct entries entries;
    struct spill spill;
    size_t text_limit, count_limit; /* what was in use at the first spill; 0 before that */
    bool has_mark;
};

void sorter_take(struct run *run, struct arrival *arrival);
size_t sorter_take_many(struct run *run, const struct arrivals *arrivals);

/* Writes the entries unless the run was stopped, and frees the sorter's memory. */
void sorter_finish(struct run *run);

#endif

/* Merges inputs that are each in order, holding one block of each. */
#ifndef ISODATE_COMMANDS_SORT_MERGE_H
#define ISODATE_COMMANDS_SORT_MERGE_H

#include "commands/sort/entries.h"
#include "commands/sort/spill.h"

/* The state of a stage. Starts as all zeros, but for ordering.reverses. */
struct merger {
    struct ordering ordering;
    struct merged_file *reading;
    struct spill last; /* what has no time */
    bool saw_disorder;
};

void merger_feed(struct run *run);
void merger_take(struct run *run, struct arrival *arrival);
size_t merger_take_many(struct run *run, const struct arrivals *arrivals);

#endif

/* Runs of entries in order, kept one after another in a temporary file, and how they are merged. */
#ifndef ISODATE_COMMANDS_SORT_SPILL_H
#define ISODATE_COMMANDS_SORT_SPILL_H

#include "commands/sort/key.h"
#include "run/emit.h"

/* Starts as all zeros. Its file is opened for the first entry. */
struct spill {
    struct output output;
    int64_t size;
    int64_t *ends; /* of each run */
    size_t run_count;
};

/* A series of entries in order. */
struct feed {
    struct sort_key key;
    struct text text;
};

/* Moves a feed to its next entry, or returns false. */
typedef bool feed_advance(struct run *run, struct feed *feed);

/* On failure, each of these ends the run. */

/* Adds an entry to the last run of a spill or, if that is NULL, to the run's output. */
void put_entry(struct run *run, struct spill *spill, struct sort_key key, struct text text);
void spill_end_run(struct run *run, struct spill *spill);

/* The feeds are the first members of an array's elements. Of equal keys, the earlier feed's wins.
 */
void merge_feeds(struct run *run, void *feeds, size_t count, size_t element_size,
                 feed_advance *advance, struct spill *into);

/* Merges the runs into the output, in about so much memory, and frees the spill. */
void spill_finish(struct run *run, struct spill *spill, size_t memory);

#endif

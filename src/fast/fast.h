/*
 * The fast path. The general reader handles the first values of a stream, and the fast path turns
 * their spelling into lookup tables that read the rest in batches. It reports no errors: it stops
 * before any record that is invalid or unusual, and the general loop does that one.
 */
#ifndef ISODATE_FAST_FAST_H
#define ISODATE_FAST_FAST_H

#include "run/emit.h"

/* Sets job->fast_path or job->fast_results, if the job is one that they can do. */
void add_fast_path(struct job *job);

/* How the values that the fast path has read reach the command. */
enum delivery {
    DELIVER_NOTHING,
    DELIVER_MAPPED,   /* the fast path applies the command and writes the results itself */
    DELIVER_TOGETHER, /* to stage.take_many */
    DELIVER_SINGLY,   /* to stage.take */
};

enum delivery delivery_for(const struct job *job);
bool can_deliver_singly(const struct job *job);

/* Whether a row's values may be joined cells (A+B), or come in another order than their columns. */
bool reads_groups(const struct job *job);

/* batch.c is compiled twice on x86-64, the second time for AVX2. */
void do_batches(struct run *run, struct source *source);
void do_batches_wide(struct run *run, struct source *source);
enum outcome do_results(struct run *run);
enum outcome do_results_wide(struct run *run);

#endif

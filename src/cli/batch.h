/*
 * The fast path of the loop, for lines with one value of the common shape. It takes a few dozen
 * through each stage together, so that the processor can work on several at once.
 */
#ifndef ISODATE_CLI_BATCH_H
#define ISODATE_CLI_BATCH_H

#include "cli/emit.h"

/*
 * Does the unread lines up to the first that is unusual or fails, which is left for run_record.
 * Returns the number of the line after which it is worth trying again.
 */
uint64_t batch_lines(struct run *run, struct records *records);

/* Outputs a value's first result and all that follow it. Returns the outcome that ended them. */
enum outcome batch_results(struct run *run, const struct value *first);

/* Whether the job is one for each of those. */
bool job_batches_lines(const struct job *job);
bool job_batches_results(const struct job *job);

#endif

/* The one loop that drives every command. */
#ifndef ISODATE_RUN_LOOP_H
#define ISODATE_RUN_LOOP_H

#include "run/emit.h"

/* Works through the operands, or standard input, and returns the exit status. */
enum status run_job(const struct job *job);

/* Gives the source's next record, reading if it must. False at its end, or the run's. */
bool next_record(struct run *run, struct source *source, struct record *record);

/* Finds the record's first value, and hands both to the command. */
void take_record(struct run *run, struct source *source, const struct record *record);

/* Lets the fast path do as many of the records that have been read as it can. */
void run_fast_path(struct run *run, struct source *source);

/* Checks a source that has been read to its end. */
void finish_source(struct run *run, struct source *source);

#endif

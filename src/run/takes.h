/* The usual steps of a stage, for commands that only say what becomes of one value. */
#ifndef ISODATE_RUN_TAKES_H
#define ISODATE_RUN_TAKES_H

#include "run/emit.h"

/* Outputs the record with the result of stage.apply for each value. */
void map_record(struct run *run, struct arrival *arrival);

/* Outputs it once for each result of stage.apply and stage.next. */
void expand_record(struct run *run, struct arrival *arrival);

/* Gives each of its values to stage.apply, and outputs nothing. */
void gather_record(struct run *run, struct arrival *arrival);

/* In a log of times alone, puts the bounds that are times alone on its first day. */
void put_bounds_on_first_day(struct run *run, const struct arrival *arrival);

/* A finish that sets the status as grep does: 1 without run->saw_result, and 2 for any error. */
void finish_as_grep(struct run *run);

#endif

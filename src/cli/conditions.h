/* The options of selection_group. */
#ifndef ISODATE_CLI_CONDITIONS_H
#define ISODATE_CLI_CONDITIONS_H

#include "cli/arguments.h"
#include "run/job.h"

/* Sets job->state->selection, and the business days that it may need. */
bool set_up_selection(struct job *job, const struct arguments *arguments, struct problem *problem);

/* After that, adds the condition that a point is before now. */
bool select_the_past(struct job *job, struct problem *problem);

/* The series of a repeat, which starts at the base if it has no point of its own. */
bool job_series_of(const struct job *job, const struct value *repeat, struct series *series,
                   struct problem *problem);

/* The argument of --count. "all" is INT64_MAX. */
bool read_count_option(const struct option_use *use, int64_t *count, struct problem *problem);

#endif

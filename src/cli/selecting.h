/* The options of selection_group. */
#ifndef ISODATE_CLI_SELECTING_H
#define ISODATE_CLI_SELECTING_H

#include "cli/job.h"

/* Sets job->selection, and the business days that it may need. */
bool set_up_selection(struct job *job, struct problem *problem);

/* The series of a repeat, which starts at the base if it has no point of its own. */
bool job_series_of(const struct job *job, const struct value *repeat, struct series *series,
                   struct problem *problem);

#endif

/* What commands share that see the selected points of all their input, and print a summary. */
#ifndef ISODATE_CLI_SUMMARY_H
#define ISODATE_CLI_SUMMARY_H

#include "cli/arguments.h"
#include "run/job.h"

/* Sets up the selection, and has each point that it admits given to job->stage.add. */
bool set_up_summary(struct job *job, const struct arguments *arguments, struct problem *problem);

#endif

/* Turns the shared options into a job. */
#ifndef ISODATE_CLI_SETUP_H
#define ISODATE_CLI_SETUP_H

#include "cli/arguments.h"
#include "run/job.h"

bool set_up_job(struct job *job, const struct arguments *arguments, struct problem *problem);

#endif

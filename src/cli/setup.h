/* Turns the shared options into a job. */
#ifndef ISODATE_CLI_SETUP_H
#define ISODATE_CLI_SETUP_H

#include "cli/job.h"

bool set_up_job(struct job *job, struct problem *problem);

#endif

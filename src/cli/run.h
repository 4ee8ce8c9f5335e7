/* The one loop that drives every command. */
#ifndef ISODATE_CLI_RUN_H
#define ISODATE_CLI_RUN_H

#include "cli/job.h"

/* Works through the operands, or standard input, and returns the exit status. */
enum status run_job(struct job *job);

#endif

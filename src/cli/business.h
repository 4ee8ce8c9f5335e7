/* The options of business_group. */
#ifndef ISODATE_CLI_BUSINESS_H
#define ISODATE_CLI_BUSINESS_H

#include "cli/arguments.h"
#include "run/job.h"

/* Sets job->context.workdays. */
bool set_up_business_days(struct job *job, const struct arguments *arguments,
                          struct problem *problem);

/* The same for a command that uses them only if --business or the like wants them. */
bool set_up_business_if(struct job *job, const struct arguments *arguments, bool wanted,
                        struct problem *problem);

#endif

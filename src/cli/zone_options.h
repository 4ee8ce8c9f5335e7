/* The options that name zones. */
#ifndef ISODATE_CLI_ZONE_OPTIONS_H
#define ISODATE_CLI_ZONE_OPTIONS_H

#include "cli/arguments.h"
#include "run/job.h"

bool set_up_zones(struct job *job, const struct arguments *arguments, struct problem *problem);

/* Once the operands are known: each -Z GLOB=ZONE must match a file, and usual slips get notes. */
bool finish_zones(struct job *job, const struct arguments *arguments, struct problem *problem);

#endif

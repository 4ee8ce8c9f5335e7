/* The UNIT of round and count. */
#ifndef ISODATE_CLI_UNIT_H
#define ISODATE_CLI_UNIT_H

#include "cli/arguments.h"
#include "run/job.h"

/* Takes the first operand: the name of a unit, or a duration that divides a day. */
bool take_unit(const struct job *job, struct arguments *arguments, const char *command,
               struct period *period, struct problem *problem);

#endif

/* The UNIT of round, count and --split. */
#ifndef ISODATE_CLI_UNIT_H
#define ISODATE_CLI_UNIT_H

#include "cli/arguments.h"
#include "core/pieces.h"
#include "run/job.h"

/* Takes the first operand: the name of a unit, or a duration that divides a day. */
bool take_unit(const struct job *job, struct arguments *arguments, const char *command,
               struct period *period, struct problem *problem);

/* The name of a unit, or any positive duration. */
bool read_cutting(const struct job *job, const char *text, struct cutting *cutting,
                  struct problem *problem);

#endif

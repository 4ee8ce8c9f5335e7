/* The options that say where the values are in a line, and what a bad one leaves there. */
#ifndef ISODATE_CLI_LAYOUT_OPTIONS_H
#define ISODATE_CLI_LAYOUT_OPTIONS_H

#include "cli/arguments.h"
#include "run/job.h"

bool set_up_layout(struct job *job, const struct arguments *arguments, struct problem *problem);

/* Settles what depends on the command too, and refuses a layout that does not go with it. */
bool finish_layout(struct job *job, struct problem *problem);

/* For a command's prepare. The second is for repeats and durations, which no scan finds. */
bool require_one_column(const struct job *job, struct problem *problem);
bool require_whole_values(const struct job *job, struct problem *problem);

#endif

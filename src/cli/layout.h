/* The options that say where the values are in a line, and what a bad one leaves there. */
#ifndef ISODATE_CLI_LAYOUT_H
#define ISODATE_CLI_LAYOUT_H

#include "cli/job.h"

bool set_up_layout(struct job *job, struct problem *problem);

/* Refuses a layout that does not go with what the command prepared. */
bool check_layout(const struct job *job, struct problem *problem);

#endif

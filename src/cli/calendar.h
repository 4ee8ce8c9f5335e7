/* --calendar, and what cannot go with the calendar of a climate model. */
#ifndef ISODATE_CLI_CALENDAR_H
#define ISODATE_CLI_CALENDAR_H

#include "cli/arguments.h"
#include "run/job.h"

/* Sets the job's calendar from --calendar or ISODATE_CALENDAR. */
bool set_up_calendar(struct job *job, const struct arguments *arguments, struct problem *problem);

/* Once the command is prepared, refuses the options that have a meaning only in the real world. */
bool check_calendar(const struct job *job, const struct arguments *arguments,
                    struct problem *problem);

#endif

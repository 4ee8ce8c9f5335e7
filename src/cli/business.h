/* The options of business_group. */
#ifndef ISODATE_CLI_BUSINESS_H
#define ISODATE_CLI_BUSINESS_H

#include "cli/arguments.h"
#include "run/job.h"

/* Sets job->context.workdays, and its hours. */
bool set_up_business_days(struct job *job, const struct arguments *arguments,
                          struct problem *problem);

/* Whether --business or --business-hours is given. */
static inline bool wants_business(const struct arguments *arguments)
{
    return last_use_among(arguments, OPTION_BUSINESS, OPTION_BUSINESS_HOURS) != NULL;
}

/* The same as set_up_business_days, for a command that uses them only if they are wanted. */
bool set_up_business_if(struct job *job, const struct arguments *arguments, bool wanted,
                        struct problem *problem);

/* Fails if working time would be written in days or a longer unit. */
bool check_working_time_style(const struct job *job, const struct style *style,
                              struct problem *problem);

/* Fails for working time in such a unit, and names the cure. */
bool refuse_working_days(const char *cure, struct problem *problem);

/* For --business where hours or less are measured or added. */
void note_business_without_hours(const struct job *job);

#endif

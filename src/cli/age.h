/* The durations by which files are given up. */
#ifndef ISODATE_CLI_AGE_H
#define ISODATE_CLI_AGE_H

#include "run/job.h"

/*
 * Reads one that is not negative, as a step back in time. A bare 6m is refused: to restic it is six
 * months, and taken for minutes it would give up nearly all.
 */
bool read_age(const struct job *job, const char *text, struct step *age, struct problem *problem);

#endif

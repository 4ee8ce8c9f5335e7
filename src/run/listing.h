/* What filter and prune share, since the names that they list go on to rm. */
#ifndef ISODATE_RUN_LISTING_H
#define ISODATE_RUN_LISTING_H

#include "run/job.h"

bool job_reads_paths(const struct job *job);

/* False for a name with a line break, which the next program would take for two names. */
bool is_listable(const struct job *job, struct text name);

/* The same, with the problem. */
bool check_listable(const struct job *job, struct text name, struct problem *problem);

#endif

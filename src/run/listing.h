/* What filter and prune share, since the names that they list go on to rm. */
#ifndef ISODATE_RUN_LISTING_H
#define ISODATE_RUN_LISTING_H

#include "find/name/path.h"
#include "run/job.h"

bool job_reads_paths(const struct job *job);

/* False for a name with a line break, which the next program would take for two names. */
bool is_listable(const struct job *job, struct text name);

/* The same, with the problem. */
bool check_listable(const struct job *job, struct text name, struct problem *problem);

/* Starts as all zeros. */
struct last_listed {
    char name[NAME_LENGTH_LIMIT];
    size_t length;
};

/*
 * For filter, which cannot wait for the whole list: gives a note if a name that is not listed lies
 * in a folder that just was, as happens after find.
 */
void watch_folders(struct last_listed *last, struct text name, bool is_listed, struct notes *notes);

#endif

/* The records that prune has seen, each with its time and the series that its name is of. */
#ifndef ISODATE_RUN_BACKUPS_H
#define ISODATE_RUN_BACKUPS_H

#include "core/retention.h"
#include "run/stage.h"

struct backup {
    struct backup *next; /* in the order given */
    struct moment time;
    struct text text, ending; /* as it is printed */
    struct text series;       /* its name without the timestamp */
    const char *file_name;
    keep_set rules;
    char bytes[];
};

/* Starts as all zeros. */
struct backups {
    struct backup *first, *last;
    size_t count, series_count;
};

/* The arrival has a point. The job must record spellings. */
bool backups_add(struct backups *backups, const struct run *run, const struct arrival *arrival,
                 bool is_one_series, struct problem *problem);

/* Sets the rules of each, and series_count. */
bool backups_judge(struct backups *backups, const struct retention *retention,
                   const struct context *context, struct problem *problem);

void backups_free(struct backups *backups);

#endif

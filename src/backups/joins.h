/*
 * Finds the series that a weekday, a week, a version, an id or a dated folder has split, and the
 * --series options that join them. People paste those, so in doubt there is none.
 */
#ifndef ISODATE_BACKUPS_JOINS_H
#define ISODATE_BACKUPS_JOINS_H

#include "backups/series.h"

/* Starts as all zeros. The owner frees options.items. */
struct joins {
    struct array options; /* each after a space, quoted for a shell, with a NUL after the last */
    size_t count;
    bool has_more; /* than a note can hold */
    /* Two names that may be one thing's, though it is not safe to say so; or NULL. */
    const struct backup_file *doubtful[2];
};

/* The members are the dated files, sorted by series. */
bool find_joins(const struct backup_list *list, const struct member *members, size_t count,
                const struct series_options *options, struct joins *joins, struct problem *problem);

#endif

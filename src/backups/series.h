/* A series is the backups of one thing. The rules apply to each series by itself. */
#ifndef ISODATE_BACKUPS_SERIES_H
#define ISODATE_BACKUPS_SERIES_H

#include "backups/list.h"

/* What the user has said about series. */
struct series_options {
    const char *const *globs; /* of --series */
    size_t glob_count;
    bool is_one_series; /* all that no glob matches */
};

/*
 * Sets the series of each dated file, and the list's series_count. The series of the globs have the
 * first numbers, and --one-series the next.
 */
bool assign_series(struct backup_list *list, const struct series_options *options,
                   struct problem *problem);

/* Whether the user's options chose the file's series. */
static inline bool is_in_given_series(const struct backup_file *file,
                                      const struct series_options *options)
{
    return file->series <= options->glob_count;
}

#endif

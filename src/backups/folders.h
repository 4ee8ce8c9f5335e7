/* Deleting a folder deletes what is in it. */
#ifndef ISODATE_BACKUPS_FOLDERS_H
#define ISODATE_BACKUPS_FOLDERS_H

#include "backups/list.h"

/*
 * Sets the depth of each folder that goes by its time: how many of the list's folders it lies in.
 * The folder that holds the backups, which find prints first, is not one of them.
 */
bool measure_depths(struct backup_list *list, struct problem *problem);

/*
 * Keeps each folder in which a name stays, be it kept or without a date, and the other files of the
 * folder's backup. The members are the dated files, sorted by series.
 */
bool keep_folders(struct backup_list *list, const struct member *members, size_t count,
                  struct problem *problem);

#endif

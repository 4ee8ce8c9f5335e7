/* A backup may be many files, which stay or go together and count as one. */
#ifndef ISODATE_BACKUPS_PARTS_H
#define ISODATE_BACKUPS_PARTS_H

#include "backups/list.h"

/*
 * Numbers the backups of one series from 0, sets each file's backup, and returns their count. The
 * members run from the newest to the oldest. If clocks were taken for the numbers of parts, *part
 * is set to a file that has one.
 */
size_t group_parts(const struct member *series, size_t count, const struct backup_file **part);

/* Gives each file the reasons of all the files in its backup. The members are sorted by series. */
void keep_whole_backups(const struct member *members, size_t count);

#endif

/* A volume, a key or a checksum is of no use alone, though its ending puts it in a series apart. */
#ifndef ISODATE_BACKUPS_COMPANIONS_H
#define ISODATE_BACKUPS_COMPANIONS_H

#include "backups/list.h"

/*
 * Keeps each file that is named as one that stays, but for its volume or a second extension:
 * db-2026-03-13.7z.001 beside db-2026-03-13.7z.002, or db-2026-03-13.tar beside its .tar.sha256.
 * The members are the dated files, sorted by series.
 */
bool keep_companions(struct backup_list *list, const struct member *members, size_t count,
                     struct problem *problem);

#endif

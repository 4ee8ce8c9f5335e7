/* The folder of zone files: TZDIR, or the system's. */
#ifndef ISODATE_ZONE_FOLDER_H
#define ISODATE_ZONE_FOLDER_H

#include "core/hint.h"

enum { PATH_LIMIT = 4096 };

const char *zone_folder(void);

/*
 * Finds the file of a name in any letter case, and gives its path. The path ends in the name as
 * the folder spells it. No name leads out of the folder.
 */
bool folder_find(struct text name, char path[PATH_LIMIT]);

/* Offers every zone name in the folder. Returns how many there are. */
size_t folder_offer_names(struct hint *hint);

/* Reads a small regular file into memory that the caller frees. NULL, with errno, on failure. */
char *read_small_file(const char *path, size_t *size);

#endif

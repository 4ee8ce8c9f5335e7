/* The folder of zone files: TZDIR, or the system's. */
#ifndef ISODATE_ZONE_FOLDER_H
#define ISODATE_ZONE_FOLDER_H

#include "base/text.h"

enum { PATH_LIMIT = 4096 };

const char *zone_folder(void);

/* The path of a file in the folder. False if that is too long. */
bool folder_path(const char *name, char path[PATH_LIMIT]);

/* Reads a small regular file into memory that the caller frees. NULL, with errno, on failure. */
char *read_small_file(const char *path, size_t *size);

/* The same for a file in the folder. */
char *read_folder_file(const char *name, size_t *size);

#endif

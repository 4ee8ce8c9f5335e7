/* Writes the glob for --series that matches a group of names, and as little else as it can. */
#ifndef ISODATE_BACKUPS_GLOB_H
#define ISODATE_BACKUPS_GLOB_H

#include "backups/tokens.h"

/* The tokens of a name that may vary are its slots. Past the limit, they count as fixed. */
enum { SLOT_LIMIT = 32 };

/* A bit for each slot. */
typedef uint32_t slot_set;

/* Gives the slots of a name, and returns their count. */
size_t slots_of(const struct backup_file *file, struct token slots[SLOT_LIMIT]);

/* The most that a glob needs, with its NUL, if the first name has this length. */
static inline size_t glob_room(size_t length)
{
    return 3 * length + SLOT_LIMIT * sizeof "[0-9]*[0-9]";
}

/* The names must be the same but for the wild slots. */
char *put_glob(char *out, const struct member *members, size_t count, slot_set wild);

#endif

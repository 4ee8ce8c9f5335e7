/*
 * Tells why the names of a group differ. A weekday, an id or a version changes with time, and the
 * names may be one thing's. A shard's number or a host's does not.
 */
#ifndef ISODATE_BACKUPS_VARIATION_H
#define ISODATE_BACKUPS_VARIATION_H

#include "backups/glob.h"

struct variation {
    slot_set varying;    /* those that do not have one value throughout */
    slot_set dated;      /* they repeat a part of each name's date */
    slot_set years;      /* among those */
    slot_set ids;        /* each value is on one date only, and they look random or count up */
    slot_set versions;   /* they have the look of versions, hashes or dates */
    slot_set successive; /* no value comes back once another has followed it */
    bool shares_date;    /* two series have a backup on one date */
};

/* The names must be the same but for their slots, and run from the newest to the oldest. */
bool study_variation(const struct member *members, size_t count, char *scratch,
                     struct variation *variation, struct problem *problem);

#endif

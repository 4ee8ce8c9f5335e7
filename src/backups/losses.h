/* Notes for a series that the user has joined, if all the backups of some kind in it would go. */
#ifndef ISODATE_BACKUPS_LOSSES_H
#define ISODATE_BACKUPS_LOSSES_H

#include "backups/series.h"

/* The members are the judged files, sorted by series. */
bool note_losses(const struct member *members, size_t count, const struct series_options *options,
                 struct notes *notes, struct problem *problem);

#endif

/* The notes of prune: where it keeps more than was asked, or an option gives up a whole thing. */
#ifndef ISODATE_BACKUPS_ADVICE_H
#define ISODATE_BACKUPS_ADVICE_H

#include "backups/series.h"

/* For a file whose clock group_parts took for the number of a part. */
void note_parts(const struct backup_list *list, const struct backup_file *part,
                const struct reader *reader);

/* The members are the judged files, sorted by series. */
bool advise_on_backups(const struct backup_list *list, const struct member *members, size_t count,
                       const struct series_options *options, struct notes *notes,
                       struct problem *problem);

#endif

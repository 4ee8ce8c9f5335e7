/*
 * Judges a list of backups, in steps that each have a file:
 *
 *   alike.h           like names are read alike
 *   series.h          files are put into series
 *   parts.h           and those of a series into backups
 *   core/retention.h  the rules are applied to each series
 *   companions.h      a volume or a checksum stays if its archive does
 *   folders.h         a folder stays if something in it does
 *   advice.h          notes say where that may not be what was meant
 */
#ifndef ISODATE_BACKUPS_JUDGE_H
#define ISODATE_BACKUPS_JUDGE_H

#include "backups/series.h"

struct name_reader {
    struct reader reader;    /* its spelling and name_study must be set */
    const struct zone *zone; /* to which each time is moved; may be NULL */
    bool has_pattern;        /* among its formats */
};

/* Dates a file by a value that the reader has just read. See struct name_dating for the rest. */
bool date_by_value(struct backup_file *file, const struct name_reader *names, struct value *value,
                   const char *name, struct text timestamp, struct problem *problem);

/* Reads the file's own name, by its layout if that is known. On failure, the file has no date. */
bool date_by_name(struct backup_file *file, const struct name_reader *names,
                  struct problem *problem);

/* Gives each file the layout of its like names, and reads it again if that is not its own. */
bool read_alike(struct backup_list *list, const struct name_reader *names, struct problem *problem);

/* The other steps. They set the reasons of each dated file. */
bool judge_backups(struct backup_list *list, const struct retention *retention,
                   const struct series_options *options, const struct name_reader *names,
                   struct problem *problem);

#endif

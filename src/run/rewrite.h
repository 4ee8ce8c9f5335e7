/* Takes one record through its layout, the zone, the command and writing. */
#ifndef ISODATE_RUN_REWRITE_H
#define ISODATE_RUN_REWRITE_H

#include "run/emit.h"

void process_record(struct run *run, struct source *source, const struct record *record);

/*
 * Outputs a record whose first slot has been through the command, with results in the place of
 * its values. finding is FOUND_BAD if that slot failed.
 */
void rewrite_record(struct run *run, struct source *source, const struct record *record,
                    struct slot *first, enum finding finding);

/* Outputs a record that has no slot. */
void pass_record(struct run *run, const struct source *source, const struct record *record,
                 enum finding finding);

/* Outputs the result that the command has at the end. */
void process_finish(struct run *run);

#endif

/* Takes one record through reading, the zone, the command and writing, in each layout. */
#ifndef ISODATE_CLI_RECORD_H
#define ISODATE_CLI_RECORD_H

#include "cli/emit.h"

void run_record(struct run *run, const struct record *record);

/* Outputs the result that the command has at the end. */
void run_finish(struct run *run);

#endif

/* Cures that only the run as a whole can see, for text that the reader made nothing of. */
#ifndef ISODATE_CLI_ADVICE_H
#define ISODATE_CLI_ADVICE_H

#include "cli/emit.h"

/* Adds to run->problem, if the record suggests that an option or a redirection is missing. */
void advise_on_record(struct run *run, const struct record *record);

/* Whether an operand is a file's name, and could hardly be a value. */
bool names_a_file(const char *operand);

#endif

/* What an unknown option was probably meant to do. */
#ifndef ISODATE_CLI_SUGGEST_H
#define ISODATE_CLI_SUGGEST_H

#include "cli/command.h"

/* Adds that to the problem, if it is clear. all_commands ends in NULL. */
void suggest_for_option(const char *word, const struct command *command,
                        const struct command *const *all_commands, struct problem *problem);

#endif

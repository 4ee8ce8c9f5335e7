/* Notes for options that are accepted, but can change nothing in the command as it was given. */
#ifndef ISODATE_CLI_UNUSED_H
#define ISODATE_CLI_UNUSED_H

#include "cli/command.h"

/* For a job that is complete. */
void note_unused_options(const struct command *command, const struct job *job,
                         const struct arguments *arguments, bool names_business);

/* Whether any argument speaks of business days or the weekend. Ask before operands are taken. */
bool arguments_name_business(const struct arguments *arguments);

#endif

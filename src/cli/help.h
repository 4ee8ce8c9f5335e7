/* Help and the version, on standard output. Each returns the exit status. */
#ifndef ISODATE_CLI_HELP_H
#define ISODATE_CLI_HELP_H

#include "cli/command.h"

/* commands ends in NULL. */
enum status print_overview(const struct command *const *commands);
enum status print_command_help(const struct command *command);
enum status print_brief_help(const struct command *command); /* fits a screen */
enum status print_version(void);

#endif

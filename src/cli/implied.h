/* Tells what a command line without a command means. */
#ifndef ISODATE_CLI_IMPLIED_H
#define ISODATE_CLI_IMPLIED_H

#include "cli/command.h"

struct implied {
    const struct command *command;
    const char **words; /* with a name before them, for command_main; the caller frees them */
    const char
        *stray_word; /* if not NULL, a first operand that can only have been meant as a command */
};

/* It is date unless there are values, or options for reading them. False when out of memory. */
bool imply_command(struct implied *implied, const struct command *date,
                   const struct command *convert, size_t count, const char *const *words);

#endif

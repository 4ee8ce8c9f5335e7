/* The commands, each in a file of its name. */
#ifndef ISODATE_COMMANDS_COMMANDS_H
#define ISODATE_COMMANDS_COMMANDS_H

#include "cli/command.h"

extern const struct command parse_command;
extern const struct command format_command;
extern const struct command convert_command;
extern const struct command add_duration_command;
extern const struct command expand_repeat_command;
extern const struct command weekday_command;
extern const struct command diff_command;
extern const struct command round_command;
extern const struct command filter_command;

#endif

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
extern const struct command sort_command;
extern const struct command count_command;
extern const struct command gaps_command;
extern const struct command prune_command;
extern const struct command stamp_command;
extern const struct command zones_command;

/* Those, as the help lists them. Ends in NULL. */
extern const struct command *const all_commands[];

/* What runs when no command is named. */
extern const struct command date_command;

/* For the commands that have --largest. *unit stays as it is if that is not given. */
extern const char *const largest_units[];
bool read_largest(const struct arguments *arguments, int id, enum unit *unit,
                  struct problem *problem);

/* For those that take steps: names --to-zone, if a result differs from the one in the value's own
 * zone. */
void note_if_zone_matters(const struct job *job, const struct point *result,
                          const struct point *at_home);

#endif

#include "commands/commands.h"

const struct command *const all_commands[] = {
    &parse_command,         &format_command,  &convert_command, &add_duration_command,
    &expand_repeat_command, &weekday_command, &diff_command,    &round_command,
    &filter_command,        &sort_command,    &count_command,   &gaps_command,
    &prune_command,         &stamp_command,   &zones_command,   NULL,
};

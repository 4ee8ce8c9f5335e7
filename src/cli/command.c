#include "cli/command.h"

#include "cli/help.h"
#include "cli/layout.h"
#include "cli/run.h"
#include "cli/setup.h"

void command_groups(const struct command *command, struct option_group groups[GROUP_LIMIT + 1])
{
    if (command->options)
        *groups++ = (struct option_group){"Options", command->options};
    for (size_t i = 0; i < OWN_GROUP_LIMIT && command->groups[i]; i++)
        *groups++ = *command->groups[i];
    const struct option_group *shared = shared_groups;
    do
        *groups++ = *shared;
    while (shared++->options);
}

enum status command_main(const struct command *command, size_t count, const char *const *words)
{
    struct option_group groups[GROUP_LIMIT + 1];
    command_groups(command, groups);

    struct job job = {0};
    struct problem problem = {0};
    enum status status = STATUS_TROUBLE;
    if (!arguments_parse(&job.arguments, groups, count, words, &problem))
        report("%s (see 'isodate %s --help')", problem.text, command->name);
    else if (last_use(&job.arguments, OPTION_HELP))
        status = print_command_help(command);
    else if (last_use(&job.arguments, OPTION_VERSION))
        status = print_version();
    else if (!set_up_job(&job, &problem) || !command->prepare(&job, &problem) ||
             !check_layout(&job, &problem))
        report("%s", problem.text);
    else
        status = run_job(&job);
    job_free(&job);
    return status;
}

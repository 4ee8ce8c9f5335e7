#include "cli/command.h"

#include "cli/help.h"
#include "cli/layout_options.h"
#include "cli/setup.h"
#include "run/loop.h"

#ifdef WITH_FAST_PATH
#include "cli/calendar.h"
#include "fast/fast.h"

#include <stdlib.h>
#endif

void command_groups(const struct command *command, struct option_group groups[GROUP_LIMIT + 1])
{
    if (command->options)
        *groups++ = (struct option_group){"Options", command->options};
    for (size_t i = 0; i < OWN_GROUP_LIMIT && command->groups[i]; i++)
        *groups++ = *command->groups[i];
    if (!command->takes_no_values)
        *groups++ = reading_group;
    *groups++ = context_group;
    *groups++ = writing_group;
    if (!command->takes_no_values)
        *groups++ = layout_group;
    *groups++ = about_group;
    *groups = (struct option_group){NULL, NULL};
}

bool command_make_job(const struct command *command, struct job *job, struct arguments *arguments,
                      struct problem *problem)
{
    job->stage.state = calloc(1, command->state_size + 1);
    if (!job->stage.state)
        return FAIL_MEMORY(problem);
    if (!set_up_job(job, arguments, problem) || !command->prepare(job, arguments, problem))
        return false;
    job->operands = arguments->operands;
    job->operand_count = arguments->operand_count;
    return check_calendar(job, arguments, problem) && finish_layout(job, problem);
}

static enum status run_command(struct job *job)
{
#ifdef WITH_FAST_PATH
    add_fast_path(job);
#endif
    return run_job(job);
}

enum status command_main(const struct command *command, size_t count, const char *const *words)
{
    struct job job = {0};
    struct option_group groups[GROUP_LIMIT + 1];
    struct arguments arguments;
    struct problem problem = {0};
    enum status status = STATUS_TROUBLE;
    command_groups(command, groups);

    if (!arguments_parse(&arguments, groups, count, words, &problem))
        report("%s (see 'isodate %s%s--help')", problem.text, command->name,
               *command->name ? " " : "");
    else if (last_use(&arguments, OPTION_HELP))
        status = last_use(&arguments, OPTION_HELP)->is_short ? print_brief_help(command)
                                                             : print_command_help(command);
    else if (last_use(&arguments, OPTION_VERSION))
        status = print_version();
    else if (!command_make_job(command, &job, &arguments, &problem))
        report("%s", problem.text);
    else
        status = run_command(&job);

    job_free(&job);
    arguments_free(&arguments);
    return status;
}

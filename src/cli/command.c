#include "cli/command.h"

#include "cli/calendar.h"
#include "cli/help.h"
#include "cli/layout_options.h"
#include "cli/setup.h"
#include "cli/suggest.h"
#include "cli/zone_options.h"
#include "run/listing.h"
#include "run/loop.h"

#ifdef WITH_FAST_PATH
#include "fast/fast.h"
#endif

#include "cli/unused.h"
#include <stdlib.h>
#include <string.h>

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

bool is_date_format(const char *operand)
{
    return operand[0] == '+' && strchr(operand, '%');
}

bool take_format_operand(struct job *job, struct arguments *arguments, struct problem *problem)
{
    for (size_t i = 0; i < arguments->operand_count && !job->style.form; i++) {
        if (!is_date_format(arguments->operands[i]))
            continue;
        if (job->sink->has_objects)
            note(&job->state->notes,
                 "-j writes JSON here, not just the +FORMAT; it is BSD's -j only "
                 "beside -v, -r SECONDS or -f PATTERN VALUE");
        return job_set_format(job, take_operand(arguments, i), problem);
    }
    return true;
}

/* A line of text or the name of a file may look like a +FORMAT, but no value does. */
static bool operands_are_values(const struct command *command, const struct job *job)
{
    return !job_reads_paths(job) && !job->layout->keeps_bytes && !command->takes_names;
}

void free_values_from_clock(struct job *job)
{
    if (!job->state->has_clock_setting || job->reader.format_count != 1 ||
        job->reader.formats->subject != READS_DURATIONS)
        return;
    if (job->layout->finds_points || job->stage.needs.points_only)
        input_format_free(&job->formats[--job->reader.format_count]);
    else
        job->formats[job->reader.format_count++] = input_auto;
}

bool command_make_job(const struct command *command, struct job *job, struct arguments *arguments,
                      struct problem *problem)
{
    job->stage.state = calloc(1, command->state_size + 1);
    if (!job->stage.state)
        return FAIL_MEMORY(problem);
    const bool names_business = arguments_name_business(arguments);
    if (command->reinterpret)
        command->reinterpret(arguments);
    if (!set_up_job(job, arguments, problem) ||
        (operands_are_values(command, job) && !take_format_operand(job, arguments, problem)) ||
        !command->prepare(job, arguments, problem))
        return false;
    job->operands = arguments->operands;
    job->operand_count = arguments->operand_count;
    job->reader.is_among_others = job->operand_count > 1 || job->table.count > 1;
    free_values_from_clock(job);
    if (!finish_zones(job, arguments, problem) || !check_calendar(job, arguments, problem) ||
        !finish_layout(job, problem))
        return false;
    note_unused_options(command, job, arguments, names_business);
    return true;
}

static enum status run_command(struct job *job)
{
#ifdef WITH_FAST_PATH
    add_fast_path(job);
#endif
    return run_job(job);
}

enum status command_main(const struct command *command, const struct command *const *all_commands,
                         size_t count, const char *const *words)
{
    struct job_state state = {0};
    struct job job = {.state = &state};
    struct option_group groups[GROUP_LIMIT + 1];
    struct arguments arguments;
    struct problem problem = {0};
    enum status status = STATUS_TROUBLE;
    command_groups(command, groups);

    const bool is_parsed = arguments_parse(&arguments, groups, count, words, &problem);
    if (arguments.unknown_option)
        suggest_for_option(arguments.unknown_option, command, all_commands, &problem);
    if (!is_parsed)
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

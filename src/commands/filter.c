#include "cli/conditions.h"
#include "commands/commands.h"

enum { OPTION_INVERT = OPTION_OWN, OPTION_SORTED };

static const struct poptOption options[] = {
    FLAG("invert", 'v', OPTION_INVERT, "print what is not selected"),
    FLAG("sorted", 0, OPTION_SORTED, "the input is in order, so seek and stop early"),
    POPT_TABLEEND,
};

static enum outcome test(const struct job *job, struct value *value, struct problem *problem)
{
    bool selected;
    if (!require_point(value, problem) ||
        !selection_test(&job->selection, &value->start, &job->context, &selected, NULL, problem))
        return OUTCOME_FAILED;
    return selected != job->stage.selects_the_rest ? OUTCOME_RESULT : OUTCOME_NOTHING;
}

static bool prepare(struct job *job, struct arguments *arguments, struct problem *problem)
{
    job->stage.apply = test;
    job->stage.selects = true;
    job->stage.selects_the_rest = last_use(arguments, OPTION_INVERT) != NULL;
    job->is_sorted = last_use(arguments, OPTION_SORTED) && !job->stage.selects_the_rest;
    return set_up_selection(job, arguments, problem);
}

const struct command filter_command = {
    .name = "filter",
    .operands = "[VALUE...]",
    .summary = "select log entries, files or dates by time, as grep does",
    .examples = "$ echo 'Mar 15 11:55:00 web up' | isodate filter --log --since=10m\n"
                "Mar 15 11:55:00 web up\n"
                "$ isodate filter -i name --before='30 days ago' 20260117.sql 20260314.sql\n"
                "20260117.sql\n"
                "$ isodate filter -q --on=-1business 2024-03-29 && echo 'run the payroll'\n"
                "run the payroll\n",
    .brief = "Exit status: 0 something was selected, 1 nothing, 2 an error.\n",
    .details = "Prints the selected values or lines unchanged. With --log or --scan, a line\n"
               "without a timestamp goes with the line before it.\n"
               "Exit status: 0 something was selected, 1 nothing, 2 an error.\n",
    .options = options,
    .groups = {&selection_group, &business_group},
    .prepare = prepare,
};

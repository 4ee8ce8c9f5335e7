#include "cli/selecting.h"
#include "commands/commands.h"

enum { OPTION_INVERT = OPTION_OWN };

static const struct poptOption options[] = {
    FLAG("invert", 'v', OPTION_INVERT, "print what is not selected"),
    POPT_TABLEEND,
};

static enum outcome test(const struct job *job, struct value *value, struct problem *problem)
{
    bool selected;
    if (!require_point(value, problem) ||
        !selection_test(&job->selection, &value->start, &job->context, &selected, NULL, problem))
        return OUTCOME_FAILED;
    return selected != job->action.selects_the_rest ? OUTCOME_RESULT : OUTCOME_NOTHING;
}

static bool prepare(struct job *job, struct problem *problem)
{
    job->action = (struct action){
        .apply = test,
        .selects = true,
        .selects_the_rest = last_use(&job->arguments, OPTION_INVERT) != NULL,
    };
    return set_up_selection(job, problem);
}

const struct command filter_command = {
    .name = "filter",
    .operands = "[VALUE...]",
    .summary = "select by time, as grep does by text",
    .examples = "$ isodate filter --from=2024-02 2024-01-31 2024-02-01\n"
                "2024-02-01\n"
                "$ isodate filter -q --on=-1business 2024-03-29 && echo 'run the payroll'\n"
                "run the payroll\n"
                "$ echo '2024-01-31T10:05Z up' | isodate filter -S --in=2024-01-31T10:00Z/PT1H\n"
                "2024-01-31T10:05Z up\n",
    .details = "Prints the selected values or lines unchanged. With --scan the first timestamp\n"
               "decides, and a line without one goes with the line before it.\n"
               "Exit status: 0 something was selected, 1 nothing, 2 an error.\n",
    .options = options,
    .groups = {&selection_group, &business_group},
    .prepare = prepare,
};

#include "run/sort/sort.h"
#include "cli/layout_options.h"
#include "commands/commands.h"
#include "run/sort/merge.h"

enum { OPTION_REVERSE = OPTION_OWN, OPTION_MERGE };

static const struct option_row options[] = {
    FLAG("reverse", 'r', OPTION_REVERSE, "print the latest first"),
    FLAG("merge", 'm', OPTION_MERGE, "operands are files, each in order already"),
    END_OF_OPTIONS,
};

static bool prepare(struct job *job, struct arguments *arguments, struct problem *problem)
{
    struct sorter *sorter = job->stage.state;
    const bool merges = last_use(arguments, OPTION_MERGE) != NULL;
    sorter->reverses = last_use(arguments, OPTION_REVERSE) != NULL;
    job->stage.feed = merges ? merge_inputs : NULL;
    job->stage.take = sorter_take;
    job->stage.take_many = job_copies_records(job) ? sorter_take_many : NULL;
    job->stage.finish = merges ? NULL : sorter_finish;
    job->operands_are_files = job->operands_are_files || merges;
    job->takes_first_value = true;
    job->may_wait = !merges;
    job->table.keeps_cells = job_leaves_values(job);
    job->on_error = last_use(arguments, OPTION_ON_ERROR) ? job->on_error : ON_ERROR_KEEP;
    return require_one_column(job, problem);
}

const struct command sort_command = {
    .name = "sort",
    .operands = "[VALUE...]",
    .summary = "put values, rows or logs in order of time",
    .examples = "$ isodate sort 2024-W05-3 '1 Jan 2024'\n"
                "1 Jan 2024\n"
                "2024-W05-3\n"
                "$ printf '%s\\n' 'Mar  5 10:30:00 b' '2026-03-05 09:00:00 a' | isodate sort -L\n"
                "2026-03-05 09:00:00 a\n"
                "Mar  5 10:30:00 b\n"
                "$ isodate sort -i name --reverse a-2026-01-17.sql b-20260314.sql\n"
                "b-20260314.sql\n"
                "a-2026-01-17.sql\n",
    .brief = "To join logs of any kinds: isodate sort --log app.log syslog access.log\n",
    .details = "Prints values, rows or entries in order of time, unchanged. Equal times keep\n"
               "their order, a header stays first, and what cannot be read comes last. With\n"
               "--log, operands are files, and each may be of its own kind.\n",
    .options = options,
    .state_size = sizeof(struct sorter),
    .prepare = prepare,
};

#include "cli/summary.h"

#include "cli/conditions.h"
#include "cli/layout_options.h"
#include "run/takes.h"

static enum outcome add_value(const struct job *job, struct value *value, struct problem *problem)
{
    struct moment moment;
    bool selected;
    if (!require_point(value, problem) || !selection_test(&job->state->selection, &value->start,
                                                          &job->context, &selected, NULL, problem))
        return OUTCOME_FAILED;
    return !selected || (moment_of_point(&value->start, &job->context, &moment, problem) &&
                         job->stage.add(job, &moment, 1, problem) == 1)
               ? OUTCOME_NOTHING
               : OUTCOME_FAILED;
}

/* Selected moments in a row are added together. */
static size_t add_many(struct run *run, const struct arrivals *arrivals)
{
    const struct job *job = run->job;
    const struct moment *moments = arrivals->moments;
    size_t done = 0;
    for (bool ok = true; ok && done < arrivals->count;) {
        size_t end = job->state->selection.count == 0 ? arrivals->count : done;
        bool selected = true;
        while (end < arrivals->count &&
               (ok = selection_test_moment(&job->state->selection, &moments[end], &job->context,
                                           &selected, &run->problem)) &&
               selected)
            end++;
        done += job->stage.add(job, moments + done, end - done, &run->problem);
        ok = ok && done == end;
        done += ok && !selected;
    }
    return done;
}

bool set_up_summary(struct job *job, const struct arguments *arguments, struct problem *problem)
{
    if (job->style.spelling)
        return FAIL(problem, PROBLEM_SYNTAX,
                    "--to=%s needs one value's own spelling; give a pattern with -f",
                    job->style.form->name);
    if (job->with_filename || job->result_count > 0)
        return FAIL(problem, PROBLEM_SYNTAX,
                    "the result is for all the input together, so %s does not apply",
                    job->with_filename ? "-H" : "--as");
    job->stage.take = gather_record;
    job->stage.take_many = add_many;
    job->stage.apply = add_value;
    job->stage.needs.whole_input = job->table.keeps_cells = true;
    return set_up_selection(job, arguments, problem) && require_one_column(job, problem);
}

#include "run/takes.h"

#include "run/rewrite.h"

void map_record(struct run *run, struct arrival *arrival)
{
    const struct job *job = run->job;
    if (arrival->found > FOUND_NO_MORE) {
        pass_record(run, arrival);
        return;
    }
    if (arrival->found == FOUND_VALUE &&
        job_apply(job, &arrival->slot.value, &run->problem) != OUTCOME_RESULT)
        arrival->found = FOUND_BAD;
    rewrite_record(run, arrival, job->stage.apply);
}

static void expand_value(struct run *run, struct arrival *arrival)
{
    const struct job *job = run->job;
    enum outcome outcome = job_apply(job, &arrival->slot.value, &run->problem);
    /* A row is not lost because its repeat has no occurrence. */
    if (outcome == OUTCOME_NOTHING && job->layout->keeps_bytes)
        emit_without_value(run, arrival);
    const bool saw_invalid = run->saw_invalid;
    run->saw_invalid = false;
    while (outcome == OUTCOME_RESULT && !run->saw_invalid && is_running(run)) {
        rewrite_record(run, arrival, NULL);
        outcome = job->fast_results && !run->saw_invalid
                      ? job->fast_results(run)
                      : job->stage.next(job, &arrival->slot.value, &run->problem);
    }
    arrival->found = FOUND_BAD;
    if (outcome == OUTCOME_FAILED && !run->saw_invalid)
        rewrite_record(run, arrival, NULL);
    run->saw_invalid = run->saw_invalid || saw_invalid;
    if (outcome == OUTCOME_REMARK && !job->quiet) {
        run_flush(run);
        report("%s", run->problem.text);
    }
}

void expand_record(struct run *run, struct arrival *arrival)
{
    struct record record = *arrival->record;
    struct arrival ended = *arrival;
    if (record.ending.length == 0)
        record.ending = (struct text){&run->job->line_end, 1};
    ended.record = &record;
    if (ended.found == FOUND_VALUE)
        expand_value(run, &ended);
    else
        map_record(run, &ended);
}

void put_bounds_on_first_day(struct run *run, const struct arrival *arrival)
{
    const struct job *job = run->job;
    const struct point *point = &arrival->slot.value.start;
    if (arrival->found != FOUND_VALUE || !job_reads_logs(job) || !point->time_only ||
        arrival->source->has_first_day)
        return;
    selection_move_times(&job->state->selection, point_day(point), &job->context);
    arrival->source->has_first_day = true;
}

void gather_record(struct run *run, struct arrival *arrival)
{
    struct slot *slot = &arrival->slot;
    put_bounds_on_first_day(run, arrival);
    for (enum match_result found = arrival->found; found < FOUND_NO_MORE && is_running(run);
         slot->number++, found = source_find(arrival->source, arrival->record, slot, &run->problem))
        if (found == FOUND_BAD ||
            (found == FOUND_VALUE &&
             job_apply(run->job, &slot->value, &run->problem) == OUTCOME_FAILED))
            refuse_record(run, arrival);
}

void finish_as_grep(struct run *run)
{
    run->saw_trouble = run->saw_trouble || run->saw_invalid;
    run->saw_invalid = run->saw_invalid || !run->saw_result;
}

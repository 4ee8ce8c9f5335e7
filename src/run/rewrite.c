#include "run/rewrite.h"

#include "base/colour.h"
#include "run/bisect.h"
#include "run/sort/sort.h"

/* What stands in the output for a bad value. */
static enum on_error error_leaves(const struct run *run)
{
    const struct job *job = run->job;
    const bool has_no_place = run->problem.kind == PROBLEM_SYSTEM ||
                              job->on_error == ON_ERROR_STOP || job->json || job->stage.finish;
    if (has_no_place)
        return ON_ERROR_SKIP;
    /* The rest of a record that could not be judged must not pass for selected. */
    const bool would_select = job->stage.selects && job->layout->keeps_bytes;
    return would_select && job->on_error == ON_ERROR_BLANK ? ON_ERROR_SKIP : job->on_error;
}

/* Finds the next slot, and takes it through the command unless that only selects or sorts. */
static enum finding next_slot(struct run *run, struct source *source, const struct record *record,
                              struct slot *slot)
{
    const struct job *job = run->job;
    const enum finding finding = source_find(source, record, slot, &run->problem);
    if (finding != FOUND_VALUE)
        return finding;
    const bool ok = job->stage.selects || job->stage.sorts
                        ? job_move(job, &slot->value, &run->problem)
                        : job_apply(job, &slot->value, &run->problem) == OUTCOME_RESULT;
    return ok ? FOUND_VALUE : FOUND_BAD;
}

/* For --only: each result is a record of its own. */
static void emit_results_alone(struct run *run, struct source *source, const struct record *record,
                               struct slot *first, enum finding finding)
{
    struct slot later = {.number = 0};
    for (struct slot *slot = first; finding < FOUND_NO_MORE && is_running(run); slot = &later) {
        emit_start(run);
        if (finding == FOUND_VALUE && !emit_result(run, source, slot))
            finding = FOUND_BAD;
        if (finding == FOUND_BAD) {
            report_slot(run, source, record, slot);
            if (error_leaves(run) == ON_ERROR_KEEP)
                output_add(&run->output, slot->text);
        }
        if (finding == FOUND_BAD && error_leaves(run) == ON_ERROR_SKIP) {
            emit_cancel(run);
            emit_error_object(run, record, slot->text);
        } else {
            emit_end(run, record, finding == FOUND_VALUE ? slot : NULL);
        }
        later.number++;
        finding = next_slot(run, source, record, &later);
    }
}

static void emit_results_in_place(struct run *run, struct source *source,
                                  const struct record *record, struct slot *first,
                                  enum finding finding)
{
    const struct layout *layout = run->job->layout;
    const struct slot *described = NULL;
    const char *copied = record->text.bytes;
    struct slot later;
    later.number = 0;
    emit_start(run);
    for (struct slot *slot = first; finding < FOUND_NO_MORE; slot = &later) {
        output_add(&run->output, text_between(copied, slot->span.bytes));
        copied = text_end(slot->span);
        if (layout->open_slot)
            layout->open_slot(source, slot, &run->output);
        if (finding == FOUND_VALUE && !emit_result(run, source, slot))
            finding = FOUND_BAD;
        if (finding == FOUND_VALUE && layout->finds_points && !style_respells(&run->job->style))
            output_add(&run->output, colour_left_by(slot->span, text_end(record->text)));
        if (finding == FOUND_VALUE && slot == first)
            described = first;
        if (finding == FOUND_BAD) {
            report_slot(run, source, record, slot);
            if (error_leaves(run) == ON_ERROR_SKIP) {
                emit_cancel(run);
                emit_error_object(run, record, slot->text);
                return;
            }
        }
        if (finding == FOUND_NOTHING ||
            (finding == FOUND_BAD && error_leaves(run) == ON_ERROR_KEEP))
            output_add(&run->output, slot->span);
        later.number++;
        finding = next_slot(run, source, record, &later);
    }
    output_add(&run->output, text_between(copied, text_end(record->text)));
    emit_end(run, record, described);
}

void rewrite_record(struct run *run, struct source *source, const struct record *record,
                    struct slot *first, enum finding finding)
{
    if (finding == FOUND_VALUE && job_echoes(run->job))
        emit_unchanged(run, record, first);
    else if (run->job->only)
        emit_results_alone(run, source, record, first, finding);
    else
        emit_results_in_place(run, source, record, first, finding);
}

void pass_record(struct run *run, const struct source *source, const struct record *record,
                 enum finding finding)
{
    const struct job *job = run->job;
    if (job->only || job->stage.finish || (finding == FOUND_BLANK && job->stage.selects))
        return;
    if (finding == FOUND_CONTINUATION && job->stage.selects) {
        if (!source->entry_is_selected)
            return;
        run->saw_result = true;
    }
    const struct record empty = {.text = {"", 0}};
    emit_start(run);
    if (finding != FOUND_BLANK)
        output_add(&run->output, record->text);
    if (finding == FOUND_HEADING && job->layout->extend_heading)
        job->layout->extend_heading(source, &run->output);
    emit_end(run, finding == FOUND_BLANK ? &empty : record, NULL);
}

/* Outputs the record once for each result that the command has after the first. */
static void expand(struct run *run, struct source *source, const struct record *record,
                   struct slot *slot, enum outcome outcome)
{
    const struct job *job = run->job;
    /* A row is not lost because its repeat has no occurrence. */
    if (outcome == OUTCOME_NOTHING && job->layout->keeps_bytes) {

        emit_start(run);
        output_add(&run->output, text_between(record->text.bytes, slot->span.bytes));
        job->layout->open_slot(source, slot, &run->output);
        output_add(&run->output, text_between(text_end(slot->span), text_end(record->text)));
        emit_end(run, record, NULL);
    }
    const bool saw_invalid = run->saw_invalid;
    run->saw_invalid = false;
    while (outcome == OUTCOME_RESULT && !run->saw_invalid && is_running(run)) {
        rewrite_record(run, source, record, slot, FOUND_VALUE);
        outcome = job->fast_results && !run->saw_invalid
                      ? job->fast_results(run)
                      : job->stage.next(job, &slot->value, &run->problem);
    }
    if (outcome == OUTCOME_FAILED && !run->saw_invalid)
        rewrite_record(run, source, record, slot, FOUND_BAD);
    run->saw_invalid = run->saw_invalid || saw_invalid;
    if (outcome == OUTCOME_REMARK && !job->quiet) {
        run_flush(run);
        report("%s", run->problem.text);
    }
}

static void select_record(struct run *run, struct source *source, const struct record *record,
                          struct slot *slot, enum finding finding)
{
    const struct job *job = run->job;
    enum outcome outcome = OUTCOME_FAILED;
    /* In a log of times alone, a bound that is a time alone is on the first day. */
    if (finding == FOUND_VALUE && job->reader.in_log && slot->value.start.time_only &&
        !source->has_first_day) {
        selection_move_times(&run->job->selection, point_day(&slot->value.start), &job->context);
        source->has_first_day = true;
    }
    if (finding == FOUND_VALUE)
        outcome = job_apply(job, &slot->value, &run->problem);
    else if (finding == FOUND_NOTHING)
        outcome = job->stage.selects_the_rest ? OUTCOME_RESULT : OUTCOME_NOTHING;

    const bool is_printed = outcome == OUTCOME_RESULT ||
                            (outcome == OUTCOME_FAILED && error_leaves(run) == ON_ERROR_KEEP);
    source->entry_is_selected = is_printed && !slot->stands_alone;
    run->saw_result = run->saw_result || outcome == OUTCOME_RESULT;
    if (outcome != OUTCOME_NOTHING)
        rewrite_record(run, source, record, slot, outcome == OUTCOME_FAILED ? FOUND_BAD : finding);
    else if (job->is_sorted && finding == FOUND_VALUE && record->line > 0)
        skip_unselected(source, &slot->value.start);
}

void process_record(struct run *run, struct source *source, const struct record *record)
{
    const struct job *job = run->job;
    struct slot slot;
    slot.number = 0;
    const enum finding finding = source_find(source, record, &slot, &run->problem);
    run->is_held = job->layout->has_cells && !source->table.found;
    if (finding == FOUND_BAD && run->problem.kind == PROBLEM_SYSTEM) {
        run_give_up(run, source);
    } else if (run->sorter) {
        sorter_take(run, source, record, &slot, finding);
    } else if (finding > FOUND_NO_MORE) {
        pass_record(run, source, record, finding);
    } else if (job->stage.selects) {
        select_record(run, source, record, &slot, finding);
    } else if (finding != FOUND_VALUE) {
        if (finding == FOUND_BAD || !job->stage.finish)
            rewrite_record(run, source, record, &slot, finding);
    } else {
        const enum outcome outcome = job_apply(job, &slot.value, &run->problem);
        if (job->stage.next)
            expand(run, source, record, &slot, outcome);
        else if (outcome != OUTCOME_NOTHING)
            rewrite_record(run, source, record, &slot,
                           outcome == OUTCOME_RESULT ? FOUND_VALUE : FOUND_BAD);
    }
}

void process_finish(struct run *run)
{
    const struct job *job = run->job;
    const struct record record = {.text = {"", 0}, .ending = {&job->line_end, 1}};
    struct slot slot = {.text = record.text};
    run->owes_mark = false;
    emit_start(run);
    if (job->stage.finish(job, &slot.value, &run->problem) == OUTCOME_RESULT &&
        emit_result(run, NULL, &slot)) {
        emit_end(run, &record, &slot);
        return;
    }
    emit_cancel(run);
    run->saw_invalid = true;
    if (!job->quiet)
        report("the total: %s", run->problem.text);
}

#include "cli/record.h"

#include "cli/advice.h"
#include "cli/batch.h"
#include "cli/log_line.h"

/* Outputs the record with a result, or nothing if value is NULL, in the place of a cell. */
static bool emit_replaced(struct run *run, const struct record *record, const struct cell *cell,
                          struct value *value)
{
    const size_t mark = emit_start(run);
    output_add(&run->output, text_between(record->text.bytes, cell->whole.bytes));
    if (value && !emit_value(run, value)) {
        output_rewind(&run->output, mark);
        return false;
    }
    output_add(&run->output, text_between(text_end(cell->whole), text_end(record->text)));
    emit_end(run, mark, record, value, value ? &cell->content : NULL);
    return true;
}

static void refuse_cell(struct run *run, const struct record *record, const struct cell *cell)
{
    advise_on_record(run, record);
    emit_error(run, record, cell->content);
    const enum on_error leaves = error_leaves(run);
    if (leaves == ON_ERROR_KEEP)
        emit_unchanged(run, record, NULL);
    else if (leaves == ON_ERROR_BLANK)
        emit_replaced(run, record, cell, NULL);
}

/* A record with one value, which is all of it or one cell. */
static void run_cell(struct run *run, const struct record *record, const struct cell *cell)
{
    const struct job *job = run->job;
    struct value value;
    enum outcome outcome = read_padded_value(&job->reader, cell->content, &value, &run->problem)
                               ? job_apply(job, &value, &run->problem)
                               : OUTCOME_FAILED;
    /* A row is not lost because its repeat has no occurrence. */
    if (outcome == OUTCOME_NOTHING && job->action.next && job->layout == LAYOUT_FIELD)
        emit_replaced(run, record, cell, NULL);

    if (outcome == OUTCOME_RESULT && job->action.next && job_batches_results(job))
        outcome = batch_results(run, &value);
    while (outcome == OUTCOME_RESULT && !run->output.error) {
        run->saw_result = true;
        if (run->echoes)
            emit_unchanged(run, record, &value);
        else if (!emit_replaced(run, record, cell, &value))
            outcome = OUTCOME_FAILED;
        if (outcome == OUTCOME_RESULT)
            outcome =
                job->action.next ? job->action.next(job, &value, &run->problem) : OUTCOME_NOTHING;
    }
    if (outcome == OUTCOME_FAILED)
        refuse_cell(run, record, cell);
    if (outcome == OUTCOME_REMARK && !job->quiet) {
        run_flush(run);
        report("%s", run->problem.text);
    }
}

static void run_value_line(struct run *run, const struct record *record)
{
    const struct action *action = &run->job->action;
    if (record->line == 0 || text_trim(record->text).length > 0)
        run_cell(run, record, &(struct cell){record->text, record->text});
    else if (!action->selects && !action->finish)
        emit_unchanged(run, &(struct record){.text = {"", 0}}, NULL);
}

static void run_row(struct run *run, const struct record *record)
{
    struct job *job = run->job;
    struct cell cell = {record->text, record->text};
    if (record->is_unclosed) {
        problem_set(&run->problem, PROBLEM_SYNTAX, "a quote in this record is never closed");
        refuse_cell(run, record, &cell);
        return;
    }
    const enum row_role role =
        column_locate(&job->column, record->text, &job->reader, &cell, &run->problem);
    if (role == ROW_FAILED) {
        run_abort(run);
    } else if (role == ROW_VALUE) {
        run_cell(run, record, &cell);
    } else if (role == ROW_EMPTY && job->action.selects) {
        run->saw_result = run->saw_result || job->action.selects_the_rest;
        if (job->action.selects_the_rest)
            emit_unchanged(run, record, NULL);
    } else if (!job->action.finish) {
        emit_unchanged(run, record, NULL);
    }
}

void run_record(struct run *run, const struct record *record)
{
    const enum layout layout = run->job->layout;
    if (record->line == 1 && looks_like_utf16(record->text)) {
        problem_set(&run->problem, PROBLEM_SYSTEM,
                    "the input looks like UTF-16 without a byte-order mark; convert it with "
                    "iconv -f UTF-16%s",
                    record->text.bytes[0] ? "LE" : "BE");
        run_abort(run);
    } else if (layout == LAYOUT_VALUES) {
        run_value_line(run, record);
    } else if (layout == LAYOUT_SCAN) {
        run_log_line(run, record);
    } else {
        run_row(run, record);
    }
}

void run_finish(struct run *run)
{
    const struct job *job = run->job;
    const struct record record = {.text = {"", 0}, .ending = {"\n", 1}};
    struct value value;
    run->owes_mark = false;
    if (job->action.finish(job, &value, &run->problem) == OUTCOME_RESULT &&
        emit_replaced(run, &record, &(struct cell){record.text, record.text}, &value))
        return;
    run->saw_invalid = true;
    if (!job->quiet)
        report("the total: %s", run->problem.text);
}

#include "cli/log_line.h"

#include "stream/scan.h"

/* What the rewriting of one line came to. */
struct rewritten {
    struct value first;
    struct text first_span, bad_span; /* each empty if there is none */
    struct problem problem;
};

/* Takes a timestamp through the command, unless that only selects, and into the output. */
static bool rewrite_timestamp(struct run *run, struct value *value)
{
    const struct job *job = run->job;
    const bool ok = job->action.selects ? job_move(job, value, &run->problem)
                                        : job_apply(job, value, &run->problem) == OUTCOME_RESULT;
    return ok && emit_value(run, value);
}

static void rewrite_line(struct run *run, struct text text, struct rewritten *line)
{
    struct scanner scanner = scanner_over(&run->job->reader, text);
    const char *copied = text.bytes;
    struct text span;
    struct value later;
    line->first_span.length = line->bad_span.length = 0;
    for (struct value *value = &line->first;; value = &later) {
        const enum scan_result result = scanner_next(&scanner, &span, value, &run->problem);
        if (result == SCAN_ENDED)
            break;
        output_add(&run->output, text_between(copied, span.bytes));
        copied = text_end(span);
        if (result == SCAN_FOUND && rewrite_timestamp(run, value)) {
            line->first_span = value == &line->first ? span : line->first_span;
            continue;
        }
        if (line->bad_span.length == 0 || run->problem.kind == PROBLEM_SYSTEM) {
            line->problem = run->problem;
            line->bad_span = span;
        }
        if (run->job->on_error == ON_ERROR_KEEP)
            output_add(&run->output, span);
    }
    output_add(&run->output, text_between(copied, text_end(text)));
}

static void emit_rewritten(struct run *run, const struct record *record)
{
    struct rewritten line;
    const size_t mark = emit_start(run);
    rewrite_line(run, record->text, &line);

    const bool is_bad = line.bad_span.length > 0;
    const bool has_value = line.first_span.length > 0;
    if (is_bad)
        run->problem = line.problem;
    if (is_bad && error_leaves(run) == ON_ERROR_SKIP)
        output_rewind(&run->output, mark);
    else
        emit_end(run, mark, record, has_value ? &line.first : NULL,
                 has_value ? &line.first_span : NULL);
    if (is_bad)
        emit_error(run, record, line.bad_span);
}

/* The first timestamp decides. A line without one goes with the line before it. */
static void select_line(struct run *run, const struct record *record)
{
    struct scanner scanner = scanner_over(&run->job->reader, record->text);
    struct text span;
    struct value value;
    const enum scan_result result = scanner_next(&scanner, &span, &value, &run->problem);
    if (result != SCAN_ENDED) {
        const enum outcome outcome =
            result == SCAN_FOUND ? job_apply(run->job, &value, &run->problem) : OUTCOME_FAILED;
        run->last_was_selected = outcome == OUTCOME_RESULT;
        if (outcome == OUTCOME_FAILED) {
            emit_error(run, record, span);
            run->last_was_selected = error_leaves(run) != ON_ERROR_SKIP;
            if (run->last_was_selected)
                emit_unchanged(run, record, NULL);
            return;
        }
    }
    if (!run->last_was_selected)
        return;
    run->saw_result = true;
    if (run->echoes)
        emit_unchanged(run, record, result == SCAN_FOUND ? &value : NULL);
    else
        emit_rewritten(run, record);
}

void run_log_line(struct run *run, const struct record *record)
{
    if (run->job->action.selects)
        select_line(run, record);
    else
        emit_rewritten(run, record);
}

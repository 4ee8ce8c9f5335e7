#include "cli/log_line.h"

#include "stream/scan.h"

/* What a scan of one line came to. */
struct scanned {
    bool has_value, has_problem;
    struct value first;
    struct text first_span, bad_span;
    struct problem problem;
};

static void note_problem(struct run *run, struct scanned *line, struct text span)
{
    if (!line->has_problem || run->problem.kind == PROBLEM_SYSTEM) {
        line->problem = run->problem;
        line->bad_span = span;
    }
    line->has_problem = true;
    if (run->job->on_error == ON_ERROR_KEEP)
        output_add(&run->output, span);
}

/* Outputs the line with its timestamps rewritten. Where the command selects, the first decides. */
static void rewrite_timestamps(struct run *run, struct text text, struct scanned *line)
{
    const struct job *job = run->job;
    struct scanner scanner = scanner_over(&job->reader, text);
    const char *copied = text.bytes;
    struct text span;
    struct value later;
    for (bool is_first = true;; is_first = false) {
        struct value *value = is_first ? &line->first : &later;
        const enum scan_result result = scanner_next(&scanner, &span, value, &run->problem);
        if (result == SCAN_ENDED)
            break;
        enum outcome outcome = OUTCOME_FAILED;
        if (result == SCAN_FOUND)
            outcome = is_first || !job->action.selects
                          ? job_apply(job, value, &run->problem)
                          : outcome_of(job_move(job, value, &run->problem));
        if (is_first) {
            line->has_value = outcome != OUTCOME_FAILED;
            line->first_span = span;
            run->last_was_selected = outcome == OUTCOME_RESULT;
        }
        if (outcome == OUTCOME_NOTHING)
            return;
        if (outcome == OUTCOME_RESULT && run->echoes)
            break;
        output_add(&run->output, text_between(copied, span.bytes));
        copied = text_end(span);
        if (outcome == OUTCOME_FAILED || !emit_value(run, value))
            note_problem(run, line, span);
        if (run->echoes)
            break;
    }
    output_add(&run->output, text_between(copied, text_end(text)));
}

void run_log_line(struct run *run, const struct record *record)
{
    const struct job *job = run->job;
    struct scanned line;
    line.has_value = line.has_problem = false;
    const size_t mark = emit_start(run);
    rewrite_timestamps(run, record->text, &line);

    const bool stays = line.has_problem
                           ? line.problem.kind != PROBLEM_SYSTEM && !job->json &&
                                 (job->on_error == ON_ERROR_KEEP || job->on_error == ON_ERROR_BLANK)
                           : !job->action.selects || run->last_was_selected;
    run->saw_result = run->saw_result || stays;
    if (stays)
        emit_end(run, mark, record, line.has_value ? &line.first : NULL,
                 line.has_value ? &line.first_span : NULL);
    else
        output_rewind(&run->output, mark);
    if (line.has_problem) {
        run->problem = line.problem;
        emit_error(run, record, line.bad_span);
    }
}

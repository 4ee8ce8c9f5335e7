#include "run/emit.h"

#include "write/value.h"

#include "run/doubts.h"
#include <string.h>
#include <unistd.h>

void run_open(struct run *run, const struct job *job)
{
    *run = (struct run){.job = job, .room = QUOTING_GROWTH * style_room(&job->style)};
    output_open(&run->output, STDOUT_FILENO);
    run->to = &run->output;
    open_doubts(job);
}

void run_flush(struct run *run)
{
    if (run->to != &run->output || (run->is_held && !run->saw_invalid))
        return;
    output_flush_before(&run->output,
                        run->is_in_record ? run->record_start : output_position(&run->output));
    run->record_start = 0;
}

void run_complain(struct run *run, const struct source *source)
{
    run_flush(run);
    if (source && source->name)
        report("%.200s: %s", source->name, run->problem.text);
    else
        report("%s", run->problem.text);
    run->saw_trouble = true;
}

void run_abort(struct run *run, const struct source *source)
{
    run_complain(run, source);
    run->stopped = run->aborted = true;
}

void run_give_up(struct run *run, struct source *source)
{
    const struct job *job = run->job;
    if ((job->operands_are_files || source->name) && job->operand_count > 1 &&
        job->on_error != ON_ERROR_STOP)
        run_complain(run, source);
    else
        run_abort(run, source);
    source->is_spent = source->has_failed = true;
}

void emit_start(struct run *run)
{
    run_flush_if_full(run);
    run->record_start = output_position(run->to);
    run->is_in_record = true;
    if (run->owes_bom)
        output_add(run->to, text_of(UTF8_BOM));
    if (run->owes_ending)
        output_add(run->to, (struct text){&run->job->line_end, 1});
    if (run->file_name)
        run->job->sink->label(run, text_of(run->file_name), ':');
}

void emit_cancel(struct run *run)
{
    output_rewind(run->to, run->record_start);
    run->is_in_record = false;
}

char *put_result(struct run *run, char *out, struct value *value)
{
    const struct job *job = run->job;
    if (job->result_zone && !value_move(value, job->result_zone, &job->context, &run->problem))
        return NULL;
    if (value->type == VALUE_POINT && (value->start.doubts & job->state->open_doubts))
        doubt_result(job, &value->start);
    return write_value(out, value, &job->style, &run->problem);
}

bool emit_result(struct run *run, const struct source *source, struct slot *slot)
{
    const struct job *job = run->job;
    char *start = output_reserve(run->to, run->room);
    char *end = start ? put_result(run, start, &slot->value) : NULL;
    if (end && source && source->layout->quote && job->sink->has_records)
        end = source->layout->quote(source, slot, start, end);
    if (end)
        run->to->at = end;
    return end || !start;
}

void emit_end_with(struct run *run, const struct result *result)
{
    const struct job *job = run->job;
    if (job->quiet) {
        emit_cancel(run);
        return;
    }
    job->sink->close(run, result);
    const struct text ending = result->record->ending;
    const bool keeps_ending = job_keeps_bytes(job);
    output_add(run->to, keeps_ending ? ending : (struct text){&job->line_end, 1});
    run->owes_ending = keeps_ending && ending.length == 0;
    run->owes_bom = run->is_in_record = false;
    run->has_written = true;
}

void emit_unchanged(struct run *run, const struct record *record, const struct slot *slot)
{
    emit_start(run);
    output_add(run->to, !run->job->sink->has_records && slot ? slot->text : record->text);
    emit_end(run, record, slot);
}

void echo_lines(struct run *run, struct text lines)
{
    const struct job *job = run->job;
    if (job->quiet || lines.length == 0)
        return;
    while (run->file_name && lines.length > 0) {
        const char *end = memchr(lines.bytes, job->line_end, lines.length);
        const struct text line = text_between(lines.bytes, end ? end + 1 : text_end(lines));
        job->sink->label(run, text_of(run->file_name), ':');
        output_add(run->to, line);
        lines = text_between(text_end(line), text_end(lines));
    }
    output_add(run->to, lines);
    if (!job->layout->keeps_bytes)
        output_add(run->to, (struct text){&job->line_end, 1});
    run->has_written = true;
}

bool emit_alone(struct run *run, struct value value, const struct extra *extras, size_t count)
{
    const struct record record = {.text = {"", 0}, .ending = {&run->job->line_end, 1}};
    struct slot slot = {.text = record.text, .value = value};
    run->owes_bom = run->is_held = false;
    run->file_name = NULL;
    emit_start(run);
    if (!emit_result(run, NULL, &slot)) {
        emit_cancel(run);
        return false;
    }
    emit_end_with(run, &(struct result){&record, &slot, extras, count});
    return true;
}

void report_result(struct run *run, const char *subject)
{
    run->saw_invalid = true;
    if (!run->job->quiet)
        report("%s: %s", subject, run->problem.text);
}

void emit_refusal(struct run *run, const struct record *record, struct text value)
{
    if (!run->job->quiet && run->problem.kind != PROBLEM_SYSTEM)
        run->job->sink->refuse(run, record, value);
}

/* Counts run->problem against the run. False if no more is to be said of it. */
static bool count_invalid(struct run *run, const struct source *source, bool is_operand)
{
    if (run->problem.kind == PROBLEM_SYSTEM) {
        run_abort(run, source);
        return false;
    }
    run->saw_invalid = true;
    run->stopped = run->job->on_error == ON_ERROR_STOP;
    if ((run->job->quiet && !(is_operand && run->job->stage.needs.advice_if_quiet)) ||
        !repeats_admit(&run->repeats, &run->problem))
        return false;
    /* Where both go to one place, the message then stands among the results in its order. */
    run_flush(run);
    return !run->output.error;
}

void report_slot(struct run *run, struct source *source, const struct record *record,
                 const struct slot *slot)
{
    if (count_invalid(run, source, record->line == 0))
        report_value((struct whereabouts){source ? source->name : NULL,
                                          source ? source_line_of(source, record) : 0, slot->label},
                     slot->text, &run->problem);
}

void report_text(struct run *run, struct whereabouts place, struct text text)
{
    if (count_invalid(run, NULL, false))
        report_value(place, text, &run->problem);
}

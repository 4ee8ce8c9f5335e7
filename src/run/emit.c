#include "run/emit.h"

#include "write/json.h"
#include "write/put.h"
#include "write/value.h"

#include <string.h>
#include <unistd.h>

void run_open(struct run *run, const struct job *job)
{
    /* Quoting a result may double it. */
    *run = (struct run){.job = job, .room = 2 * style_room(&job->style)};
    output_open(&run->output, STDOUT_FILENO);
}

void run_flush(struct run *run)
{
    if (run->is_captured || (run->is_held && !run->saw_invalid))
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

static void add_file_name(struct run *run)
{
    output_add(&run->output, text_of(run->file_name));
    output_add(&run->output, text_of(":"));
}

void emit_start(struct run *run)
{
    run_flush_if_full(run);
    run->record_start = output_position(&run->output);
    run->is_in_record = true;
    if (run->owes_bom)
        output_add(&run->output, text_of(UTF8_BOM));
    if (run->owes_ending)
        output_add(&run->output, (struct text){&run->job->line_end, 1});
    if (run->file_name && !run->job->json)
        add_file_name(run);
}

void emit_cancel(struct run *run)
{
    output_rewind(&run->output, run->record_start);
    run->is_in_record = false;
}

char *put_result(struct run *run, char *out, struct value *value)
{
    const struct job *job = run->job;
    if (job->result_zone && !value_move(value, job->result_zone, &job->context, &run->problem))
        return NULL;
    return write_value(out, value, &job->style, &run->problem);
}

bool emit_result(struct run *run, const struct source *source, struct slot *slot)
{
    const struct job *job = run->job;
    char *start = output_reserve(&run->output, run->room);
    char *end = start ? put_result(run, start, &slot->value) : NULL;
    if (end && source && job->layout->quote && !job->only)
        end = job->layout->quote(source, slot, start, end);
    if (end)
        run->output.at = end;
    return end || !start;
}

/* Room for an object with two strings. NULL when out of memory. */
static char *reserve_object(struct run *run, struct text input, struct text text)
{
    return output_reserve(&run->output,
                          json_string_room(input) + json_string_room(text) + JSON_PARTS_ROOM);
}

/* Adds the file's name, if it is wanted, to the object that the output ends in. */
static void add_file_key(struct run *run)
{
    char *out = run->file_name ? reserve_object(run, text_of(run->file_name), text_of("")) : NULL;
    if (out)
        run->output.at = put_char(
            put_json_string(put_string(out - 1, ",\"file\":"), text_of(run->file_name)), '}');
}

/* Replaces the record's output by an object that has it as "text". */
static void wrap_in_json(struct run *run, const struct record *record, const struct slot *slot)
{
    const struct job *job = run->job;
    const size_t mark = run->record_start;
    char *out = reserve_object(run, record->text, output_since(&run->output, mark));
    if (!out)
        return;
    const bool tells_profiles = slot && job->tells_profiles;
    const struct json_result result = {record->text, output_since(&run->output, mark),
                                       slot ? &slot->value : NULL,
                                       tells_profiles ? profile_names : NULL,
                                       tells_profiles ? profiles_of(&job->reader, slot->text) : 0};
    const struct text object = text_between(out, put_json_object(out, &result, &job->context));
    memmove(run->output.buffer + mark, object.bytes, object.length);
    output_rewind(&run->output, mark + object.length);
    add_file_key(run);
}

/* On one line, though it may have had several. */
static void add_input(struct run *run, struct text input)
{
    char *out = output_reserve(&run->output, input.length + 1);
    if (!out)
        return;
    *out++ = '\t';
    for (const char *at = input.bytes; at < text_end(input); at++)
        *out++ = (char)(is_one_of(*at, "\r\n") ? ' ' : *at);
    run->output.at = out;
}

void emit_end(struct run *run, const struct record *record, const struct slot *slot)
{
    const struct job *job = run->job;
    if (job->quiet) {
        emit_cancel(run);
        return;
    }
    if (job->json && (slot || record->text.length > 0))
        wrap_in_json(run, record, slot);
    else if (job->with_input && slot)
        add_input(run, text_trim(slot->text));
    const bool keeps_ending = job->layout->keeps_bytes && !job->json && !job->only;
    output_add(&run->output, keeps_ending ? record->ending : (struct text){&job->line_end, 1});
    run->owes_ending = keeps_ending && record->ending.length == 0;
    run->owes_bom = run->is_in_record = false;
    run->has_written = true;
}

void emit_unchanged(struct run *run, const struct record *record, const struct slot *slot)
{
    emit_start(run);
    output_add(&run->output, run->job->only && slot ? slot->text : record->text);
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
        add_file_name(run);
        output_add(&run->output, line);
        lines = text_between(text_end(line), text_end(lines));
    }
    output_add(&run->output, lines);
    if (!job->layout->keeps_bytes)
        output_add(&run->output, (struct text){&job->line_end, 1});
    run->has_written = true;
}

void emit_more_keys(struct run *run, struct text keys)
{
    const char end[] = {'}', run->job->line_end};
    if (run->job->quiet || run->output.error)
        return;
    run->output.at -= sizeof end;
    output_add(&run->output, keys);
    output_add(&run->output, (struct text){end, sizeof end});
}

bool emit_alone(struct run *run, struct value value, struct text more)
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
    if (!run->job->json)
        output_add(&run->output, more);
    emit_end(run, &record, &slot);
    if (run->job->json)
        emit_more_keys(run, more);
    return true;
}

void report_result(struct run *run, const char *subject)
{
    run->saw_invalid = true;
    if (!run->job->quiet)
        report("%s: %s", subject, run->problem.text);
}

void emit_error_object(struct run *run, const struct record *record, struct text text)
{
    const struct job *job = run->job;
    const struct problem *problem = &run->problem;
    if (!job->json || job->quiet || problem->kind == PROBLEM_SYSTEM)
        return;
    char *out = reserve_object(run, record->text, text_of(problem->text));
    if (!out)
        return;
    out = put_json_string(put_string(out, "{\"input\":"), record->text);
    out = put_json_string(put_string(out, ",\"error\":"), text_of(problem->text));
    out = put_string(out, ",\"column\":");
    const size_t before = text_characters(text_between(record->text.bytes, text.bytes));
    out = problem->column ? put_integer(out, (int64_t)(before + problem->column))
                          : put_string(out, "null");
    run->output.at = put_char(out, '}');
    add_file_key(run);
    output_add(&run->output, (struct text){&job->line_end, 1});
}

/* Counts run->problem against the run. False if no more is to be said of it. */
static bool count_invalid(struct run *run, const struct source *source)
{
    if (run->problem.kind == PROBLEM_SYSTEM) {
        run_abort(run, source);
        return false;
    }
    run->saw_invalid = true;
    run->stopped = run->job->on_error == ON_ERROR_STOP;
    if (run->job->quiet)
        return false;
    /* Where both go to one place, the message then stands among the results in its order. */
    run_flush(run);
    return !run->output.error;
}

void report_slot(struct run *run, struct source *source, const struct record *record,
                 const struct slot *slot)
{
    if (count_invalid(run, source))
        report_value((struct whereabouts){source ? source->name : NULL,
                                          source ? source_line_of(source, record) : 0, slot->label},
                     slot->text, &run->problem);
}

void report_text(struct run *run, struct whereabouts place, struct text text)
{
    if (count_invalid(run, NULL))
        report_value(place, text, &run->problem);
}

#include "cli/emit.h"

#include "write/json.h"
#include "write/put.h"
#include "write/value.h"

#include <unistd.h>

void run_open(struct run *run, struct job *job)
{
    *run = (struct run){
        .job = job,
        /* Quoting a cell may double it. */
        .room = 2 * style_room(&job->style),
        .echoes = job->action.selects && style_is_plain(&job->style),
        .last_was_selected = job->action.selects_the_rest,
    };
    output_open(&run->output, STDOUT_FILENO);
}

void run_flush(struct run *run)
{
    if (run->job->layout != LAYOUT_FIELD || run->job->column.found || run->saw_invalid)
        output_flush(&run->output);
}

void run_abort(struct run *run)
{
    run_flush(run);
    report("%s", run->problem.text);
    run->stopped = run->aborted = true;
}

size_t emit_start(struct run *run)
{
    run_flush_if_full(run);
    const size_t mark = output_mark(&run->output);
    if (run->owes_mark)
        output_add(&run->output, text_of(UTF8_MARK));
    return mark;
}

char *put_result(struct run *run, char *out, struct value *value)
{
    const struct job *job = run->job;
    char *end = write_value(out, value, &job->style, &run->problem);
    const bool is_cell = job->layout == LAYOUT_FIELD && !job->action.finish;
    return end && is_cell ? csv_quote(out, end, job->column.in_use) : end;
}

bool emit_value(struct run *run, struct value *value)
{
    char *start = output_reserve(&run->output, run->room);
    char *end = start ? put_result(run, start, value) : NULL;
    if (end)
        run->output.at = end;
    return end || !start;
}

static char *put_profiles(char *out, const struct reader *reader, struct text source)
{
    out = put_string(out, ",\"conforms\":[");
    const char *first = out;
    for (enum profile profile = 0; profile < PROFILE_NONE; profile++)
        if (text_conforms(reader, source, profile))
            out = put_json_string(put_char_if(out, ',', out > first),
                                  text_of(profile_names[profile]));
    return put_char(out, ']');
}

/* Opens an object, with room for a text and the parts of a value. NULL when out of memory. */
static char *open_object(struct run *run, struct text input, struct text text)
{
    char *out = output_reserve(&run->output,
                               json_string_room(input) + json_string_room(text) + JSON_PARTS_ROOM);
    return out ? put_json_string(put_string(out, "{\"input\":"), input) : NULL;
}

/* Replaces the output since the mark by an object that has it as "text". */
static void wrap_in_json(struct run *run, size_t mark, const struct record *record,
                         const struct value *value, const struct text *source)
{
    const struct job *job = run->job;
    char *out = open_object(run, record->text, output_since(&run->output, mark));
    if (!out)
        return;
    out = put_string(put_json_kind(out, value), ",\"text\":");
    out = put_json_string(out, output_since(&run->output, mark));
    if (value)
        out = put_json_parts(out, value, &job->context);
    if (source && job->action.tells_profiles)
        out = put_profiles(out, &job->reader, *source);
    const struct text object = text_between(run->output.at, put_char(out, '}'));
    memmove(run->output.buffer + mark, object.bytes, object.length);
    output_rewind(&run->output, mark + object.length);
}

void emit_end(struct run *run, size_t mark, const struct record *record, const struct value *value,
              const struct text *source)
{
    const struct job *job = run->job;
    if (job->quiet) {
        output_rewind(&run->output, mark);
        return;
    }
    if (job->json && (value || record->text.length > 0))
        wrap_in_json(run, mark, record, value, source);
    const bool keeps_ending = job->layout != LAYOUT_VALUES && !job->json &&
                              (record->ending.length > 0 || !job->action.next);
    output_add(&run->output, keeps_ending ? record->ending : (struct text){"\n", 1});
    run->owes_mark = false;
}

void emit_unchanged(struct run *run, const struct record *record, const struct value *value)
{
    const size_t mark = emit_start(run);
    output_add(&run->output, record->text);
    emit_end(run, mark, record, value, NULL);
}

static void emit_error_object(struct run *run, const struct record *record, struct text text)
{
    const struct problem *problem = &run->problem;
    char *out = open_object(run, record->text, text_of(problem->text));
    if (!out)
        return;
    out = put_json_string(put_string(out, ",\"error\":"), text_of(problem->text));
    out = put_string(out, ",\"column\":");
    const size_t before = text_characters(text_between(record->text.bytes, text.bytes));
    out = problem->column ? put_integer(out, (int64_t)(before + problem->column))
                          : put_string(out, "null");
    run->output.at = put_string(out, "}\n");
}

void emit_error(struct run *run, const struct record *record, struct text text)
{
    const struct job *job = run->job;
    if (run->problem.kind == PROBLEM_SYSTEM) {
        run_abort(run);
        return;
    }
    run->saw_invalid = true;
    run->stopped = job->on_error == ON_ERROR_STOP;
    if (job->quiet)
        return;
    /* Where both go to one place, the message then stands among the results in its order. */
    run_flush(run);
    if (!run->output.error)
        report_value(record->line, text, &run->problem);
    if (job->json)
        emit_error_object(run, record, text);
}

enum on_error error_leaves(const struct run *run)
{
    const struct job *job = run->job;
    const bool has_no_place = run->problem.kind == PROBLEM_SYSTEM ||
                              job->on_error == ON_ERROR_STOP || job->json || job->action.finish;
    return has_no_place ? ON_ERROR_SKIP : job->on_error;
}

/* --json: an object for each line that would have been text, and one for each error. */
#include "run/emit.h"

#include "write/json.h"
#include "write/put.h"

#include <string.h>

/* An object has its input, and the file's name, under keys. */
static void label(struct run *run, struct text name, char mark)
{
    (void)run;
    (void)name;
    (void)mark;
}

/* Room for an object with two strings, the file's name and the extras. NULL when out of memory. */
static char *reserve_object(struct run *run, struct text input, struct text text)
{
    return output_reserve(run->to,
                          json_string_room(input) + json_string_room(text) + JSON_PARTS_ROOM +
                              json_string_room(text_of(run->file_name ? run->file_name : "")));
}

static char *put_key(char *out, const char *name)
{
    return put_char(put_json_string(put_char(out, ','), text_of(name)), ':');
}

static char *put_file(char *out, const struct run *run)
{
    return run->file_name ? put_json_string(put_key(out, "file"), text_of(run->file_name)) : out;
}

static char *put_extra(char *out, const struct extra *extra)
{
    if (!extra->name)
        return out;
    out = put_key(out, extra->name);
    if (extra->kind == EXTRA_REMARK)
        return put_json_string(out, extra->remark);
    return extra->kind == EXTRA_COUNT ? put_integer(out, (int64_t)extra->count)
                                      : put_json_words(out, extra->words, extra->chosen_words);
}

/* Replaces the line's text by an object that has it as "text". A blank line stays one. */
static void close_line(struct run *run, const struct result *result)
{
    const struct job *job = run->job;
    const struct slot *slot = result->slot;
    const struct text input = result->record->text;
    const size_t mark = run->record_start;
    char *const start =
        slot || input.length > 0 ? reserve_object(run, input, output_since(run->to, mark)) : NULL;
    if (!start)
        return;
    const bool tells_profiles = slot && job->tells_profiles;
    const struct json_result described = {
        input, output_since(run->to, mark), slot ? &slot->value : NULL,
        tells_profiles ? profile_names : NULL,
        tells_profiles ? profiles_of(&job->reader, slot->text) : 0};
    char *out = put_file(put_json_members(put_char(start, '{'), &described, &job->context), run);
    for (size_t i = 0; i < result->extra_count; i++)
        out = put_extra(out, &result->extras[i]);
    const struct text object = text_between(start, put_char(out, '}'));
    memmove(run->to->buffer + mark, object.bytes, object.length);
    output_rewind(run->to, mark + object.length);
}

static void refuse(struct run *run, const struct record *record, struct text value)
{
    const struct problem *problem = &run->problem;
    char *out = reserve_object(run, record->text, text_of(problem->text));
    if (!out)
        return;
    out = put_json_string(put_string(out, "{\"input\":"), record->text);
    out = put_json_string(put_key(out, "error"), text_of(problem->text));
    out = put_key(out, "column");
    if (problem->column == 0) {
        out = put_string(out, "null");
    } else {
        const size_t before = text_characters(text_between(record->text.bytes, value.bytes));
        out = put_integer(out, (int64_t)(before + problem->column));
    }
    run->to->at = put_char(put_char(put_file(out, run), '}'), run->job->line_end);
}

const struct sink json_record_sink = {true, true, label, close_line, refuse};
const struct sink json_result_sink = {false, true, label, close_line, refuse};

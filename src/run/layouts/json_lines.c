#include "run/json_lines.h"

#include "run/layouts/cells.h"
#include "write/json.h"
#include "write/put.h"
#include "write/value.h"

_Static_assert(2 * COLUMN_LIMIT <= JSON_KEY_LIMIT, "each column may have a result");

bool opens_json(const struct table *table, struct text text)
{
    struct cursor cursor = cursor_over(text);
    bool has_name = false;
    for (size_t i = 0; i < table->count; i++)
        has_name = has_name || !table->columns[i].is_numbered;
    take_while(&cursor, is_blank);
    const bool is_array = take(&cursor, '[');
    if (!has_name || table->delimiter_is_given || table->found || table->most_cells > 0 ||
        !(is_array || take(&cursor, '{')))
        return false;
    take_while(&cursor, is_blank);
    /* A header may be [id],[date]. */
    if (is_array && !at_end(&cursor) && !take(&cursor, '{'))
        return take(&cursor, ']') && at_end(&cursor);
    take_while(&cursor, is_blank);
    return at_end(&cursor) || is_one_of(*cursor.at, "\"}");
}

bool is_json_table(const struct table *table, struct text first_line)
{
    if (!opens_json(table, first_line))
        return false;
    /* A header may be {"a"},{"b"}, but none has a colon after its first name. */
    const struct json_object object = json_find(first_line, NULL, 0);
    const char *colon = memchr(first_line.bytes, ':', first_line.length);
    return object.fault != JSON_UNEXPECTED ||
           (colon && colon < object.end && text_end(text_trim(first_line))[-1] == '}');
}

static bool add_key(struct source *source, size_t first, size_t i, struct text name,
                    struct problem *problem)
{
    struct json_key *keys = source->json_lines.keys;
    const bool is_column = first == 0;
    keys[first + i] = (struct json_key){.name = name, .may_be_path = is_column};
    for (const struct json_key *key = keys + first; key < keys + first + i; key++)
        if (key->name.length == name.length &&
            memcmp(key->name.bytes, name.bytes, name.length) == 0 &&
            !(is_column && source->table.may_share_columns))
            return FAIL(problem, PROBLEM_SYSTEM, "the key '%.*s' is given twice",
                        name.length < 40 ? (int)name.length : 40, name.bytes);
    return true;
}

bool json_lines_open(struct source *source, struct text first_line, struct problem *problem)
{
    struct table *table = &source->table;
    const struct text line = text_trim(first_line);
    if (*line.bytes == '[')
        return FAIL(
            problem, PROBLEM_SYSTEM,
            "the input is a JSON array; for one object a line, pass it through jq -c '.[]'");
    if (json_find(line, NULL, 0).fault == JSON_CUT_SHORT && is_one_of(text_end(line)[-1], "{[,:"))
        return FAIL(problem, PROBLEM_SYSTEM,
                    "the input has a JSON object that is spread over lines; for one object a line, "
                    "pass it through jq -c .");
    source->layout = &json_lines_layout;
    table->found = true;
    source->json_lines.unseen = table->count;
    for (size_t i = 0; i < table->count; i++)
        if (!add_key(source, 0, i, table->columns[i].name, problem))
            return false;
    for (size_t i = 0; i < source->job->result_count; i++)
        if (!add_key(source, table->count, i, text_of(source->job->results[i]), problem))
            return false;
    return true;
}

/* A key that the line lacks has an empty value after the last member. */
static struct text value_of(const struct json_lines *lines, size_t key)
{
    return lines->keys[key].value.bytes ? lines->keys[key].value
                                        : (struct text){lines->object.end, 0};
}

/* Orders so many keys, from the first on, by their places in the line. */
static void order_keys(const struct json_lines *lines, size_t first, size_t count, uint8_t *order)
{
    for (size_t i = 0; i < count; i++) {
        size_t place = i;
        for (; place > 0 &&
               value_of(lines, first + order[place - 1]).bytes > value_of(lines, first + i).bytes;
             place--)
            order[place] = order[place - 1];
        order[place] = (uint8_t)i;
    }
}

/* *out is where the next text with escapes may be put. */
static void set_cell(struct source *source, size_t i, char **out)
{
    struct json_lines *lines = &source->json_lines;
    struct table *table = &source->table;
    const struct text whole = value_of(lines, i);
    const char first = (char)(whole.length > 0 ? *whole.bytes : 'n');
    const struct text content = first == '"'   ? (struct text){whole.bytes + 1, whole.length - 2}
                                : first == 'n' ? (struct text){whole.bytes, 0}
                                               : whole;
    const bool is_nested = first == '{' || first == '[';
    /* No result replaces an object, since another column may lie inside it. */
    table->cells[i] = (struct cell){is_nested ? (struct text){whole.bytes, 0} : whole, content};
    table->readings[i] = (struct cell_reading){
        .fault = lines->keys[i].is_repeated ? "the key occurs more than once in this object"
                 : first == '{' ? "this is an object; for a key inside it, write OUTER.INNER"
                 : first == '[' ? "this is an array, not one value; take one out with jq first"
                 : first == 't' || first == 'f' ? "this is no string or number"
                                                : NULL};
    if (first != '"' || !memchr(content.bytes, '\\', content.length))
        return;
    if (content.length > (size_t)(lines->unescaped + sizeof lines->unescaped - *out)) {
        table->readings[i].fault = "too long: the limit for a value is 1,024 bytes";
        return;
    }
    table->readings[i].text = text_between(*out, json_unescape(*out, content));
    *out += table->readings[i].text.length;
}

bool json_lines_locate(struct source *source, struct text line)
{
    struct json_lines *lines = &source->json_lines;
    struct table *table = &source->table;
    const size_t results = source->job->result_count;
    char *out = lines->unescaped;
    /* Files that were joined end to end have their byte-order marks. */
    if (RARELY(*line.bytes == *UTF8_BOM) && text_matches(line, UTF8_BOM) == strlen(UTF8_BOM))
        line = text_between(line.bytes + strlen(UTF8_BOM), text_end(line));
    lines->object = json_find(line, lines->keys, table->count + results);
    if (lines->object.fault != JSON_SOUND)
        return false;
    for (size_t i = 0; i < table->count; i++)
        set_cell(source, i, &out);
    order_keys(lines, 0, table->count, table->order);
    order_keys(lines, table->count, results, lines->result_order);
    return true;
}

/* The first column that no line has had, and that does not stand for the clock; or NULL. */
static const struct column *missing_column(const struct source *source)
{
    for (size_t i = 0; i < source->table.count; i++)
        if (!source->json_lines.was_seen[i] && !source->table.columns[i].may_be_clock)
            return &source->table.columns[i];
    return NULL;
}

static void watch_columns(struct source *source, const struct record *record)
{
    enum { PATIENCE = 1000 };
    struct json_lines *lines = &source->json_lines;
    struct notes *notes = source->reader.context->notes;
    for (size_t i = 0; i < source->table.count; i++) {
        struct column *column = &source->table.columns[i];
        const bool is_new = !lines->was_seen[i] && lines->keys[i].value.bytes;
        if (is_new && column->is_clock)
            note(notes, "a line has a key named %.*s, which meant the clock in the lines before it",
                 (int)column->name.length, column->name.bytes);
        lines->was_seen[i] |= is_new;
        lines->unseen -= is_new;
        column->is_clock = column->may_be_clock && !lines->was_seen[i];
    }
    for (size_t i = 0; i < source->job->result_count; i++)
        if (text_has(lines->keys[source->table.count + i].name, '.') &&
            !lines->keys[source->table.count + i].value.bytes)
            note(notes, "--as adds a top-level key, full stops and all; to change a nested value, "
                        "leave out --as");
    const struct column *missing = missing_column(source);
    if (missing && lines->first_keys[0] == '\0')
        json_list_keys(record->text, missing->name, lines->first_keys, sizeof lines->first_keys);
    /* A pipe may never come to the end, where the error would be. */
    if (missing && record->line == PATIENCE && !input_is_regular_file(&source->records.input))
        note(notes, "no line so far has the key '%.*s'; the first has: %s",
             (int)missing->name.length, missing->name.bytes, lines->first_keys);
}

/* A blank line is a row of empty cells, and any other that is no object is one bad cell. */
static enum match_result refuse_line(const struct source *source, struct text line,
                                     struct slot *slot, struct problem *problem)
{
    static const char *const faults[] = {
        [JSON_NO_OBJECT] = "the line is not a JSON object",
        [JSON_UNEXPECTED] = "the line is not valid JSON",
        [JSON_CUT_SHORT] = "the line ends inside its JSON object",
        [JSON_TOO_DEEP] = "the JSON is nested too deeply: the limit is 1,024 levels",
    };
    const struct json_object *object = &source->json_lines.object;
    slot->text = line;
    slot->span = (struct text){text_end(line), 0};
    if (text_trim(line).length == 0)
        return FOUND_NOTHING;
    problem_set(problem, PROBLEM_INVALID, "%s", faults[object->fault]);
    if (object->fault == JSON_UNEXPECTED)
        problem->column = 1 + text_characters(text_between(line.bytes, object->end));
    return FOUND_BAD;
}

/* The key that a slot's result goes under, for --as. */
static size_t result_key(const struct source *source, size_t number)
{
    return source->table.count + source->json_lines.result_order[number];
}

static enum match_result find(struct source *source, const struct record *record, struct slot *slot,
                              struct problem *problem)
{
    const struct job *job = source->job;
    const struct json_lines *lines = &source->json_lines;
    if (slot->number == 0 && !json_lines_locate(source, record->text))
        return refuse_line(source, record->text, slot, problem);
    if (slot->number == 0 && lines->unseen > 0)
        watch_columns(source, record);
    const bool adds = slot->number < job->result_count && job->sink->has_records;
    struct group group;
    if (lines->object.fault != JSON_SOUND ||
        !find_group(source, adds ? lines->result_order[slot->number] : slot->number, &group))
        return FOUND_NO_MORE;
    slot->span = adds ? value_of(lines, result_key(source, slot->number))
                      : source->table.cells[group.first].whole;
    const struct cell *cell = &source->table.cells[group.first];
    slot->quoting =
        cell->whole.bytes == cell->content.bytes ? QUOTING_JSON_NUMBER : QUOTING_INSIDE_STRING;
    return read_cells(source, record, group, slot, problem);
}

static void open_slot(const struct source *source, const struct slot *slot, struct output *output)
{
    const struct json_lines *lines = &source->json_lines;
    if (source->job->result_count == 0 || lines->object.fault != JSON_SOUND ||
        slot->span.length > 0)
        return;
    const struct text name = lines->keys[result_key(source, slot->number)].name;
    char *out = output_reserve(output, json_string_room(name) + strlen(",:"));
    if (out)
        output->at = put_char(
            put_json_string(put_char_if(out, ',', slot->number > 0 || lines->object.end[-1] != '{'),
                            name),
            ':');
}

/* Where --as names a key that was read, its value is not lost for being bad. */
static void leave_slot(const struct source *source, const struct slot *slot, enum vacancy vacancy,
                       struct output *output)
{
    const bool adds = source->job->result_count > 0;
    bool is_input = false;
    if (source->json_lines.object.fault != JSON_SOUND || (!adds && slot->span.length == 0))
        return;
    for (size_t i = 0; i < source->table.count; i++) {
        const char *input = value_of(&source->json_lines, i).bytes;
        is_input = is_input || (input >= slot->span.bytes && input < text_end(slot->span));
    }
    output_add(output, (adds ? vacancy == VACANT_BAD_KEPT && is_input : vacancy != VACANT_BLANKED)
                           ? slot->span
                           : text_of("null"));
}

static char *quote(const struct source *source, const struct slot *slot, char *start, char *end)
{
    const struct style *style = &source->job->style;
    const bool is_count =
        style_respells(style) ? slot->quoting == QUOTING_JSON_NUMBER : style_writes_counts(style);
    return is_count && is_json_number(text_between(start, end)) ? end : json_quote(start, end);
}

static bool close_lines(const struct source *source, struct problem *problem)
{
    const struct column *missing = missing_column(source);
    const char *keys = source->json_lines.first_keys;
    return !missing || FAIL(problem, PROBLEM_SYSTEM, "no line has the key '%.*s'%s%s%s",
                            missing->name.length < 80 ? (int)missing->name.length : 80,
                            missing->name.bytes, *keys ? "; the first has: " : "", keys,
                            source->json_lines.object.fault != JSON_SOUND
                                ? "; if the input is CSV, give its delimiter with -d"
                            : strstr(keys, "[]") ? "; jq -c '.KEY[]' makes lines of an array"
                                                 : "");
}

const struct layout json_lines_layout = {
    .option = "--field",
    .keeps_bytes = true,
    .has_cells = true,
    .find = find,
    .open_slot = open_slot,
    .leave_slot = leave_slot,
    .quote = quote,
    .close = close_lines,
};

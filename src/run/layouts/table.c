/* --field and --fields: rows of cells, some of which are values. */
#include "run/source.h"

#include "write/put.h"

/* The columns from first up to end give one value, or for a pair of values, one result. */
struct group {
    size_t first, end;
};

static size_t end_of_join(const struct table *table, size_t first)
{
    while (table->columns[first].joins_next)
        first++;
    return first + 1;
}

/* Results in place come in the order of their columns, and added ones in the order given. */
static bool find_group(const struct source *source, size_t number, struct group *group)
{
    const struct table *table = &source->table;
    if (table->is_pair) {
        *group = (struct group){0, table->count};
        return number == 0;
    }
    if (source->job->result_count == 0 && !table->columns[0].joins_next &&
        source->job->sink->has_records) {
        const size_t column = number < table->count ? table->order[number] : 0;
        *group = (struct group){column, column + 1};
        return number < table->count;
    }
    for (*group = (struct group){0, 0}; group->end < table->count;) {
        *group = (struct group){group->end, end_of_join(table, group->end)};
        if (number-- == 0)
            return true;
    }
    return false;
}

/* Joined cells are read with a space between them, from a copy that lasts until the next. */
static bool join_cells(const struct table *table, struct group group, struct text *text)
{
    static char joined[VALUE_LENGTH_LIMIT + 1];
    char *out = joined;
    for (size_t i = group.first; i < group.end; i++) {
        const struct text cell = text_trim(table->cells[i].content);
        if (cell.length >= (size_t)(joined + sizeof joined - out))
            return false;
        out = put_char(put_text(out, cell), ' ');
    }
    *text = text_between(joined, out - 1);
    return true;
}

static void advise(const struct source *source, const struct record *record,
                   const struct slot *slot, enum match_result found, struct problem *problem)
{
    const struct job *job = source->job;
    if (found == FOUND_BAD && problem->kind == PROBLEM_SYNTAX && record->line == 1)
        problem_add(problem, "; if this row is a header, add --header");
    if (found != FOUND_VALUE || slot->value.type != VALUE_POINT || !slot->value.start.time_only)
        return;
    const struct zone *from =
        slot->value.start.zone ? slot->value.start.zone : local_zone_if_any(&job->context);
    const struct zone *to = job->to_zone ? job->to_zone : job->result_zone;
    if (from && to && from != to && (from->interval_count > 1 || to->interval_count > 1))
        note(job->context.notes, "a time alone is moved as on the date of the base; "
                                 "to use the row's own date, write --fields=DATE+TIME --as=NAME");
}

/* Reads the cells of one value. An error is shown for the part of the row that they span. */
static enum match_result read_group(struct source *source, struct group group, struct slot *slot,
                                    struct problem *problem)
{
    const struct table *table = &source->table;
    const char *start = NULL;
    const char *end = NULL;
    size_t empty = 0;
    for (size_t i = group.first; i < group.end; i++) {
        const struct text cell = table->cells[i].content;
        empty += text_trim(cell).length == 0;
        start = !start || cell.bytes < start ? cell.bytes : start;
        end = !end || text_end(cell) > end ? text_end(cell) : end;
    }
    const struct text spanned = slot->text = text_between(start, end);
    slot->label = table->columns[group.first].name;
    if (empty == group.end - group.first)
        return FOUND_NOTHING;
    if (group.end - group.first == 1)
        return source_read(source, &source->column_sequences[group.first], slot, problem);

    enum match_result found = FOUND_BAD;
    if (empty > 0)
        problem_set(problem, PROBLEM_INVALID, "one of the cells to join is empty");
    else if (!join_cells(table, group, &slot->text))
        problem_set(problem, PROBLEM_INVALID, "too long: the limit for a value is 1,024 bytes");
    else
        found = source_read(source, &source->column_sequences[group.first], slot, problem);
    problem->column = 0;
    slot->text = spanned;
    return found;
}

static enum match_result read_pair(struct source *source, struct slot *slot,
                                   struct problem *problem)
{
    const size_t middle = end_of_join(&source->table, 0);
    const struct group groups[] = {{0, middle}, {middle, source->table.count}};
    struct point points[2];
    bool has_both = true;
    for (size_t i = 0; i < COUNT_OF(groups); i++) {
        const enum match_result found = read_group(source, groups[i], slot, problem);
        if (found == FOUND_BAD || (found == FOUND_VALUE && !require_point(&slot->value, problem)))
            return FOUND_BAD;
        has_both = has_both && found == FOUND_VALUE;
        if (has_both)
            points[i] = slot->value.start;
    }
    if (!has_both)
        return FOUND_NOTHING;
    slot->value = (struct value){
        .type = VALUE_INTERVAL, .shape = SHAPE_START_END, .start = points[0], .end = points[1]};
    return FOUND_VALUE;
}

static enum match_result find(struct source *source, const struct record *record, struct slot *slot,
                              struct problem *problem)
{
    const struct job *job = source->job;
    struct table *table = &source->table;
    if (slot->number == 0) {
        const enum row_role role = table_locate(table, record->text, &source->reader, problem);
        if (role == ROW_FAILED)
            return FOUND_BAD;
        if (role != ROW_DATA)
            return FOUND_HEADING;
    }
    struct group group;
    if (!find_group(source, slot->number, &group))
        return FOUND_NO_MORE;
    const enum match_result found = table->is_pair ? read_pair(source, slot, problem)
                                                   : read_group(source, group, slot, problem);
    slot->span = job->result_count > 0 ? (struct text){text_end(record->text), 0}
                                       : table->cells[group.first].whole;
    advise(source, record, slot, found, problem);
    return found;
}

/* Outputs the delimiter before an added cell, and before the first those that a short row lacks. */
static void open_added_cell(const struct source *source, size_t number, struct output *output)
{
    const struct table *table = &source->table;
    const char delimiter = csv_separator(table->in_use);
    if (table->row.length == 0 || (table->in_use == BLANKS && number > 0 && output->at[-1] == ' '))
        return;
    const size_t cells = number == 0 ? csv_count_cells(table->row, table->in_use) : table->width;
    if (cells > table->width)
        note(source->reader.context->notes,
             "a row has more cells than the first, so its result stands further right");
    for (size_t i = cells; i < table->width; i++)
        output_add(output,
                   table->in_use == BLANKS ? text_of(" \"\"") : (struct text){&delimiter, 1});
    output_add(output, (struct text){&delimiter, 1});
}

static void open_slot(const struct source *source, const struct slot *slot, struct output *output)
{
    const struct table *table = &source->table;
    if (source->job->result_count == 0)
        return;
    /* A file of one column gains its first delimiter here, and a comma in its cell must not count.
     */
    const bool is_bare =
        table->in_use == NO_DELIMITER && table->cells[0].content.length == table->row.length;
    if (is_bare && slot->number == 0 && output_reserve(output, table->row.length + 2))
        output->at = csv_quote(output->at - table->row.length, output->at, NO_DELIMITER);
    open_added_cell(source, slot->number, output);
}

static char *quote(const struct source *source, const struct slot *slot, char *start, char *end)
{
    (void)slot;
    return csv_quote(start, end, source->table.in_use);
}

static void extend_heading(const struct source *source, struct output *output)
{
    const struct job *job = source->job;
    for (size_t i = 0; source->table.row_is_header && i < job->result_count; i++) {
        const struct text name = text_of(job->results[i]);
        open_added_cell(source, i, output);
        char *start = output_reserve(output, 2 * name.length + 2);
        if (start)
            output->at = csv_quote(start, put_text(start, name), source->table.in_use);
    }
}

static bool close_table(const struct source *source, struct problem *problem)
{
    return table_check_found(&source->table, problem);
}

const struct layout table_layout = {
    .option = "--field",
    .keeps_bytes = true,
    .has_cells = true,
    .find = find,
    .open_slot = open_slot,
    .quote = quote,
    .extend_heading = extend_heading,
    .close = close_table,
};

/* --field and --fields: rows of cells, some of which are values. */
#include "run/layouts/cells.h"

#include "write/put.h"

static enum match_result find(struct source *source, const struct record *record, struct slot *slot,
                              struct problem *problem)
{
    const struct job *job = source->job;
    struct table *table = &source->table;
    if (!table->found && is_json_table(table, record->text))
        return json_lines_open(source, record->text, problem)
                   ? source->layout->find(source, record, slot, problem)
                   : FOUND_BAD;
    if (!table->found && !table->delimiter_is_given && table->columns[0].is_numbered &&
        record->text.bytes[0] == '{' && json_find(record->text, NULL, 0).fault == JSON_SOUND)
        note(job->context.notes, "a column by number makes the input CSV, though it looks like "
                                 "JSON Lines; give the name of a key instead");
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
    slot->span = job->result_count > 0 ? (struct text){text_end(record->text), 0}
                                       : table->cells[group.first].whole;
    return read_cells(source, record, group, slot, problem);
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

static const char *delimiters(const struct source *source)
{
    const struct table *table = &source->table;
    return !table->found && source->records.input.buffer &&
                   opens_json(table, records_unread(&source->records))
               ? NULL
               : table_delimiters(table);
}

const struct layout table_layout = {
    .option = "--field",
    .keeps_bytes = true,
    .has_cells = true,
    .find = find,
    .delimiters = delimiters,
    .open_slot = open_slot,
    .quote = quote,
    .extend_heading = extend_heading,
    .close = close_table,
};

#include "run/layouts/cells.h"

#include "write/put.h"

static size_t end_of_join(const struct table *table, size_t first)
{
    while (table->columns[first].joins_next)
        first++;
    return first + 1;
}

bool find_group(const struct source *source, size_t number, struct group *group)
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

static struct text text_of_cell(const struct table *table, size_t i)
{
    return table->readings[i].text.bytes ? table->readings[i].text : table->cells[i].content;
}

/* Joined cells are read with a space between them, from a copy that lasts until the next. */
static bool join_cells(struct table *table, struct group group, struct text *text)
{
    char *const joined = table->joined;
    char *out = joined;
    for (size_t i = group.first; i < group.end; i++) {
        const struct text cell = text_trim(text_of_cell(table, i));
        if (cell.length >= (size_t)(joined + sizeof table->joined - out))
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
    if (found == FOUND_BAD && problem->kind == PROBLEM_SYNTAX && record->line == 1 &&
        source->layout == &table_layout)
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
    struct table *table = &source->table;
    const char *start = NULL;
    const char *end = NULL;
    const char *fault = NULL;
    size_t empty = 0;
    slot->label = table->columns[group.first].name;
    for (size_t i = group.first; i < group.end; i++) {
        const struct text cell = table->cells[i].content;
        if (text_trim(text_of_cell(table, i)).length == 0 && empty++ == 0)
            slot->label = table->columns[i].name;
        fault = table->readings[i].fault ? table->readings[i].fault : fault;
        start = !start || cell.bytes < start ? cell.bytes : start;
        end = !end || text_end(cell) > end ? text_end(cell) : end;
    }
    const struct text spanned = slot->text = text_between(start, end);
    if (fault) {
        problem_set(problem, PROBLEM_INVALID, "%s", fault);
        return FOUND_BAD;
    }
    if (empty == group.end - group.first)
        return FOUND_NOTHING;
    if (group.end - group.first == 1) {
        slot->text = text_of_cell(table, group.first);
        const enum match_result found =
            source_read(source, &source->column_sequences[group.first], slot, problem);
        /* Text whose escapes were undone has no place in the row to point at. */
        if (slot->text.bytes != spanned.bytes)
            problem->column = 0;
        return found;
    }

    enum match_result found = FOUND_BAD;
    if (empty > 0)
        problem_set(problem, PROBLEM_INVALID, "one of the cells to join is empty");
    else if (!join_cells(table, group, &slot->text))
        problem_set(problem, PROBLEM_INVALID, "too long: the limit for a value is 1,024 bytes");
    else
        found = source_read(source, &source->column_sequences[group.first], slot, problem);
    problem->column = 0;
    /* Keys may lie far apart, with other members between them. */
    if (source->layout != &json_lines_layout)
        slot->text = spanned;
    else if (empty > 0)
        slot->text = table->cells[group.first].content;
    return found;
}

/* The name of such a column is its value. */
static enum match_result read_clock(const struct source *source, const struct column *column,
                                    struct slot *slot, struct problem *problem)
{
    const struct reader reader = reader_for_settings(&source->reader);
    return read_value(&reader, column->name, &slot->value, problem) ? FOUND_VALUE : FOUND_BAD;
}

static enum match_result read_pair(struct source *source, struct slot *slot,
                                   struct problem *problem)
{
    const size_t middle = end_of_join(&source->table, 0);
    const struct group groups[] = {{0, middle}, {middle, source->table.count}};
    struct point points[2];
    bool has_both = true;
    slot->text = source->table.cells[0].content;
    for (size_t i = 0; i < COUNT_OF(groups); i++) {
        const struct column *column = &source->table.columns[groups[i].first];
        const enum match_result found = column->is_clock
                                            ? read_clock(source, column, slot, problem)
                                            : read_group(source, groups[i], slot, problem);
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

enum match_result read_cells(struct source *source, const struct record *record, struct group group,
                             struct slot *slot, struct problem *problem)
{
    const enum match_result found = source->table.is_pair
                                        ? read_pair(source, slot, problem)
                                        : read_group(source, group, slot, problem);
    advise(source, record, slot, found, problem);
    return found;
}

#include "stream/table.h"

#include <locale.h>
#include <stdio.h>
#include <string.h>
#include <wctype.h>

/* Rows are held back until the column is found, so the search has to end. */
enum { SEARCH_ROW_LIMIT = 1000 };

const char *table_delimiters(const struct table *table)
{
    return table->delimiter[0] != '\0' ? table->delimiter : CSV_DELIMITERS;
}

bool table_has_clock(const struct table *table)
{
    for (size_t i = 0; i < table->count; i++)
        if (table->columns[i].is_clock)
            return true;
    return false;
}

/* The next character in lower case. A byte that is not UTF-8 is taken for Latin-1. */
static uint32_t take_folded(struct text *text, bool quotes_are_doubled)
{
    static bool has_locale;
    uint32_t code;
    size_t length = text_character(*text, &code);
    length += length == 0 ||
              (quotes_are_doubled && code == '"' && text->length > 1 && text->bytes[1] == '"');
    *text = (struct text){text->bytes + length, text->length - length};
    if (code < 0x80)
        return (unsigned char)to_lower((char)code);
    if (!has_locale && !setlocale(LC_CTYPE, "C.UTF-8"))
        (void)setlocale(LC_CTYPE, "UTF-8");
    has_locale = true;
    return (uint32_t)towlower((wint_t)code);
}

static bool is_named(struct cell cell, struct text name)
{
    struct text found = text_trim(cell.content);
    struct text wanted = text_trim(name);
    while (found.length > 0 && wanted.length > 0)
        if (take_folded(&found, cell.content.length != cell.whole.length) !=
            take_folded(&wanted, false))
            return false;
    return found.length == 0 && wanted.length == 0;
}

/* Keeps the fullest row so far, which is likely the header, and a column that it lacks. */
static void remember_columns(struct table *table, char delimiter, size_t missing)
{
    struct cells cells = cells_of(table->row, delimiter);
    struct cell cell;
    char list[sizeof table->columns_seen] = "";
    size_t count = 0;
    while (cells_next(&cells, &cell)) {
        const struct text name = text_trim(cell.content);
        const size_t used = strlen(list);
        if (name.length > 0)
            (void)snprintf(list + used, sizeof list - used, "%s%.*s", count++ ? ", " : "",
                           name.length < 40 ? (int)name.length : 40, name.bytes);
    }
    if (count > table->most_cells) {
        table->most_cells = count;
        table->missing = missing;
        memcpy(table->columns_seen, list, sizeof list);
    }
}

static int shown_length(struct text name)
{
    return name.length < 40 ? (int)name.length : 40;
}

bool table_check_found(const struct table *table, struct problem *problem)
{
    const struct column *column = &table->columns[table->missing];
    if (table->found || table->most_cells == 0)
        return true;
    if (column->is_numbered)
        problem_set(problem, PROBLEM_SYSTEM, "no row has a column %zu", column->index + 1);
    else
        problem_set(problem, PROBLEM_SYSTEM, "no column is named '%.*s'",
                    shown_length(column->name), column->name.bytes);
    if (strncmp(table->columns_seen, "{\"", 2) == 0 && !table->delimiter_is_given)
        problem_add(problem, " in this CSV (JSON Lines must open with a whole object)");
    problem_add(problem, "; the columns are: %s", table->columns_seen);
    return false;
}

static bool put_in_order(struct table *table, struct problem *problem)
{
    for (size_t i = 0; i < table->count; i++) {
        size_t place = i;
        for (; place > 0 && table->columns[table->order[place - 1]].index > table->columns[i].index;
             place--)
            table->order[place] = table->order[place - 1];
        table->order[place] = (uint8_t)i;
        if (place > 0 && table->columns[table->order[place - 1]].index == table->columns[i].index &&
            !table->may_share_columns)
            return FAIL(problem, PROBLEM_SYSTEM, "the column '%.*s' is given twice",
                        shown_length(table->columns[i].name), table->columns[i].name.bytes);
    }
    return true;
}

/* Returns how many of the columns the row has, from the left. */
static size_t take_cells(struct table *table, char delimiter)
{
    const struct text none = {text_end(table->row), 0};
    struct cells cells = cells_of(table->row, delimiter);
    struct cell cell = {none, none};
    size_t taken = 0;
    size_t present = 0;
    for (size_t i = 0; i < table->count; i++) {
        const size_t index = table->columns[table->order[i]].index;
        while (taken <= index && cells_next(&cells, &cell))
            taken++;
        table->cells[table->order[i]] = taken > index ? cell : (struct cell){none, none};
        present += taken > index || table->columns[table->order[i]].is_clock;
    }
    table->in_use = delimiter;
    return present;
}

/* Counts the cells that have the name, and takes the index of the last. */
static size_t find_name(struct column *column, struct text row, char delimiter)
{
    struct cells cells = cells_of(row, delimiter);
    struct cell cell;
    size_t matches = 0;
    for (size_t index = 0; cells_next(&cells, &cell); index++) {
        if (is_named(cell, column->name)) {
            column->index = index;
            matches++;
        }
    }
    return matches;
}

/* It counts as a column past the end of every row. */
static void make_clock(struct column *column)
{
    column->is_clock = column->is_numbered = true;
    column->index = SIZE_MAX;
}

/* Beside numbered columns no header is sought, so only the first row can have "now" or "today". */
static void settle_clock_by_first_row(struct table *table)
{
    struct column *clock = NULL;
    for (struct column *column = table->columns; column < table->columns + table->count; column++) {
        if (!column->is_numbered && !column->may_be_clock)
            return;
        clock = column->is_numbered ? clock : column;
    }
    for (const char *delimiter = table_delimiters(table); clock && *delimiter; delimiter++)
        clock->may_be_clock &= find_name(clock, table->row, *delimiter) == 0;
    if (clock && clock->may_be_clock)
        make_clock(clock);
}

static enum row_role look_for_header(struct table *table, struct problem *problem)
{
    for (const char *delimiter = table_delimiters(table); *delimiter; delimiter++) {
        const size_t width = csv_count_cells(table->row, *delimiter);
        struct column *clock = NULL;
        size_t found = 0;
        for (; found < table->count; found++) {
            struct column *column = &table->columns[found];
            const size_t matches = column->is_numbered ? column->index < width
                                                       : find_name(column, table->row, *delimiter);
            clock = matches == 0 ? column : clock;
            if (matches == 0 && !column->may_be_clock)
                break;
            if (matches <= 1)
                continue;
            problem_set(problem, PROBLEM_SYSTEM,
                        "%zu columns are named '%.*s'; give the number of one, with --header",
                        matches, shown_length(column->name), column->name.bytes);
            return ROW_FAILED;
        }
        if (found == table->count) {
            const bool is_alone = !table->delimiter_is_given && width == 1;
            table->in_use = table->delimiter[0] = (char)(is_alone ? NO_DELIMITER : *delimiter);
            table->width = width;
            if (clock)
                make_clock(clock);
            table->found = table->row_is_header = true;
            return put_in_order(table, problem) ? ROW_HEADING : ROW_FAILED;
        }
        remember_columns(table, *delimiter, found);
    }
    return ROW_HEADING;
}

static bool holds_value(struct text row, char delimiter, size_t index, const struct reader *reader)
{
    struct cell cell;
    struct value value;
    struct problem problem;
    problem.probing = true;
    return csv_cell(row, delimiter, index, &cell) &&
           read_value(reader, cell.content, &value, &problem);
}

/*
 * For a column given by number. The delimiter that puts a value in the column wins and is kept;
 * failing that, the one that makes the most cells serves for this row.
 */
static char guess_delimiter(struct table *table, const struct reader *reader)
{
    char best = (char)(table->delimiter[0] ? table->delimiter[0] : NO_DELIMITER);
    size_t best_count = table->delimiter[0] ? SIZE_MAX : 1;
    bool best_holds = false;
    for (const char *delimiter = CSV_DELIMITERS; *delimiter; delimiter++) {
        const size_t count = csv_count_cells(table->row, *delimiter);
        const bool holds =
            count > 1 && holds_value(table->row, *delimiter,
                                     table->columns[table->columns[0].is_clock].index, reader);
        if (holds != best_holds ? holds : count > best_count) {
            best = *delimiter;
            best_count = count;
            best_holds = holds;
        }
    }
    if (best_holds)
        table->delimiter[0] = best;
    return best;
}

static enum row_role locate_by_number(struct table *table, const struct reader *reader,
                                      struct problem *problem)
{
    if (!table->found && !put_in_order(table, problem))
        return ROW_FAILED;
    size_t present = table->delimiter[0] != '\0' ? take_cells(table, table->delimiter[0]) : 0;
    if (present <= (size_t)table_has_clock(table) && !table->delimiter_is_given)
        present = take_cells(table, guess_delimiter(table, reader));
    if (!table->found) {
        table->found = present == table->count;
        table->width = csv_count_cells(table->row, table->in_use);
        remember_columns(table, table->in_use, table->found ? 0 : table->order[present]);
    }
    table->row_is_header = table->skips_header;
    table->skips_header = false;
    return table->row_is_header ? ROW_HEADING : ROW_DATA;
}

/* Excel takes a first line such as "sep=;" for the delimiter, so programs write one for it. */
static bool takes_separator_line(struct table *table, struct text row)
{
    if (table->rows_tried > 0 || row.length != 5 || text_matches(row, "sep=") != 4 ||
        row.bytes[4] == '"' || row.bytes[4] == '\0')
        return false;
    if (!table->delimiter_is_given)
        table->delimiter[0] = row.bytes[4];
    table->delimiter_is_given = true;
    return true;
}

enum row_role table_locate(struct table *table, struct text row, const struct reader *reader,
                           struct problem *problem)
{
    table->row = row;
    if (!table->found && text_trim(row).length > 0)
        settle_clock_by_first_row(table);
    size_t named = 0;
    while (named < table->count && table->columns[named].is_numbered)
        named++;
    table->row_is_header = false;
    if (!table->found) {
        const bool is_separator_line = takes_separator_line(table, row);
        if (++table->rows_tried > SEARCH_ROW_LIMIT && !table_check_found(table, problem))
            return ROW_FAILED;
        if (is_separator_line || text_trim(row).length == 0)
            return ROW_HEADING;
        if (named < table->count)
            return look_for_header(table, problem);
    }
    if (named == table->count)
        return locate_by_number(table, reader, problem);

    take_cells(table, table->delimiter[0]);
    /* Files that were joined end to end have the header again. */
    const struct cell cell = table->cells[named];
    table->row_is_header = cell.content.length > 0 && !is_digit(cell.content.bytes[0]) &&
                           is_named(cell, table->columns[named].name);
    return table->row_is_header ? ROW_HEADING : ROW_DATA;
}

#include "stream/column.h"

#include <locale.h>
#include <stdio.h>
#include <string.h>
#include <wctype.h>

/* Rows are held back until the column is found, so the search has to end. */
enum { SEARCH_ROW_LIMIT = 1000 };

const char *column_delimiters(const struct column *column)
{
    return column->delimiter[0] != '\0' ? column->delimiter : CSV_DELIMITERS;
}

bool column_is_settled(const struct column *column)
{
    return column->found && column->in_use != '\0' && column->in_use == column->delimiter[0] &&
           strchr(CSV_DELIMITERS "\n", column->in_use);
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

static bool is_named(struct cell cell, const char *name)
{
    struct text found = text_trim(cell.content);
    struct text wanted = text_trim(text_of(name));
    while (found.length > 0 && wanted.length > 0)
        if (take_folded(&found, cell.content.length != cell.whole.length) !=
            take_folded(&wanted, false))
            return false;
    return found.length == 0 && wanted.length == 0;
}

/* Keeps the fullest row so far, which is likely the header, for the message. */
static void remember_columns(struct column *column, struct text row, char delimiter)
{
    struct cells cells = cells_of(row, delimiter);
    struct cell cell;
    char list[sizeof column->columns_seen] = "";
    size_t count = 0;
    while (cells_next(&cells, &cell)) {
        const struct text name = text_trim(cell.content);
        const size_t used = strlen(list);
        if (name.length > 0)
            (void)snprintf(list + used, sizeof list - used, "%s%.*s", count++ ? ", " : "",
                           name.length < 40 ? (int)name.length : 40, name.bytes);
    }
    if (count > column->most_cells) {
        column->most_cells = count;
        memcpy(column->columns_seen, list, sizeof list);
    }
}

bool column_check_found(const struct column *column, struct problem *problem)
{
    if (column->found || column->most_cells == 0)
        return true;
    if (column->name)
        problem_set(problem, PROBLEM_SYSTEM, "no column is named '%.40s'", column->name);
    else
        problem_set(problem, PROBLEM_SYSTEM, "no row has a column %zu", column->index + 1);
    problem_add(problem, "; the columns are: %s", column->columns_seen);
    return false;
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

static enum row_role look_for_header(struct column *column, struct text row,
                                     struct problem *problem)
{
    for (const char *delimiter = column_delimiters(column); *delimiter; delimiter++) {
        const size_t matches = find_name(column, row, *delimiter);
        if (matches > 1) {
            problem_set(problem, PROBLEM_SYSTEM,
                        "%zu columns are named '%.40s'; give the number of one, with --header",
                        matches, column->name);
            return ROW_FAILED;
        }
        if (matches == 1) {
            const bool is_alone =
                !column->delimiter_is_given && csv_count_cells(row, *delimiter) == 1;
            column->delimiter[0] = (char)(is_alone ? NO_DELIMITER : *delimiter);
            column->found = true;
            break;
        }
        remember_columns(column, row, *delimiter);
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
static char guess_delimiter(struct column *column, struct text row, const struct reader *reader)
{
    char best = (char)(column->delimiter[0] ? column->delimiter[0] : NO_DELIMITER);
    size_t best_count = column->delimiter[0] ? SIZE_MAX : 1;
    bool best_holds = false;
    for (const char *delimiter = CSV_DELIMITERS; *delimiter; delimiter++) {
        const size_t count = csv_count_cells(row, *delimiter);
        const bool holds = count > 1 && holds_value(row, *delimiter, column->index, reader);
        if (holds != best_holds ? holds : count > best_count) {
            best = *delimiter;
            best_count = count;
            best_holds = holds;
        }
    }
    if (best_holds)
        column->delimiter[0] = best;
    return best;
}

static enum row_role locate_by_number(struct column *column, struct text row,
                                      const struct reader *reader, struct cell *cell)
{
    char delimiter = column->delimiter[0];
    bool has_cell = delimiter != '\0' && csv_cell(row, delimiter, column->index, cell);
    if (!has_cell && !column->delimiter_is_given) {
        delimiter = guess_delimiter(column, row, reader);
        has_cell = csv_cell(row, delimiter, column->index, cell);
    }
    column->in_use = delimiter;
    if (!column->found)
        remember_columns(column, row, delimiter);
    column->found = column->found || has_cell;
    if (column->skips_header) {
        column->skips_header = false;
        return ROW_HEADING;
    }
    return has_cell ? ROW_VALUE : ROW_EMPTY;
}

/* Excel takes a first line such as "sep=;" for the delimiter, so programs write one for it. */
static bool takes_separator_line(struct column *column, struct text row)
{
    if (column->rows_tried > 0 || row.length != 5 || text_matches(row, "sep=") != 4 ||
        row.bytes[4] == '"' || row.bytes[4] == '\0')
        return false;
    if (!column->delimiter_is_given)
        column->delimiter[0] = row.bytes[4];
    column->delimiter_is_given = true;
    return true;
}

enum row_role column_locate(struct column *column, struct text row, const struct reader *reader,
                            struct cell *cell, struct problem *problem)
{
    if (!column->found) {
        const bool is_separator_line = takes_separator_line(column, row);
        if (++column->rows_tried > SEARCH_ROW_LIMIT && !column_check_found(column, problem))
            return ROW_FAILED;
        if (is_separator_line || text_trim(row).length == 0)
            return ROW_HEADING;
        if (column->name)
            return look_for_header(column, row, problem);
    }

    enum row_role role;
    if (column->name) {
        column->in_use = column->delimiter[0];
        role = csv_cell(row, column->in_use, column->index, cell) ? ROW_VALUE : ROW_EMPTY;
    } else {
        role = locate_by_number(column, row, reader, cell);
    }
    if (role != ROW_VALUE)
        return role;
    if (text_trim(cell->content).length == 0)
        return ROW_EMPTY;
    /* Files that were joined end to end have the header again. */
    const bool repeats_header =
        column->name && !is_digit(cell->content.bytes[0]) && is_named(*cell, column->name);
    return repeats_header ? ROW_HEADING : ROW_VALUE;
}

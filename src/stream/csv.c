#include "stream/csv.h"

#include "core/cursor.h"

#include <string.h>

/* Moves from inside quotes to the closing one. False if there is none. */
static bool reach_closing_quote(struct cursor *cursor)
{
    for (;;) {
        const char *quote = memchr(cursor->at, '"', rest_of(cursor).length);
        cursor->at = quote ? quote : cursor->end;
        if (peek(cursor, 1) != '"')
            return quote != NULL;
        cursor->at += 2;
    }
}

/* People who type CSV put a space after the delimiter, also before a quote. */
static bool take_opening_quote(struct cursor *cursor, bool space_delimits)
{
    size_t spaces = 0;
    while (!space_delimits && peek(cursor, spaces) == ' ')
        spaces++;
    if (peek(cursor, spaces) != '"')
        return false;
    cursor->at += spaces + 1;
    return true;
}

bool csv_ends_in_quotes(struct text line, bool starts_in_quotes, const char *delimiters)
{
    if (!memchr(line.bytes, '"', line.length))
        return starts_in_quotes;
    struct cursor cursor = cursor_over(line);
    for (bool quoted = starts_in_quotes;; quoted = false, cursor.at++) {
        if ((quoted || take_opening_quote(&cursor, *delimiters == ' ')) &&
            !reach_closing_quote(&cursor))
            return true;
        while (!at_end(&cursor) && (*cursor.at == '\0' || !strchr(delimiters, *cursor.at)))
            cursor.at++;
        if (at_end(&cursor))
            return false;
    }
}

bool cells_next(struct cells *cells, struct cell *cell)
{
    if (cells->ended)
        return false;
    struct cursor cursor = cursor_over(cells->rest);
    const bool opens = take_opening_quote(&cursor, cells->delimiter == ' ');
    const char *inside = cursor.at;
    const bool closes = opens && reach_closing_quote(&cursor);

    const char *delimiter = memchr(cursor.at, cells->delimiter, rest_of(&cursor).length);
    const char *end = delimiter ? delimiter : cursor.end;
    cell->whole = cell->content = text_between(cells->rest.bytes, end);
    if (closes && text_trim(text_between(cursor.at + 1, end)).length == 0)
        cell->content = text_between(inside, cursor.at);
    cells->ended = !delimiter;
    cells->rest = text_between(end + !cells->ended, cursor.end);
    return true;
}

bool csv_cell(struct text record, char delimiter, size_t index, struct cell *cell)
{
    struct cells cells = cells_of(record, delimiter);
    while (cells_next(&cells, cell))
        if (index-- == 0)
            return true;
    return false;
}

size_t csv_count_cells(struct text record, char delimiter)
{
    struct cells cells = cells_of(record, delimiter);
    struct cell cell;
    size_t count = 0;
    while (cells_next(&cells, &cell))
        count++;
    return count;
}

char *csv_quote(char *start, char *end, char delimiter)
{
    const char separator = (char)(delimiter == NO_DELIMITER ? ',' : delimiter);
    const char *special = start;
    while (special < end && *special != separator &&
           (*special > '"' || !strchr("\"\r\n", *special)))
        special++;
    if (special == end)
        return end;

    size_t quotes = 0;
    for (; special < end; special++)
        quotes += *special == '"';
    char *const quoted_end = end + quotes + 2;
    char *out = quoted_end;
    *--out = '"';
    while (end > start) {
        *--out = *--end;
        if (*out == '"')
            *--out = '"';
    }
    *start = '"';
    return quoted_end;
}

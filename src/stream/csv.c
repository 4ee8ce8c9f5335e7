#include "stream/csv.h"

#include "base/cursor.h"

#include <string.h>

static bool is_delimiter(char c, const char *delimiters)
{
    return *delimiters == BLANKS ? is_blank(c) : c != '\0' && strchr(delimiters, c);
}

static const char *find_delimiter(struct text text, const char *delimiters)
{
    if (delimiters[1] == '\0' && *delimiters != BLANKS)
        return memchr(text.bytes, *delimiters, text.length);
    for (const char *at = text.bytes; at < text_end(text); at++)
        if (is_delimiter(*at, delimiters))
            return at;
    return NULL;
}

const char *csv_closing_quote(struct text inside)
{
    for (struct cursor cursor = cursor_over(inside);; cursor.at += 2) {
        cursor.at = memchr(cursor.at, '"', rest_of(&cursor).length);
        if (!cursor.at || peek(&cursor, 1) != '"')
            return cursor.at;
    }
}

const char *csv_cell_end(struct text after, const char *delimiters)
{
    const char *at = after.bytes;
    while (at < text_end(after) && is_blank(*at) && !is_delimiter(*at, delimiters))
        at++;
    return at == text_end(after) || *at == '\r' || *at == '\n' || is_delimiter(*at, delimiters)
               ? at
               : NULL;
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

const char *csv_open_quote(struct text cells, const char *delimiters)
{
    if (!memchr(cells.bytes, '"', cells.length))
        return NULL;
    for (struct cursor cursor = cursor_over(cells);; cursor.at++) {
        if (take_opening_quote(&cursor, is_delimiter(' ', delimiters))) {
            const char *quote = csv_closing_quote(rest_of(&cursor));
            if (!quote)
                return cursor.at;
            if (csv_cell_end(text_between(quote + 1, cursor.end), delimiters))
                cursor.at = quote;
        }
        cursor.at = find_delimiter(rest_of(&cursor), delimiters);
        if (!cursor.at)
            return NULL;
    }
}

bool cells_next(struct cells *cells, struct cell *cell)
{
    const char delimiters[] = {cells->delimiter, '\0'};
    struct cursor cursor = cursor_over(cells->rest);
    if (cells->delimiter == BLANKS) {
        take_while(&cursor, is_blank);
        cells->ended = at_end(&cursor);
    }
    if (cells->ended)
        return false;
    const char *start = cursor.at;
    const char *quote = take_opening_quote(&cursor, cells->delimiter == ' ')
                            ? csv_closing_quote(rest_of(&cursor))
                            : NULL;
    const char *end = quote ? csv_cell_end(text_between(quote + 1, cursor.end), delimiters) : NULL;
    if (end) {
        *cell = (struct cell){text_between(start, end), text_between(cursor.at, quote)};
    } else {
        end = find_delimiter(rest_of(&cursor), delimiters);
        end = end ? end : cursor.end;
        cell->whole = cell->content = text_between(start, end);
    }
    cells->ended = end == cursor.end;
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
    const char separator = csv_separator(delimiter);
    const char *special = start;
    while (special < end && *special != separator &&
           (*special > '"' || !strchr(delimiter == BLANKS ? "\"\r\n\t" : "\"\r\n", *special)))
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

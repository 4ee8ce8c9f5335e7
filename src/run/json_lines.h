/* --field and --fields on JSON Lines: each line is an object, and the columns are keys. */
#ifndef ISODATE_RUN_JSON_LINES_H
#define ISODATE_RUN_JSON_LINES_H

#include "run/layout.h"
#include "stream/json.h"
#include "stream/table.h"

/* Beside the source's table, which has the cells. */
struct json_lines {
    struct json_key keys[2 * COLUMN_LIMIT]; /* the columns, and then the names of --as */
    bool was_seen[COLUMN_LIMIT];
    size_t unseen;        /* how many columns no line has had yet */
    char first_keys[300]; /* for the message about those */

    /* Of the last line. */
    struct json_object object;
    uint8_t result_order[COLUMN_LIMIT]; /* the results of --as from left to right */
    char unescaped[8192];
};

/* Whether the first text of a table's input starts as JSON does. */
bool opens_json(const struct table *table, struct text text);

/* Whether the whole first line then bears that out. */
bool is_json_table(const struct table *table, struct text first_line);

/* Makes this the source's layout. Fails for JSON that is not one object a line. */
bool json_lines_open(struct source *source, struct text first_line, struct problem *problem);

/* Sets the cells of the source's table. False if the line is not an object. */
bool json_lines_locate(struct source *source, struct text line);

#endif

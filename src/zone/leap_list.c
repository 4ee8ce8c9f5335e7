#include "zone/leap_list.h"

#include "base/cursor.h"
#include "core/calendar.h"
#include "zone/folder.h"

#include <stdlib.h>

/* The list counts seconds from 1900. */
static bool take_instant(struct cursor *cursor, int64_t *instant)
{
    take_spaces(cursor);
    const size_t digits = digits_at(cursor, 0);
    if (digits == 0 || digits > 12)
        return false;
    *instant =
        take_long_number(cursor, digits) + seconds_from_day(day_from_ymd(GREGORIAN, 1900, 1, 1));
    return true;
}

/* Adds the entry if it is new to the table. It must then follow the last by one second. */
static bool take_entry(struct cursor *cursor, struct leap_table *table)
{
    struct leap_entry entry;
    if (!take_instant(cursor, &entry.start) || !take_spaces(cursor) ||
        !take_run(cursor, 1, 3, &entry.tai_minus_utc))
        return false;
    const struct leap_entry *last = &table->entries[table->count - 1];
    if (entry.start <= last->start)
        return true;
    if (table->count == LEAP_LIMIT || seconds_into_day(entry.start) != 0 ||
        abs(entry.tai_minus_utc - last->tai_minus_utc) != 1)
        return false;
    table->entries[table->count++] = entry;
    return true;
}

static bool extend_table(struct leap_table *table, struct text list)
{
    for (struct cursor cursor = cursor_over(list); !at_end(&cursor);) {
        if (is_digit(peek(&cursor, 0)) && !take_entry(&cursor, table))
            return false;
        while (!at_end(&cursor) && *cursor.at++ != '\n') {
        }
    }
    return true;
}

const struct leap_table *system_leap_table(void)
{
    static struct leap_table table;
    if (table.count > 0)
        return &table;
    leap_table_built_in(&table);

    size_t size;
    char *bytes = read_folder_file("leap-seconds.list", &size);
    if (bytes && !extend_table(&table, (struct text){bytes, size}))
        leap_table_built_in(&table);
    free(bytes);
    return &table;
}

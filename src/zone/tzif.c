#include "zone/tzif.h"

#include "base/cursor.h"
#include "zone/rule.h"

#include <stdlib.h>
#include <string.h>

enum { HEADER_SIZE = 44, VERSION_AT = 4, COUNTS_AT = 20, TYPE_SIZE = 6, TYPE_ABBREVIATION_AT = 5 };

enum count { UT_FLAGS, STANDARD_FLAGS, SKIPS, CHANGES, TYPES, ABBREVIATION_BYTES, COUNT_KINDS };

/* A data block, every part of which lies within the file. */
struct block {
    bool has_successor; /* a block of 64-bit times and a footer follow the first */
    size_t time_size;
    size_t counts[COUNT_KINDS];
    const char *times, *type_of_change, *types, *abbreviations;
};

static int64_t big_endian(const char *bytes, size_t size)
{
    uint64_t number = (unsigned char)bytes[0] >= 0x80 ? UINT64_MAX : 0;
    for (size_t i = 0; i < size; i++)
        number = number << 8 | (unsigned char)bytes[i];
    return (int64_t)number;
}

bool is_tzif(struct text file)
{
    return file.length >= 4 && memcmp(file.bytes, "TZif", 4) == 0;
}

static bool take_block(struct cursor *cursor, size_t time_size, struct block *block)
{
    const struct text rest = rest_of(cursor);
    if (rest.length < HEADER_SIZE || !is_tzif(rest))
        return false;
    const size_t sizes[COUNT_KINDS] = {1, 1, time_size + 4, time_size + 1, TYPE_SIZE, 1};
    uint64_t size = HEADER_SIZE;
    for (size_t i = 0; i < COUNT_KINDS; i++) {
        block->counts[i] = (uint32_t)big_endian(rest.bytes + COUNTS_AT + 4 * i, 4);
        size += (uint64_t)block->counts[i] * sizes[i];
    }
    if (size > rest.length)
        return false;
    block->has_successor = rest.bytes[VERSION_AT] != '\0';
    block->time_size = time_size;
    block->times = rest.bytes + HEADER_SIZE;
    block->type_of_change = block->times + block->counts[CHANGES] * time_size;
    block->types = block->type_of_change + block->counts[CHANGES];
    block->abbreviations = block->types + block->counts[TYPES] * TYPE_SIZE;
    cursor->at += size;
    return true;
}

static bool add_type(struct zone_table *table, const struct block *block, size_t type,
                     int64_t start)
{
    if (type >= block->counts[TYPES])
        return false;
    const char *record = block->types + type * TYPE_SIZE;
    const size_t at = (unsigned char)record[TYPE_ABBREVIATION_AT];
    const size_t size = block->counts[ABBREVIATION_BYTES];
    if (at >= size || !memchr(block->abbreviations + at, '\0', size - at))
        return false;
    return table_add(
        table, start,
        (struct clock_setting){(int32_t)big_endian(record, 4), text_of(block->abbreviations + at)});
}

static bool fill_table(struct zone_table *table, const struct block *block, struct text rule)
{
    int64_t last_change = -ZONE_FOREVER;
    if (!add_type(table, block, 0, last_change))
        return false;
    int64_t previous = INT64_MIN;
    for (size_t i = 0; i < block->counts[CHANGES]; i++) {
        const int64_t time = big_endian(block->times + i * block->time_size, block->time_size);
        if (i > 0 && time <= previous)
            return false;
        if (time > 0 && !seconds_in_range(GREGORIAN, time))
            return true;
        previous = time;
        last_change = seconds_in_range(GREGORIAN, time) ? time : -ZONE_FOREVER;
        if (!add_type(table, block, (unsigned char)block->type_of_change[i], last_change))
            return false;
    }
    return rule.length == 0 || table_add_rule(table, rule, last_change);
}

static bool is_not_newline(char c)
{
    return c != '\n';
}

/* Finds the block with the widest times, and the rule for what comes after them. */
static bool find_data(struct text file, struct block *block, struct text *rule)
{
    struct cursor cursor = cursor_over(file);
    *rule = text_of("");
    if (!take_block(&cursor, 4, block))
        return false;
    if (!block->has_successor)
        return true;
    if (!take_block(&cursor, 8, block) || !take(&cursor, '\n'))
        return false;
    *rule = take_while(&cursor, is_not_newline);
    return take(&cursor, '\n');
}

struct zone *zone_from_tzif(struct text file, const char *name, const char **fault)
{
    struct block block;
    struct text rule;
    *fault = "is damaged or cut off";
    if (!find_data(file, &block, &rule))
        return NULL;
    if (block.counts[SKIPS] > 0) {
        *fault = "counts leap seconds, as the right/ zones do; name the zone without right/";
        return NULL;
    }
    struct zone_table *table = table_new(name, block.counts[CHANGES] + RULE_CHANGE_LIMIT);
    if (!table)
        *fault = "does not fit in memory";
    else if (fill_table(table, &block, rule))
        return table_finish(table);
    free(table);
    return NULL;
}

bool tzif_find_words(struct text file, struct text texts[2])
{
    struct block block;
    if (!find_data(file, &block, &texts[1]))
        return false;
    texts[0] = (struct text){block.abbreviations, block.counts[ABBREVIATION_BYTES]};
    return true;
}

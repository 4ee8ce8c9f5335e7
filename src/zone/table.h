/* Builds a struct zone, one offset interval at a time. */
#ifndef ISODATE_ZONE_TABLE_H
#define ISODATE_ZONE_TABLE_H

#include "base/text.h"
#include "core/zone.h"

enum { ABBREVIATION_LIMIT = 16, ZONE_NAME_LIMIT = 255 };

struct clock_setting {
    int32_t offset;
    struct text abbreviation;
};

struct zone_table {
    struct zone zone; /* first, so that free() on the finished zone frees it all */
    size_t capacity;
    size_t abbreviations_used;
    char abbreviations[512];
    char name[ZONE_NAME_LIMIT + 1];
    uint16_t index[ZONE_SLOTS];
    struct offset_interval intervals[];
};

/* A table with room for that many changes. name may be NULL. NULL when out of memory. */
struct zone_table *table_new(const char *name, size_t changes);

/*
 * The setting holds from start on, in place of whatever was listed from then. The first one holds
 * since forever. False if the setting is absurd or the table full.
 */
bool table_add(struct zone_table *table, int64_t start, struct clock_setting setting);

/* Needs at least one interval. */
struct zone *table_finish(struct zone_table *table);

#endif

#include "zone/table.h"

#include <stdlib.h>
#include <string.h>

struct zone_table *table_new(const char *name, size_t changes)
{
    if (changes >= UINT16_MAX)
        return NULL;
    struct zone_table *table = malloc(sizeof *table + (changes + 2) * sizeof table->eras[0]);
    if (!table)
        return NULL;
    table->capacity = changes + 1;
    table->abbreviations_used = 0;
    table->zone = (struct zone){
        .eras = table->eras,
        .abbreviations = table->abbreviations,
        .listed_from = -ZONE_FOREVER,
        .listed_until = ZONE_FOREVER,
    };
    if (name && strlen(name) <= ZONE_NAME_LIMIT)
        table->zone.name = memcpy(table->name, name, strlen(name) + 1);
    return table;
}

static bool store_abbreviation(struct zone_table *table, struct text abbreviation, uint32_t *at)
{
    size_t next = 0;
    while (next < table->abbreviations_used && !text_is(abbreviation, table->abbreviations + next))
        next += strlen(table->abbreviations + next) + 1;
    *at = (uint32_t)next;
    if (next < table->abbreviations_used)
        return true;

    if (abbreviation.length > ABBREVIATION_LIMIT ||
        next + abbreviation.length + 1 >= sizeof table->abbreviations)
        return false;
    for (size_t i = 0; i < abbreviation.length; i++) {
        const char c = abbreviation.bytes[i];
        if (!is_letter(c) && !is_digit(c) && !is_sign(c))
            return false;
        table->abbreviations[next++] = c;
    }
    table->abbreviations[next] = table->abbreviations[next + 1] = '\0';
    table->abbreviations_used = next + 1;
    return true;
}

bool table_add(struct zone_table *table, int64_t start, struct clock_setting setting)
{
    struct zone_era era = {.start = start, .offset = setting.offset};
    if (setting.offset < -ZONE_OFFSET_LIMIT || setting.offset > ZONE_OFFSET_LIMIT ||
        !store_abbreviation(table, setting.abbreviation, &era.abbreviation_at))
        return false;

    table->zone.has_unknown_time |= text_is(setting.abbreviation, "-00");
    size_t count = table->zone.era_count;
    while (count > 0 && table->eras[count - 1].start >= start)
        count--;
    if (count == 0)
        era.start = -ZONE_FOREVER;
    if (count == 0 || table->eras[count - 1].offset != era.offset ||
        table->eras[count - 1].abbreviation_at != era.abbreviation_at) {
        if (count == table->capacity)
            return false;
        table->eras[count++] = era;
    }
    table->zone.era_count = count;
    return true;
}

static int64_t slot_start(size_t slot)
{
    return ZONE_INDEX_START + ((int64_t)slot << ZONE_SLOT_BITS);
}

struct zone *table_finish(struct zone_table *table)
{
    struct zone *zone = &table->zone;
    table->eras[zone->era_count] = (struct zone_era){.start = ZONE_FOREVER};
    int32_t least = zone->last_offset = table->eras[zone->era_count - 1].offset;
    int32_t most = least;
    for (size_t i = 0; i < zone->era_count; i++) {
        if (table->eras[i + 1].start < ZONE_INDEX_START - seconds_from_day(2))
            continue;
        least = table->eras[i].offset < least ? table->eras[i].offset : least;
        most = table->eras[i].offset > most ? table->eras[i].offset : most;
    }
    zone->offset_spread = most - least;
    zone->is_utc = zone->era_count == 1 && table->eras[0].offset == 0 &&
                   strcmp(table->abbreviations + table->eras[0].abbreviation_at, "UTC") == 0;

    if (zone->era_count > 1 && zone->listed_from <= slot_start(0) &&
        zone->listed_until >= slot_start(ZONE_SLOTS)) {
        uint16_t era = 0;
        for (size_t slot = 0; slot < ZONE_SLOTS; slot++) {
            while (table->eras[era + 1].start <= slot_start(slot))
                era++;
            table->index[slot] = era;
        }
        zone->index = table->index;
    }
    return zone;
}

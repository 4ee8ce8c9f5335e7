#include "zone/table.h"

#include <stdlib.h>
#include <string.h>

struct zone_table *table_new(const char *name, size_t changes)
{
    if (changes >= UINT16_MAX)
        return NULL;
    struct zone_table *table = malloc(sizeof *table + (changes + 2) * sizeof table->intervals[0]);
    if (!table)
        return NULL;
    table->capacity = changes + 1;
    table->abbreviations_used = 0;
    table->zone = (struct zone){
        .intervals = table->intervals,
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
    struct offset_interval interval = {.start = start, .offset = setting.offset};
    if (setting.offset < -ZONE_OFFSET_LIMIT || setting.offset > ZONE_OFFSET_LIMIT ||
        !store_abbreviation(table, setting.abbreviation, &interval.abbreviation_at))
        return false;

    table->zone.has_unknown_time |= text_is(setting.abbreviation, "-00");
    size_t count = table->zone.interval_count;
    while (count > 0 && table->intervals[count - 1].start >= start)
        count--;
    if (count == 0)
        interval.start = -ZONE_FOREVER;
    if (count == 0 || table->intervals[count - 1].offset != interval.offset ||
        table->intervals[count - 1].abbreviation_at != interval.abbreviation_at) {
        if (count == table->capacity)
            return false;
        table->intervals[count++] = interval;
    }
    table->zone.interval_count = count;
    return true;
}

static int64_t slot_start(size_t slot)
{
    return ZONE_INDEX_START + ((int64_t)slot << ZONE_SLOT_BITS);
}

struct zone *table_finish(struct zone_table *table)
{
    struct zone *zone = &table->zone;
    table->intervals[zone->interval_count] = (struct offset_interval){.start = ZONE_FOREVER};
    int32_t least = zone->last_offset = table->intervals[zone->interval_count - 1].offset;
    int32_t most = least;
    for (size_t i = 0; i < zone->interval_count; i++) {
        if (table->intervals[i + 1].start < ZONE_INDEX_START - seconds_from_day(2))
            continue;
        least = table->intervals[i].offset < least ? table->intervals[i].offset : least;
        most = table->intervals[i].offset > most ? table->intervals[i].offset : most;
    }
    zone->offset_spread = most - least;
    zone->is_utc = zone->interval_count == 1 && table->intervals[0].offset == 0 &&
                   strcmp(table->abbreviations + table->intervals[0].abbreviation_at, "UTC") == 0;

    if (zone->interval_count > 1 && zone->listed_from <= slot_start(0) &&
        zone->listed_until >= slot_start(ZONE_SLOTS)) {
        uint16_t interval = 0;
        for (size_t slot = 0; slot < ZONE_SLOTS; slot++) {
            while (table->intervals[interval + 1].start <= slot_start(slot))
                interval++;
            table->index[slot] = interval;
        }
        zone->index = table->index;
    }
    return zone;
}

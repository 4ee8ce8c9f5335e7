/* A time zone in memory: which offset holds when. src/zone/ builds these. */
#ifndef ISODATE_CORE_ZONE_H
#define ISODATE_CORE_ZONE_H

#include "base/text.h"
#include "core/calendar.h"

#include <stddef.h>
#include <string.h>

enum {
    ZONE_OFFSET_LIMIT = SECONDS_PER_DAY,
    /* The index has a slot for every 97 days from 1901 to 2174. */
    ZONE_SLOT_BITS = 23,
    ZONE_SLOTS = 1024,
};
#define ZONE_INDEX_START ((int64_t)INT32_MIN)

/* Far outside the supported years, yet safe to add to. */
#define ZONE_FOREVER (INT64_MAX / 4)

/* A stretch of time with one offset and abbreviation. It lasts until the next one starts. */
struct offset_interval {
    int64_t start;
    int32_t offset;
    uint32_t abbreviation_at;
};

struct zone {
    const char *name; /* as written in a [suffix]; NULL if it has none */
    bool is_utc;
    bool has_unknown_time; /* some interval has the abbreviation -00 */
    /* In order: the first starts at -ZONE_FOREVER, and intervals[interval_count] at ZONE_FOREVER.
     */
    const struct offset_interval *intervals;
    size_t interval_count;
    const char *abbreviations; /* one string after another, the last one empty */
    /*
     * A yearly rule is listed for one 400-year cycle. Instants before listed_from or from
     * listed_until on are looked up a whole number of cycles nearer.
     */
    int64_t listed_from, listed_until;
    int32_t last_offset;
    int32_t offset_spread; /* from the least offset to the greatest, as far as the index reaches */
    const uint16_t *index; /* the interval at the start of each slot; may be NULL */
};

/* The stretch of time around an instant in which the zone does not change. */
struct zone_period {
    int64_t start, end;
    int32_t offset;
    const char *abbreviation;
};

enum wall_fit { WALL_ONCE, WALL_SKIPPED, WALL_REPEATED };

/* How a reading of the wall clock maps to instants. */
struct wall_match {
    enum wall_fit fit;
    int32_t offset_before, offset_after; /* the clock change; equal when there is none */
    int64_t change;                      /* its instant, when the reading is skipped */
};

extern const struct zone zone_utc;

struct zone_period zone_period_at(const struct zone *zone, int64_t instant);
struct wall_match zone_match_wall(const struct zone *zone, int64_t wall);

/* The first instant at which the clock shows wall or, where that is skipped, has passed it. */
int64_t zone_first_instant(const struct zone *zone, int64_t wall);

/* The interval of an instant, or NULL where the index does not reach. */
static inline const struct offset_interval *zone_indexed_interval(const struct zone *zone,
                                                                  int64_t instant)
{
    const uint64_t slot = (uint64_t)(instant - ZONE_INDEX_START) >> ZONE_SLOT_BITS;
    if (!zone->index || slot >= ZONE_SLOTS)
        return NULL;
    const struct offset_interval *interval = zone->intervals + zone->index[slot];
    /* Few slots hold more than one change, so take the first step without a branch. */
    interval += instant >= interval[1].start;
    while (instant >= interval[1].start)
        interval++;
    return interval;
}

static inline int32_t zone_offset_at(const struct zone *zone, int64_t instant)
{
    if (zone->interval_count == 1)
        return zone->intervals[0].offset;
    const struct offset_interval *interval = zone_indexed_interval(zone, instant);
    return interval ? interval->offset : zone_period_at(zone, instant).offset;
}

/* Zone files say -00 where nobody kept a clock, as at a station before it was built. */
static inline bool zone_knows_local_time(const struct zone *zone, int64_t instant)
{
    return !zone->has_unknown_time ||
           strcmp(zone_period_at(zone, instant).abbreviation, "-00") != 0;
}

/*
 * The interval of a wall time, if the index shows that it is the only one and that no other comes
 * within a margin of it. Otherwise NULL.
 */
static inline const struct offset_interval *zone_steady_interval(const struct zone *zone,
                                                                 int64_t wall, int32_t margin)
{
    if (zone->interval_count == 1)
        return zone->intervals;
    const struct offset_interval *interval = zone_indexed_interval(zone, wall - zone->last_offset);
    margin += zone->offset_spread;
    return interval && wall - interval->offset - margin >= interval->start &&
                   wall - interval->offset + margin < interval[1].start
               ? interval
               : NULL;
}

/* Fails for a named zone in a model calendar, which has only UTC and offsets. */
bool zone_suits_calendar(const struct zone *zone, enum calendar calendar, struct problem *problem);

/* Whether the zone has this abbreviation at any time, in any letter case. */
bool zone_has_abbreviation(const struct zone *zone, struct text word);

#endif

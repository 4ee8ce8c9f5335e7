#include "core/zone.h"

static const struct offset_interval utc_intervals[] = {{.start = -ZONE_FOREVER},
                                                       {.start = ZONE_FOREVER}};

const struct zone zone_utc = {
    .name = "UTC",
    .is_utc = true,
    .intervals = utc_intervals,
    .interval_count = 1,
    .abbreviations = "UTC\0",
    .listed_from = -ZONE_FOREVER,
    .listed_until = ZONE_FOREVER,
};

static const struct offset_interval *search_interval(const struct zone *zone, int64_t instant)
{
    const struct offset_interval *interval = zone->intervals;
    for (size_t count = zone->interval_count; count > 1; count -= count / 2)
        if (interval[count / 2].start <= instant)
            interval += count / 2;
    return interval;
}

struct zone_period zone_period_at(const struct zone *zone, int64_t instant)
{
    int64_t shift = 0;
    if (instant >= zone->listed_until)
        shift = ((instant - zone->listed_until) / SECONDS_PER_CYCLE + 1) * SECONDS_PER_CYCLE;
    else if (instant < zone->listed_from)
        shift = floor_divide(instant - zone->listed_from, SECONDS_PER_CYCLE) * SECONDS_PER_CYCLE;

    const struct offset_interval *interval = zone_indexed_interval(zone, instant - shift);
    if (!interval)
        interval = search_interval(zone, instant - shift);
    return (struct zone_period){interval->start + shift, interval[1].start + shift,
                                interval->offset, zone->abbreviations + interval->abbreviation_at};
}

struct wall_match zone_match_wall(const struct zone *zone, int64_t wall)
{
    const struct offset_interval *interval = zone_steady_interval(zone, wall, 0);
    if (interval)
        return (struct wall_match){WALL_ONCE, interval->offset, interval->offset, 0};
    struct wall_match match = {.fit = WALL_SKIPPED};
    struct zone_period period = zone_period_at(zone, wall - ZONE_OFFSET_LIMIT);
    for (;;) {
        const int64_t instant = wall - period.offset;
        if (instant >= period.start && instant < period.end) {
            match.offset_before = match.fit == WALL_SKIPPED ? period.offset : match.offset_before;
            match.offset_after = period.offset;
            match.fit = match.offset_before == period.offset ? WALL_ONCE : WALL_REPEATED;
        }
        if (period.end > wall + ZONE_OFFSET_LIMIT)
            return match;

        const struct zone_period next = zone_period_at(zone, period.end);
        if (match.fit == WALL_SKIPPED && instant >= period.end && wall - next.offset < period.end)
            match = (struct wall_match){WALL_SKIPPED, period.offset, next.offset, period.end};
        period = next;
    }
}

int64_t zone_first_instant(const struct zone *zone, int64_t wall)
{
    const struct wall_match match = zone_match_wall(zone, wall);
    return match.fit == WALL_SKIPPED ? match.change : wall - match.offset_before;
}

bool zone_has_abbreviation(const struct zone *zone, struct text word)
{
    for (const char *name = zone->abbreviations; *name; name += strlen(name) + 1)
        if (text_is(word, name))
            return true;
    return false;
}

bool zone_suits_calendar(const struct zone *zone, enum calendar calendar, struct problem *problem)
{
    return (zone->interval_count == 1 && zone->intervals[0].offset == 0) ||
           (zone->name && is_sign(zone->name[0])) ||
           require_real_calendar(calendar, "a named zone", "; use an offset, +hh:mm", problem);
}

/* The last stage of a batch: writes one result, by a stencil if there is one. */
#ifndef ISODATE_FAST_WRITE_H
#define ISODATE_FAST_WRITE_H

#include "fast/find.h"
#include "write/put.h"

#include <stddef.h>
#include <stdlib.h>
#include <string.h>

_Static_assert(offsetof(struct point, shows_zone) - offsetof(struct point, precision) == 7,
               "a stencil's key takes these members as eight bytes");

static ALWAYS_INLINE uint64_t four_pairs(uint32_t a, uint32_t b, uint32_t c, uint32_t d)
{
    return (a | b << 16) | (uint64_t)(c | d << 16) << 32;
}

static ALWAYS_INLINE uint32_t half_day_hour(uint32_t hour)
{
    return hour > 12 ? hour - 12 : hour == 0 ? 12 : hour;
}

/* What -t same takes from the input beside its shape: which numbers had a zero first, and whether
 * its zone stands. */
static ALWAYS_INLINE uint64_t input_detail(const struct find *find, const struct point *point)
{
    const struct text_shape *shape = find->shape;
    const uint8_t *places = shape->gathering.places;
    const uint8_t *masks = shape->gathering.masks;
    const char *text = find->text.bytes;
    uint64_t detail = shape->id;
    for (size_t pair = PAIR_MONTH; pair <= PAIR_HOUR; pair++)
        detail = detail << 1 | ((text[places[2 * pair]] & masks[2 * pair]) == 0);
    return (detail << 2 | (uint64_t)(point->zone == shape->point.zone) << 1 |
            (point->offset == find->offset))
           << DETAIL_INPUT_SHIFT;
}

static ALWAYS_INLINE uint64_t detail_of(const struct point *point, day_number day, struct ymd date,
                                        uint32_t hour)
{
    uint64_t detail =
        (uint64_t)((point->offset % SECONDS_PER_HOUR == 0) * DETAIL_WHOLE_HOURS |
                   (hour >= 12) * DETAIL_AFTERNOON | (date.day < 10) * DETAIL_SHORT_DAY |
                   (hour < 10) * DETAIL_SHORT_HOUR |
                   (half_day_hour(hour) < 10) * DETAIL_SHORT_HALF_DAY_HOUR |
                   date.month << DETAIL_MONTH_SHIFT | day_to_weekday(day) << DETAIL_WEEKDAY_SHIFT);
    if (memory.details >> DETAIL_ZONE_SHIFT == 0)
        return detail;
    /* Zones are few, and their offsets are whole minutes here. */
    const struct zone *zone = point->zone;
    const struct zone_era *era = !zone ? NULL
                                 : zone->era_count == 1
                                     ? zone->eras
                                     : zone_indexed_era(zone, point_seconds(point).whole);
    const uint32_t word = !zone  ? 0
                          : !era ? UINT16_MAX
                                 : 1 + 2 * era->abbreviation_at + (zone == &zone_utc);
    return detail | (uint64_t)(word << 16 | (uint16_t)(point->offset / SECONDS_PER_MINUTE))
                        << DETAIL_ZONE_SHIFT;
}

/* NULL if the point is the general writer's. find is NULL for a result that was not read. */
static ALWAYS_INLINE char *put_by_stencil(char *out, const struct run *run,
                                          const struct source *source, const struct find *find,
                                          const struct point *point)
{
    const day_number first_day = day_from_ymd(1, 1, 1);
    const uint64_t seconds = (uint64_t)(point->wall - seconds_from_day(first_day));
    const uint32_t size = (uint32_t)abs(point->offset);
    const uint32_t offset = size / SECONDS_PER_MINUTE;
    if (seconds >= (uint64_t)seconds_from_day(day_from_ymd(9999, 1, 1) - first_day) ||
        size != offset * SECONDS_PER_MINUTE)
        return NULL;
    const uint32_t days = (uint32_t)(seconds >> 7) / (SECONDS_PER_DAY >> 7);
    const uint32_t time = (uint32_t)seconds - days * SECONDS_PER_DAY;
    const struct ymd date = day_to_ymd(first_day + (day_number)days);
    const uint32_t minutes = time / 60;
    const uint32_t hour = time / SECONDS_PER_HOUR;

    struct stencil_key key = {0, point->offset < 0};
    memcpy(&key.kind, (const char *)point + offsetof(struct point, precision), sizeof key.kind);
    if (memory.details != DETAIL_MINUS) {
        key.detail |= detail_of(point, first_day + (day_number)days, date, hour) & memory.details;
        if (key.detail >> (DETAIL_ZONE_SHIFT + 16) == UINT16_MAX)
            return NULL;
        key.detail |= run->job->style.spelling ? input_detail(find, point) : 0;
    }
    const size_t slot =
        (size_t)((key.kind * 64 + key.detail) * 0x9e3779b97f4a7c15U >> (64 - STENCIL_SLOT_BITS));
    const struct stencil *stencil = memory.by_key[slot];
    while (stencil && (stencil->key.kind != key.kind || stencil->key.detail != key.detail))
        stencil = stencil->next;
    if (!stencil)
        stencil = learn_stencil(run, source, point, find, key, slot);
    if (!stencil || !stencil->is_usable)
        return NULL;

    const uint32_t year = (uint32_t)date.year;
    uint64_t words[4] = {
        four_pairs(year / 100, year % 100, (uint32_t)date.month, (uint32_t)date.day),
        four_pairs(hour, minutes - 60 * hour, time - 60 * minutes, half_day_hour(hour)),
        four_pairs(offset / 60, offset % 60, 0, 0), 0};
    if (stencil->has_fraction) {
        const uint32_t high = (uint32_t)point->nanosecond / 10000;
        const uint32_t low = (uint32_t)point->nanosecond % 10000;
        words[2] |= four_pairs(0, 0, 0, high / 10000);
        words[3] = four_pairs(high % 10000 / 100, high % 100, low / 100, low % 100);
    }
    scatter_digits(&stencil->scattering, words, out, stencil->length);
    return out + stencil->length;
}

#endif

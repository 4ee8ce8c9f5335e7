/*
 * What the fast paths pass around: a whole date or date-time from 0001 to 9998, with no leap
 * second or suffix, and an offset in whole minutes or none. A batch keeps each member in an array
 * of its own, so that a compiler can run a loop without branches on many stamps at once.
 */
#ifndef ISODATE_CORE_STAMP_H
#define ISODATE_CORE_STAMP_H

#include "core/point.h"

#include <string.h>

enum BYTE_SIZED stamp_kind { STAMP_DATE, STAMP_FLOATING, STAMP_Z, STAMP_OFFSET };

enum { STAMP_FIRST_YEAR = 1, STAMP_LAST_YEAR = 9998, BATCH_SIZE = 32 };

struct stamp {
    day_number day;
    int32_t second, offset, nanosecond;
    uint8_t digits;
    enum stamp_kind kind;
};

/* Loops without branches run over all of it, so even the places past count must hold stamps. */
struct stamps {
    day_number days[BATCH_SIZE];
    int32_t seconds[BATCH_SIZE], offsets[BATCH_SIZE], nanoseconds[BATCH_SIZE];
    uint8_t digits[BATCH_SIZE];
    enum stamp_kind kinds[BATCH_SIZE];
    size_t count;
};

/* Eight bytes of text, as they lie in memory. */
struct octet {
    uint32_t halves[2];
};

/* Converts either way between half an octet and a number whose lowest byte is the first. */
static ALWAYS_INLINE uint32_t word_in_order(uint32_t word)
{
#if __BYTE_ORDER__ == __ORDER_BIG_ENDIAN__
    return __builtin_bswap32(word);
#else
    return word;
#endif
}

static ALWAYS_INLINE uint32_t word_of(const char text[4])
{
    uint32_t word;
    memcpy(&word, text, sizeof word);
    return word_in_order(word);
}

static ALWAYS_INLINE struct stamp stamp_at(const struct stamps *stamps, size_t i)
{
    return (struct stamp){stamps->days[i],        stamps->seconds[i], stamps->offsets[i],
                          stamps->nanoseconds[i], stamps->digits[i],  stamps->kinds[i]};
}

static ALWAYS_INLINE void stamps_set(struct stamps *stamps, size_t i, struct stamp stamp)
{
    stamps->days[i] = stamp.day;
    stamps->seconds[i] = stamp.second;
    stamps->offsets[i] = stamp.offset;
    stamps->nanoseconds[i] = stamp.nanosecond;
    stamps->digits[i] = stamp.digits;
    stamps->kinds[i] = stamp.kind;
}

static ALWAYS_INLINE void stamp_to_point(struct stamp stamp, struct point *point)
{
    static const struct point of_kind[] = {
        [STAMP_DATE] = {.precision = UNIT_DAY},
        [STAMP_FLOATING] = {.precision = UNIT_SECOND},
        [STAMP_Z] = {.precision = UNIT_SECOND, .offset_kind = OFFSET_Z, .zone = &zone_utc},
        [STAMP_OFFSET] = {.precision = UNIT_SECOND, .offset_kind = OFFSET_NUMBER},
    };
    *point = of_kind[stamp.kind];
    point->wall = seconds_from_day(stamp.day) + stamp.second;
    point->nanosecond = stamp.nanosecond;
    point->offset = stamp.offset;
    point->digits = stamp.digits;
}

/* False if the point is not one that a stamp can hold. Its zone is dropped. */
static ALWAYS_INLINE bool stamp_of_point(const struct point *point, struct stamp *stamp)
{
    const day_number first = day_from_ymd(STAMP_FIRST_YEAR, 1, 1);
    const uint64_t seconds = (uint64_t)(point->wall - seconds_from_day(first));
    if (seconds >= (uint64_t)seconds_from_day(day_from_ymd(STAMP_LAST_YEAR + 1, 1, 1) - first) ||
        point->precision < UNIT_DAY || point->offset % SECONDS_PER_MINUTE != 0 ||
        point->time_only || point->leap_second || point->end_of_day || point->shows_zone ||
        point->truncated)
        return false;
    *stamp = (struct stamp){
        .day = first + (day_number)(seconds / SECONDS_PER_DAY),
        .second = (int32_t)(seconds % SECONDS_PER_DAY),
        .offset = point->offset,
        .nanosecond = point->nanosecond,
        .digits = point->digits,
        .kind = point_is_date(point) ? STAMP_DATE
                                     : (enum stamp_kind)(STAMP_FLOATING + point->offset_kind),
    };
    return true;
}

#endif

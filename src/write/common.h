/* The fast path of normalized text: all digits are made without a branch, then put in place. */
#ifndef ISODATE_WRITE_COMMON_H
#define ISODATE_WRITE_COMMON_H

#include "core/stamp.h"
#include "write/put.h"

/* "YYYY-MM-", "DDThh:mm", ":ssZ" and "+hh:mm". */
struct common_spelling {
    struct octet date, time;
    uint32_t seconds;
    struct octet offset;
};

/* The digits of two numbers under 100, one in each byte. */
static ALWAYS_INLINE uint32_t four_digits(int32_t first, int32_t second)
{
    const uint32_t both = (uint32_t)first | (uint32_t)second << 16;
    const uint32_t tens = both * 103 >> 10 & 0x000f000f;
    return tens | (both - 10 * tens) << 8;
}

static ALWAYS_INLINE uint32_t fill_in(const char text[4], uint32_t digits)
{
    return word_in_order(word_of(text) + digits);
}

/* A multiplication and a shift that are exact for a day's seconds, and cheaper than dividing. */
static ALWAYS_INLINE int32_t sixtieth(int32_t number)
{
    return (int32_t)(((uint32_t)number >> 2) * 34953 >> 19);
}

static ALWAYS_INLINE struct common_spelling common_spell(day_number day, int32_t second,
                                                         int32_t offset)
{
    const struct ymd date = day_to_ymd(day);
    const int32_t century = (int32_t)((uint32_t)date.year * 5243 >> 19);
    const int32_t minutes = sixtieth(second);
    const int32_t offset_minutes = sixtieth(offset < 0 ? -offset : offset);

    const uint32_t month_day = four_digits(date.month, date.day);
    const uint32_t hour_minute = four_digits(sixtieth(minutes), minutes - 60 * sixtieth(minutes));
    const uint32_t offset_digits =
        four_digits(sixtieth(offset_minutes), offset_minutes - 60 * sixtieth(offset_minutes));
    return (struct common_spelling){
        .date = {{fill_in("0000", four_digits(century, date.year - 100 * century)),
                  fill_in("-00-", (month_day & 0xffff) << 8)}},
        .time = {{fill_in("00T0", month_day >> 16 | hour_minute << 24),
                  fill_in("0:00", (hour_minute >> 8 & 0xff) | (hour_minute & 0xffff0000))}},
        .seconds = fill_in(":00Z", four_digits(second - 60 * minutes, 0) << 8),
        .offset = {{fill_in("+00:", ('-' - '+') * (uint32_t)(offset < 0) | (offset_digits & 0xffff)
                                                                               << 8),
                    fill_in("00  ", offset_digits >> 16)}},
    };
}

static ALWAYS_INLINE char *common_put(char *out, const struct octet *date, const struct octet *time,
                                      uint32_t seconds, const struct octet *offset,
                                      struct stamp stamp)
{
    memcpy(out, date, sizeof *date);
    memcpy(out + 8, time, sizeof *time);
    if (stamp.kind == STAMP_DATE)
        return out + sizeof "YYYY-MM-DD" - 1;
    memcpy(out + 16, &seconds, sizeof seconds);
    out += sizeof "YYYY-MM-DDThh:mm:ss" - 1;
    if (stamp.digits > 0)
        out = put_char(put_fraction(out, stamp.nanosecond, stamp.digits), 'Z') - 1;
    if (stamp.kind != STAMP_OFFSET)
        return out + (stamp.kind - STAMP_FLOATING);
    memcpy(out, offset, sizeof *offset);
    return out + sizeof "+hh:mm" - 1;
}

/* NULL, with nothing written, for a point that is the general writer's. */
static inline char *put_common_point(char *out, const struct point *point)
{
    struct stamp stamp;
    if (!stamp_of_point(point, &stamp))
        return NULL;
    const struct common_spelling spelling = common_spell(stamp.day, stamp.second, stamp.offset);
    return common_put(out, &spelling.date, &spelling.time, spelling.seconds, &spelling.offset,
                      stamp);
}

struct common_spellings {
    struct octet dates[BATCH_SIZE], times[BATCH_SIZE], offsets[BATCH_SIZE];
    uint32_t seconds[BATCH_SIZE];
};

/* common_spell, for a batch. */
static ALWAYS_INLINE void common_spell_all(const struct stamps *restrict stamps,
                                           struct common_spellings *restrict all)
{
    ROUNDS_ARE_INDEPENDENT
    for (size_t i = 0; i < BATCH_SIZE; i++) {
        const struct common_spelling spelling =
            common_spell(stamps->days[i], stamps->seconds[i], stamps->offsets[i]);
        for (size_t half = 0; half < 2; half++) {
            all->dates[i].halves[half] = spelling.date.halves[half];
            all->times[i].halves[half] = spelling.time.halves[half];
            all->offsets[i].halves[half] = spelling.offset.halves[half];
        }
        all->seconds[i] = spelling.seconds;
    }
}

/* common_put, from a place of a batch. */
static ALWAYS_INLINE char *common_put_at(char *out, const struct common_spellings *all,
                                         const struct stamps *stamps, size_t i)
{
    return common_put(out, &all->dates[i], &all->times[i], all->seconds[i], &all->offsets[i],
                      stamp_at(stamps, i));
}

#endif

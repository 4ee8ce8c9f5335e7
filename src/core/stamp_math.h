/* Zones and steps for a whole batch of stamps. Each refuses a batch with anything unusual in it. */
#ifndef ISODATE_CORE_STAMP_MATH_H
#define ISODATE_CORE_STAMP_MATH_H

#include "core/duration.h"
#include "core/stamp.h"

/* Adds less than two days, either way, to the clock at one place. */
static ALWAYS_INLINE void stamps_turn_clock(struct stamps *stamps, size_t i, int32_t seconds)
{
    const uint32_t two_days_on = (uint32_t)(stamps->seconds[i] + seconds + 2 * SECONDS_PER_DAY);
    stamps->days[i] += (int32_t)(two_days_on / SECONDS_PER_DAY) - 2;
    stamps->seconds[i] = (int32_t)(two_days_on % SECONDS_PER_DAY);
}

/*
 * As point_move, for all the stamps; the years may grow by one. False, with nothing changed, unless
 * each has an offset and gets one in whole minutes.
 */
static ALWAYS_INLINE bool stamps_move(struct stamps *restrict stamps,
                                      const struct zone *restrict zone)
{
    int32_t offsets[BATCH_SIZE];
    for (size_t i = 0; i < BATCH_SIZE; i++)
        offsets[i] = zone->eras[0].offset;
    for (size_t i = 0; zone->era_count > 1 && i < stamps->count; i++)
        offsets[i] = zone_offset_at(zone, seconds_from_day(stamps->days[i]) +
                                              (stamps->seconds[i] - stamps->offsets[i]));
    uint32_t unusual = 0;
    for (uint32_t i = 0; i < BATCH_SIZE; i++)
        unusual |= (i < (uint32_t)stamps->count) &
                   ((stamps->kinds[i] < STAMP_Z) | (offsets[i] % SECONDS_PER_MINUTE != 0));
    if (unusual)
        return false;

    const enum stamp_kind kind = zone->is_utc ? STAMP_Z : STAMP_OFFSET;
    for (size_t i = 0; i < BATCH_SIZE; i++) {
        stamps_turn_clock(stamps, i, offsets[i] - stamps->offsets[i]);
        stamps->offsets[i] = offsets[i];
        stamps->kinds[i] = kind;
    }
    return true;
}

/* Whether stamps_add can take the step: it is whole, and of less than a century in each part. */
static inline bool step_suits_stamps(const struct step *step)
{
    enum { YEARS = 100 };
    return step->months.billionths == 0 && step->seconds.billionths == 0 && step->workdays == 0 &&
           step->months.whole < (int64_t)12 * YEARS && step->days < (int64_t)365 * YEARS &&
           step->seconds.whole < seconds_from_day(365 * YEARS);
}

/* As point_add with clamping, for stamps in no zone. False, with nothing changed, for a date that
 * would gain a time, or a year that is too near the limits. */
static ALWAYS_INLINE bool stamps_add(struct stamps *restrict stamps,
                                     const struct step *restrict step)
{
    const day_number first = day_from_ymd(STAMP_FIRST_YEAR + 300, 1, 1);
    const uint32_t span = (uint32_t)(day_from_ymd(STAMP_LAST_YEAR - 300, 1, 1) - first);
    const enum stamp_kind least_kind =
        step->precision > UNIT_DAY || step->seconds.whole != 0 ? STAMP_FLOATING : STAMP_DATE;
    uint32_t unusual = 0;
    for (uint32_t i = 0; i < BATCH_SIZE; i++)
        unusual |= (i < (uint32_t)stamps->count) &
                   (((uint32_t)(stamps->days[i] - first) > span) | (stamps->kinds[i] < least_kind));
    if (unusual)
        return false;

    const int32_t sign = step->backward ? -1 : 1;
    const int32_t months = sign * (int32_t)step->months.whole;
    const int32_t days = sign * (int32_t)(step->days + step->seconds.whole / SECONDS_PER_DAY);
    const int32_t seconds = sign * (int32_t)(step->seconds.whole % SECONDS_PER_DAY);
    for (size_t i = 0; i < BATCH_SIZE; i++) {
        const struct ymd date = ymd_add_months(day_to_ymd(stamps->days[i]), months);
        const int32_t last = days_in_month(date.year, date.month);
        stamps->days[i] =
            day_from_ymd(date.year, date.month, date.day < last ? date.day : last) + days;
        stamps_turn_clock(stamps, i, seconds);
    }
    return true;
}

#endif

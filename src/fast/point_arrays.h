/*
 * A batch of points, with each member in an array of its own, so that the calendar's arithmetic can
 * run on a vector of them at once.
 */
#ifndef ISODATE_FAST_POINT_ARRAYS_H
#define ISODATE_FAST_POINT_ARRAYS_H

#include "core/duration.h"
#include "core/point.h"
#include "fast/digits.h"

#include <stdalign.h>
#include <string.h>

/* The last line of a batch may add many values at once, so there is room for more. */
enum { BATCH_SIZE = 64, BATCH_ROOM = 2 * BATCH_SIZE + 8 };

/*
 * The flags of a point: its precision, digits and kind of offset. 0 marks a value that the arrays
 * cannot hold.
 */
enum {
    FLAGS_DIGITS_SHIFT = 3,
    FLAGS_KIND_SHIFT = 7,
    FLAGS_PRECISION = 7,
    FLAGS_DIGITS = 15 << FLAGS_DIGITS_SHIFT,
    FLAGS_KIND = 3 << FLAGS_KIND_SHIFT
};

struct point_arrays {
    alignas(32) int32_t days[BATCH_ROOM];
    int32_t seconds[BATCH_ROOM], offsets[BATCH_ROOM], nanoseconds[BATCH_ROOM], flags[BATCH_ROOM];
    int32_t sums[BATCH_ROOM][PAIR_COUNT / 2]; /* as gathered */
    enum calendar calendar;
};

/*
 * Stands for the year of an epoch, a week date or an ordinal date, whose day number is already in
 * days[].
 */
enum { YEAR_OF_KNOWN_DAY = 10000 };

/* The vector of an array's members from i on. A comparison of vectors gives -1 where it holds. */
#define NUMBERS(array, i) (*(numbers *)((array) + (i)))

/*
 * Division by 60 and by 100, as a multiplication. The first is exact up to 86,400, and the second
 * up to 43,698.
 */
#define SIXTIETH(number) ((numbers)(((naturals)(number) >> 2) * 34953 >> 19))
#define HUNDREDTH(number) ((numbers)((naturals)(number)*5243 >> 19))

static ALWAYS_INLINE int32_t flags_of(const struct point *point)
{
    return point->precision | point->digits << FLAGS_DIGITS_SHIFT |
           point->offset_kind << FLAGS_KIND_SHIFT;
}

static ALWAYS_INLINE int64_t wall_of_point(const struct point_arrays *points, size_t i)
{
    return seconds_from_day(points->days[i]) + points->seconds[i];
}

/* A model calendar goes through the core, one point at a time. A month of 0 marks an unused one. */
NEVER_INLINE static void model_days_from_ymd(enum calendar calendar, const numbers *years,
                                             const numbers *months, const numbers *dates,
                                             numbers *days, numbers *lengths)
{
    for (size_t i = 0; i < NUMBERS_PER_LANE; i++) {
        const int32_t month = (*months)[i] >= 1 && (*months)[i] <= 12 ? (*months)[i] : 1;
        (*days)[i] = model_day_from_ymd(calendar, (*years)[i], month, (*dates)[i]);
        (*lengths)[i] = days_in_month(calendar, (*years)[i], month);
    }
}

NEVER_INLINE static void model_days_to_ymd(enum calendar calendar, const numbers *days,
                                           numbers *years, numbers *months, numbers *dates)
{
    for (size_t i = 0; i < NUMBERS_PER_LANE; i++) {
        const struct ymd date = model_day_to_ymd(calendar, (*days)[i]);
        (*years)[i] = date.year;
        (*months)[i] = date.month;
        (*dates)[i] = date.day;
    }
}

/* As day_from_ymd, for years from 1 to 9999. Sets *lengths to those of the months. */
static ALWAYS_INLINE void days_from_ymd(enum calendar calendar, const numbers *years,
                                        const numbers *months, const numbers *dates, numbers *days,
                                        numbers *lengths)
{
    if (calendar != GREGORIAN) {
        /* Copies keep the caller's vectors in registers. */
        numbers copies[5] = {*years, *months, *dates};
        model_days_from_ymd(calendar, &copies[0], &copies[1], &copies[2], &copies[3], &copies[4]);
        *days = copies[3];
        *lengths = copies[4];
        return;
    }
    const numbers early = *months < 3;
    const numbers year = *years + early;
    const numbers centuries = HUNDREDTH(year);
    *days = (1461 * year >> 2) - centuries + (centuries >> 2) +
            ((979 * (*months + (early & 12)) - 2919) >> 5) + *dates - 719469;
    const numbers in_century = *years - 100 * HUNDREDTH(*years);
    const numbers is_leap = (*years & (3 | ((in_century == 0) & 15))) == 0;
    *lengths = 30 + ((*months ^ *months >> 3) & 1) - ((*months == 2) & (2 + is_leap));
}

/* As day_to_ymd, for the same years. Each division is a guess by a multiplication, put right. */
static ALWAYS_INLINE void days_to_ymd(enum calendar calendar, const numbers *days, numbers *years,
                                      numbers *months, numbers *dates)
{
    if (calendar != GREGORIAN) {
        numbers copies[4] = {*days};
        model_days_to_ymd(calendar, &copies[0], &copies[1], &copies[2], &copies[3]);
        *years = copies[1];
        *months = copies[2];
        *dates = copies[3];
        return;
    }
    const numbers quarters = 4 * (*days + 719468) + 3;
    numbers centuries = (quarters >> 10) * 459 >> 16;
    numbers rest = quarters - centuries * DAYS_PER_CYCLE;
    const numbers has_more = rest >= DAYS_PER_CYCLE;
    centuries -= has_more;
    rest = (rest - (has_more & DAYS_PER_CYCLE)) | 3;
    numbers year = (numbers)((naturals)rest * 22967 >> 25);
    year += rest < 1461 * year;
    const numbers since_march = (rest - 1461 * year) >> 2;
    const numbers month = (2141 * since_march + 197913) >> 16;
    const numbers early = since_march >= 306;
    *years = 100 * centuries + year - early;
    *months = month - (early & 12);
    *dates = since_march - ((979 * month - 2919) >> 5) + 1;
}

static ALWAYS_INLINE void days_to_weekdays(enum calendar calendar, const numbers *days,
                                           numbers *weekdays)
{
    /*
     * Adding 721,700, a multiple of 7, makes the day positive. 4096 is 1 modulo 7, so the two
     * halves can be added.
     */
    const numbers since_monday = *days + (721700 + calendars[calendar].first_weekday - 1);
    const numbers small = (since_monday >> 12) + (since_monday & 4095);
    *weekdays = small - 7 * (small * 9363 >> 16) + 1;
}

/*
 * Turns the gathered sums into days, seconds and offsets. Returns how many points are valid before
 * the first that is not. In a line, unusual years and offsets count as invalid, since the general
 * reader takes them only in some spellings.
 */
static ALWAYS_INLINE size_t points_convert(struct point_arrays *points, size_t count, bool in_lines)
{
    const enum calendar calendar = points->calendar;
    const day_number first = day_from_ymd(calendar, in_lines ? 1970 : 1, 1, 1);
    const day_number end = day_from_ymd(calendar, in_lines ? 2100 : 9999, 1, 1);
    /* A vector reaches past the last point, and must find nothing there that overflows. */
    for (size_t i = count; i % NUMBERS_PER_LANE != 0; i++) {
        memset(points->sums[i], 0, sizeof points->sums[i]);
        points->days[i] = 0;
    }
    for (size_t i = 0; i < count; i += NUMBERS_PER_LANE) {
        numbers sums[PAIR_COUNT / 2], days, lengths, weekdays;
        transpose_sums(points->sums + i, sums);
        const numbers is_known = sums[SUM_YEAR] == YEAR_OF_KNOWN_DAY;
        const numbers months = sums[SUM_DATE] >> 8;
        const numbers dates = sums[SUM_DATE] & 0xff;
        const numbers is_west = sums[SUM_SIGN] >> 4 == ('-' & 15);
        const numbers named_days = sums[SUM_SECOND] >> SUM_WEEKDAY_SHIFT;
        days_from_ymd(calendar, &sums[SUM_YEAR], &months, &dates, &days, &lengths);
        days = NUMBERS(points->days, i) =
            (NUMBERS(points->days, i) & is_known) | (days & ~is_known);
        NUMBERS(points->seconds, i) = sums[SUM_CLOCK] + (sums[SUM_SECOND] & 0xff);
        NUMBERS(points->offsets, i) = (sums[SUM_OFFSET] ^ is_west) - is_west;
        NUMBERS(points->nanoseconds, i) =
            ((sums[SUM_SIGN] & 15) * 10000 + sums[SUM_DECIMALS]) * 10000 + sums[SUM_LAST_DECIMALS];
        NUMBERS(points->flags, i) =
            sums[SUM_SECOND] >> SUM_FLAGS_SHIFT & (FLAGS_PRECISION | FLAGS_DIGITS | FLAGS_KIND);
        days_to_weekdays(calendar, &days, &weekdays);

        /*
         * A template's range for the sign lets a comma through, since it lies between + and -. And
         * -00:00 means Z.
         */
        numbers faults = (~is_known & (dates > lengths)) |
                         ((named_days != 0) & (named_days != weekdays)) |
                         (sums[SUM_SIGN] >> 4 == (',' & 15)) | (is_west & (sums[SUM_OFFSET] == 0)) |
                         (days < first) | (days >= end);
        if (in_lines)
            faults |= SIXTIETH(4 * SIXTIETH(sums[SUM_OFFSET])) * 900 != sums[SUM_OFFSET];
        const lane bytes = (lane)faults;
        const size_t first_fault =
            lane_mask(&bytes) ? i + mask_first(lane_mask(&bytes)) / sizeof(int32_t) : count;
        if (first_fault < count)
            return first_fault;
    }
    return count;
}

/* Carries a time that is less than two days out of its day. */
static ALWAYS_INLINE void points_carry(struct point_arrays *points, size_t i)
{
    const numbers seconds = NUMBERS(points->seconds, i);
    const numbers days = (seconds < 0) + (seconds < -SECONDS_PER_DAY) -
                         (seconds >= SECONDS_PER_DAY) - (seconds >= 2 * SECONDS_PER_DAY);
    NUMBERS(points->days, i) += days;
    NUMBERS(points->seconds, i) = seconds - days * SECONDS_PER_DAY;
}

/* As point_move. A point without an offset, or a date, stays. */
static ALWAYS_INLINE void points_move(struct point_arrays *points, size_t count,
                                      const struct zone *zone)
{
    alignas(32) int32_t offsets[BATCH_ROOM];
    const int32_t kind = (zone->is_utc ? OFFSET_Z : OFFSET_NUMBER) << FLAGS_KIND_SHIFT;
    for (size_t i = 0; i < count; i += NUMBERS_PER_LANE)
        NUMBERS(offsets, i) = (numbers){0} + zone->intervals[0].offset;
    for (size_t i = 0; zone->interval_count > 1 && i < count; i++)
        offsets[i] = zone_offset_at(zone, wall_of_point(points, i) - points->offsets[i]);
    for (size_t i = 0; i < count; i += NUMBERS_PER_LANE) {
        const numbers flags = NUMBERS(points->flags, i);
        const numbers moves = ((flags & FLAGS_KIND) != 0) & ((flags & FLAGS_PRECISION) > UNIT_DAY);
        const numbers change = (NUMBERS(offsets, i) - NUMBERS(points->offsets, i)) & moves;
        NUMBERS(points->offsets, i) += change;
        NUMBERS(points->seconds, i) += change;
        NUMBERS(points->flags, i) = flags ^ (((flags & FLAGS_KIND) ^ kind) & moves);
        points_carry(points, i);
    }
}

/* Whether points_add can take the step: it is whole, and of less than a century in each part. */
static inline bool step_suits_points(const struct step *step)
{
    enum { YEARS = 100 };
    return step->months.billionths == 0 && step->seconds.billionths == 0 && step->workdays == 0 &&
           step->months.whole < (int64_t)12 * YEARS && step->days < (int64_t)365 * YEARS &&
           step->seconds.whole < seconds_from_day(365 * YEARS);
}

/* As point_add with clamping, for points from 0300 to 9700 whose precision and offset stay. */
static ALWAYS_INLINE void points_add(struct point_arrays *points, size_t count,
                                     const struct step *step)
{
    const int32_t sign = step->backward ? -1 : 1;
    const int32_t months = sign * (int32_t)step->months.whole;
    for (size_t i = 0; i < count; i += NUMBERS_PER_LANE) {
        numbers years, month, dates, days, lengths;
        if (months != 0) {
            days_to_ymd(points->calendar, &NUMBERS(points->days, i), &years, &month, &dates);
            month += (int32_t)floor_modulo(months, 12);
            years += (int32_t)floor_divide(months, 12) - (month > 12);
            month -= (month > 12) & 12;
            days_from_ymd(points->calendar, &years, &month, &dates, &days, &lengths);
            NUMBERS(points->days, i) = days - ((dates - lengths) & (dates > lengths));
        }
        NUMBERS(points->days, i) +=
            sign * (int32_t)(step->days + step->seconds.whole / SECONDS_PER_DAY);
        NUMBERS(points->seconds, i) += sign * (int32_t)(step->seconds.whole % SECONDS_PER_DAY);
        points_carry(points, i);
    }
}

#endif

/* Reads text by a shape. All of it is inline, so that it is compiled for each kind of processor. */
#ifndef ISODATE_FAST_READ_H
#define ISODATE_FAST_READ_H

#include "fast/shape.h"
#include "read/log/stamp.h"

/* What the reader's options make of a shape's numbers. It holds for one batch. */
struct read_rules {
    const struct reader *reader;
    /* By how many digits a year has, 0 or 2: the latest wall time, and those that need the reader.
     */
    struct year_rule {
        int32_t last_year;
        int64_t latest, safe_from, safe_until;
    } years[2];
    const struct zone
        *floating_zone; /* with clock changes, if --dst=order looks for them; else NULL */
    int32_t margin;     /* to keep from a change */
};

/* The text must be readable for WINDOW_SIZE bytes. */
static ALWAYS_INLINE bool shape_fits(const struct text_shape *shape, const struct window *text)
{
    lane fits = (lane)((lane)(text->lanes[0] - shape->least.lanes[0]) <= shape->spread.lanes[0]);
    UNROLLED
    for (size_t i = 1; i < LANE_COUNT; i++)
        fits &= (lane)((lane)(text->lanes[i] - shape->least.lanes[i]) <= shape->spread.lanes[i]);
    return lane_mask(&fits) == mask_below(LANE_SIZE);
}

/* 0 if it is no such name. */
static ALWAYS_INLINE int32_t read_name(const struct name_slot *slots,
                                       const char *(*name_of)(int32_t), const char *text,
                                       size_t length)
{
    const uint32_t letters = three_letters(text);
    const struct name_slot slot = slots[name_slot_of(letters)];
    if (slot.letters != letters)
        return 0;
    return length == 3 || text_matches((struct text){text, length}, name_of(slot.number)) == length
               ? slot.number
               : 0;
}

static ALWAYS_INLINE bool read_calendar_day(const struct text_shape *shape, int32_t year,
                                            int32_t month, int32_t day, day_number *found)
{
    /* Every month has 28 days, and two bits for each say how many more; a leap day is left to a
     * branch. */
    const int32_t last = 28 + (0x3bbeecc >> 2 * month & 3);
    *found = day_from_ymd(year, month, day);
    return (uint32_t)year - shape->first_year <= shape->year_spread &&
           (day <= last || (month == 2 && day == 29 && is_leap_year(year)));
}

static ALWAYS_INLINE bool read_short_year(const struct text_shape *shape,
                                          const struct read_rules *rules, int32_t digits,
                                          int32_t month, int32_t day, int32_t time,
                                          day_number *found)
{
    const struct year_rule *rule = &rules->years[shape->year_digits / 2];
    const int32_t step = shape->year_digits ? 100 : 1;
    int32_t year = rule->last_year -
                   (shape->year_digits ? (int32_t)floor_modulo(rule->last_year - digits, 100) : 0);
    year -= seconds_from_day(day_from_ymd(year, month, day)) + time > rule->latest ? step : 0;
    return read_calendar_day(shape, year, month, day, found) &&
           seconds_from_day(*found) >= rule->safe_from &&
           seconds_from_day(*found) < rule->safe_until;
}

/* For a shape that is not plain. */
static ALWAYS_INLINE bool read_wall(const struct text_shape *shape, const struct read_rules *rules,
                                    const char *text, const int32_t *sums, int64_t *wall)
{
    if (shape->is_epoch) {
        *wall = (int64_t)sums[0] * 100000000 + (sums[1] * 10000 + sums[2]);
        return !(shape->is_embedded && rules->reader->in_log) ||
               log_epoch_is_likely(rules->reader, *wall);
    }
    int32_t time = sums[2] + sums[3];
    if (shape->half_day_at) {
        const char letter = (char)(text[shape->half_day_at] | 0x20);
        time += 12 * SECONDS_PER_HOUR * ((letter == 'p') - (time >= 12 * SECONDS_PER_HOUR));
        if ((letter != 'a') & (letter != 'p'))
            return false;
    }
    const int32_t middle =
        shape->month_length
            ? read_name(month_slots, month_name, text + shape->month_at, shape->month_length)
            : sums[1] >> 8;
    day_number day;
    bool is_valid = (uint32_t)sums[0] - shape->first_year <= shape->year_spread;
    if (shape->notation == NOTATION_CALENDAR) {
        is_valid =
            middle > 0 &&
            (shape->year_digits == WHOLE_YEAR
                 ? read_calendar_day(shape, sums[0], middle, sums[1] & 0xff, &day)
                 : read_short_year(shape, rules, sums[0], middle, sums[1] & 0xff, time, &day));
    } else if (shape->notation == NOTATION_WEEK) {
        day = day_from_ywd(sums[0], middle, sums[1] & 0xff);
    } else {
        day = day_from_ymd(sums[0], 1, sums[1]);
        is_valid = is_valid && sums[1] >= 1 && sums[1] <= 365 + is_leap_year(sums[0]);
    }
    if (!is_valid)
        return false;
    *wall = seconds_from_day(day) + time;
    return !shape->weekday_length ||
           read_name(weekday_slots, weekday_name, text + shape->weekday_at,
                     shape->weekday_length) == day_to_weekday(day);
}

/* Reads text that fits the shape. False if it is invalid, or needs the general reader. */
static ALWAYS_INLINE bool shape_read(const struct text_shape *shape, const struct read_rules *rules,
                                     const char *text, struct point *point)
{
    int32_t sums[PAIR_COUNT / 2];
    int64_t wall;
    day_number day;
    if (!gather_digits(&shape->gathering, text, sums))
        return false;
    if (shape->is_plain) {
        if (!read_calendar_day(shape, sums[0], sums[1] >> 8, sums[1] & 0xff, &day))
            return false;
        wall = seconds_from_day(day) + (sums[2] + sums[3]);
    } else if (!read_wall(shape, rules, text, sums, &wall)) {
        return false;
    }

    /* Without branches, since Z and numbers may come in any order. A comma lies between + and -. */
    const int32_t sign = (',' - text[shape->sign_at]) & shape->offset_mask;
    int32_t offset = sign * sums[4];
    if (((sign < 0) & (offset == 0)) | (shape->offset_mask & (sign == 0)) ||
        (shape->is_embedded && sums[4] % 900 != 0))
        return false;
    offset += shape->point.offset;
    if (shape->zone >= ZONE_BY_WALL_TIME) {
        const struct zone_era *era = zone_steady_era(shape->point.zone, wall, rules->margin);
        if (!era || (shape->zone == ZONE_BY_WORD && era->abbreviation_at != shape->abbreviation_at))
            return false;
        offset = era->offset;
    } else if (rules->floating_zone && shape->point.is_local &&
               !zone_steady_era(rules->floating_zone, wall, rules->margin)) {
        return false;
    }
    *point = shape->point;
    point->wall = wall;
    point->offset = offset;
    point->nanosecond = (sums[5] * 10000 + sums[6]) * 10000 + sums[7];
    return true;
}

#endif

/* Reads text by a shape. All of it is inline, so that it is compiled for each kind of processor. */
#ifndef ISODATE_FAST_READ_H
#define ISODATE_FAST_READ_H

#include "fast/shape.h"
#include "fast/stamps.h"
#include "read/abbreviation.h"
#include "read/log/epoch.h"

/* What the reader's options make of a shape's numbers. It holds for one batch. */
struct read_rules {
    const struct reader *reader;
    /* By how many digits a year has, 0 or 2: the latest time, and the days that need no second
     * look. */
    struct year_rule {
        int32_t last_year, last_date, last_time;
        day_number safe_from, safe_until;
    } years[2];
    const struct zone
        *floating_zone; /* with clock changes, if --dst=order looks for them; else NULL */
    int32_t margin;     /* to keep from a change */
};

/* As far as the first lanes tell. */
static ALWAYS_INLINE bool lanes_fit(const struct text_shape *shape, const struct window *text,
                                    size_t lanes)
{
    lane fits = (lane)((lane)(text->lanes[0] - shape->least.lanes[0]) <= shape->spread.lanes[0]);
    UNROLLED
    for (size_t i = 1; i < lanes; i++)
        fits &= (lane)((lane)(text->lanes[i] - shape->least.lanes[i]) <= shape->spread.lanes[i]);
    return lane_mask(&fits) == mask_below(LANE_SIZE);
}

static ALWAYS_INLINE bool shape_fits(const struct text_shape *shape, const struct window *text)
{
    return lanes_fit(shape, text, LANE_COUNT);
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

static ALWAYS_INLINE bool read_epoch(const struct text_shape *shape, const struct read_rules *rules,
                                     int32_t *sums, day_number *day)
{
    const uint64_t instant = (uint64_t)sums[0] * 100000000 + (uint32_t)(sums[1] * 10000 + sums[2]);
    sums[SUM_YEAR] = KNOWN_DAY;
    sums[SUM_CLOCK] = (int32_t)(instant % SECONDS_PER_DAY);
    *day = (int32_t)(instant / SECONDS_PER_DAY);
    return !(shape->is_embedded && rules->reader->in_log) ||
           log_epoch_is_likely(rules->reader, (int64_t)instant);
}

static ALWAYS_INLINE int32_t whole_year(const struct text_shape *shape,
                                        const struct read_rules *rules, const int32_t *sums)
{
    const struct year_rule *rule = &rules->years[shape->year_digits / 2];
    const int32_t year =
        rule->last_year -
        (shape->year_digits ? (int32_t)floor_modulo(rule->last_year - sums[SUM_YEAR], 100) : 0);
    const int32_t time = sums[SUM_CLOCK] + (sums[SUM_SECOND] & 0xff);
    const bool is_late = (year == rule->last_year) &
                         ((sums[SUM_DATE] > rule->last_date) |
                          ((sums[SUM_DATE] == rule->last_date) & (time > rule->last_time)));
    return year - is_late * (shape->year_digits ? 100 : 1);
}

/* For a shape that is not plain: adds to the sums what its names and rules say. */
static ALWAYS_INLINE bool read_other_parts(const struct text_shape *shape,
                                           const struct read_rules *rules, const char *text,
                                           int32_t *sums, day_number *day)
{
    if (shape->is_epoch)
        return read_epoch(shape, rules, sums, day);
    if (shape->half_day_at) {
        const char letter = (char)(text[shape->half_day_at] | 0x20);
        sums[SUM_CLOCK] +=
            12 * SECONDS_PER_HOUR * ((letter == 'p') - (sums[SUM_CLOCK] >= 12 * SECONDS_PER_HOUR));
        if ((letter != 'a') & (letter != 'p'))
            return false;
    }
    if (shape->month_length &&
        (sums[SUM_DATE] += 256 * read_name(month_slots, month_name, text + shape->month_at,
                                           shape->month_length)) < 256)
        return false;
    if (shape->weekday_length) {
        const int32_t weekday =
            read_name(weekday_slots, weekday_name, text + shape->weekday_at, shape->weekday_length);
        sums[SUM_SECOND] += weekday << SUM_WEEKDAY_SHIFT;
        if (weekday == 0)
            return false;
    }
    if (shape->year_digits < WHOLE_YEAR) {
        sums[SUM_YEAR] = whole_year(shape, rules, sums);
        return (uint32_t)sums[SUM_YEAR] < KNOWN_DAY;
    }
    if (shape->notation == NOTATION_CALENDAR)
        return true;
    const int32_t year = sums[SUM_YEAR];
    const int32_t date = sums[SUM_DATE];
    const enum calendar calendar = shape->point.calendar;
    sums[SUM_YEAR] = KNOWN_DAY;
    *day = shape->notation == NOTATION_WEEK ? day_from_ywd(calendar, year, date >> 8, date & 0xff)
                                            : day_from_ymd(calendar, year, 1, date);
    /* Every year has 51 weeks and 360 days. */
    if (shape->notation == NOTATION_WEEK)
        return date >> 8 <= 51 || date >> 8 <= weeks_in_year(calendar, year);
    return date >= 1 && (date <= 360 || date <= days_in_year(calendar, year));
}

/* Reads text that fits the shape, as far as stamps_convert. False if it is invalid, or needs the
 * general reader. */
static ALWAYS_INLINE bool shape_read(const struct text_shape *shape, const struct read_rules *rules,
                                     const char *text, struct stamps *stamps, size_t i)
{
    return gather_digits(&shape->gathering, text, stamps->sums[i]) &&
           (shape->is_plain ||
            read_other_parts(shape, rules, text, stamps->sums[i], &stamps->days[i]));
}

/* After stamps_convert, for a shape that needs settling. */
static ALWAYS_INLINE bool shape_settle(const struct text_shape *shape,
                                       const struct read_rules *rules, struct stamps *stamps,
                                       size_t i)
{
    const struct year_rule *rule = &rules->years[shape->year_digits / 2 % 2];
    if (shape->year_digits < WHOLE_YEAR &&
        (stamps->days[i] < rule->safe_from || stamps->days[i] >= rule->safe_until))
        return false;
    int32_t offset;
    if (shape->seasonal_zone[0])
        return find_agreed_offset(text_of(shape->seasonal_zone), stamp_wall(stamps, i), &offset) &&
               offset == shape->point.offset;
    if (shape->zone < ZONE_BY_WALL_TIME)
        return !rules->floating_zone || !shape->point.is_local ||
               zone_steady_era(rules->floating_zone, stamp_wall(stamps, i), rules->margin);
    const struct zone_era *era =
        zone_steady_era(shape->point.zone, stamp_wall(stamps, i), rules->margin);
    stamps->offsets[i] = era ? era->offset : 0;
    return era && (shape->zone != ZONE_BY_WORD || era->abbreviation_at == shape->abbreviation_at);
}

#endif

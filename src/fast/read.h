/* Reads text by a parse template. All of it is inline, so that it is compiled for each kind of
 * processor. */
#ifndef ISODATE_FAST_READ_H
#define ISODATE_FAST_READ_H

#include "fast/parse_template.h"
#include "fast/point_arrays.h"
#include "read/count/epoch.h"
#include "read/parts/abbreviation.h"

/* How the reader's options complete a year or choose an offset. These hold for one batch. */
struct read_rules {
    const struct reader *reader;
    /*
     * For a year of no digits, then of two: the latest time that it can mean, and the days for
     * which that is the whole rule.
     */
    struct year_rule {
        int32_t last_year, last_date, last_time;
        day_number safe_from, safe_until;
    } years[2];
    /* For a time alone: the day of the log's last one, and the wall times that surely share it. */
    struct time_rule {
        day_number day;
        int64_t safe_from, safe_until;
    } times;
    const struct zone
        *floating_zone; /* with clock changes, if --dst=order looks for them; else NULL */
    int32_t margin;     /* seconds around a clock change that the general code does */
};

/* Whether the text fits the template, in its first so many vectors. */
static ALWAYS_INLINE bool lanes_fit(const struct parse_template *parse_template,
                                    const struct window *text, size_t lanes)
{
    lane fits = (lane)((lane)(text->lanes[0] - parse_template->least.lanes[0]) <=
                       parse_template->spread.lanes[0]);
    UNROLLED
    for (size_t i = 1; i < lanes; i++)
        fits &= (lane)((lane)(text->lanes[i] - parse_template->least.lanes[i]) <=
                       parse_template->spread.lanes[i]);
    return lane_mask(&fits) == mask_below(LANE_SIZE);
}

static ALWAYS_INLINE bool parse_template_fits(const struct parse_template *parse_template,
                                              const struct window *text)
{
    return lanes_fit(parse_template, text, LANE_COUNT);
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

static ALWAYS_INLINE bool read_epoch(const struct parse_template *parse_template,
                                     const struct read_rules *rules, int32_t *sums, day_number *day)
{
    const uint64_t instant = (uint64_t)sums[0] * 100000000 + (uint32_t)(sums[1] * 10000 + sums[2]);
    sums[SUM_YEAR] = YEAR_OF_KNOWN_DAY;
    sums[SUM_CLOCK] = (int32_t)(instant % SECONDS_PER_DAY);
    *day = (int32_t)(instant / SECONDS_PER_DAY);
    return !(parse_template->is_embedded && rules->reader->history) ||
           log_epoch_is_likely(rules->reader, (int64_t)instant);
}

static ALWAYS_INLINE int32_t whole_year(const struct parse_template *parse_template,
                                        const struct read_rules *rules, const int32_t *sums)
{
    const struct year_rule *rule = &rules->years[parse_template->year_digits / 2];
    const int32_t year =
        rule->last_year - (parse_template->year_digits
                               ? (int32_t)floor_modulo(rule->last_year - sums[SUM_YEAR], 100)
                               : 0);
    const int32_t time = sums[SUM_CLOCK] + (sums[SUM_SECOND] & 0xff);
    const bool is_late = (year == rule->last_year) &
                         ((sums[SUM_DATE] > rule->last_date) |
                          ((sums[SUM_DATE] == rule->last_date) & (time > rule->last_time)));
    return year - is_late * (parse_template->year_digits ? 100 : 1);
}

/* For a template with names, AM or PM, a short year or another notation: adds those to the sums. */
static ALWAYS_INLINE bool read_other_parts(const struct parse_template *parse_template,
                                           const struct read_rules *rules, const char *text,
                                           int32_t *sums, day_number *day)
{
    if (parse_template->is_epoch)
        return read_epoch(parse_template, rules, sums, day);
    if (parse_template->half_day_at) {
        const char letter = (char)(text[parse_template->half_day_at] | 0x20);
        sums[SUM_CLOCK] +=
            12 * SECONDS_PER_HOUR * ((letter == 'p') - (sums[SUM_CLOCK] >= 12 * SECONDS_PER_HOUR));
        if ((letter != 'a') & (letter != 'p'))
            return false;
    }
    if (parse_template->point.time_only) {
        sums[SUM_YEAR] = YEAR_OF_KNOWN_DAY;
        *day = rules->times.day;
        return true;
    }
    if (parse_template->month_length &&
        (sums[SUM_DATE] += 256 * read_name(month_slots, month_name, text + parse_template->month_at,
                                           parse_template->month_length)) < 256)
        return false;
    if (parse_template->weekday_length) {
        const int32_t weekday =
            read_name(weekday_slots, weekday_name, text + parse_template->weekday_at,
                      parse_template->weekday_length);
        sums[SUM_SECOND] += weekday << SUM_WEEKDAY_SHIFT;
        if (weekday == 0)
            return false;
    }
    if (parse_template->year_digits < WHOLE_YEAR) {
        sums[SUM_YEAR] = whole_year(parse_template, rules, sums);
        return (uint32_t)sums[SUM_YEAR] < YEAR_OF_KNOWN_DAY;
    }
    if (parse_template->notation == NOTATION_CALENDAR)
        return true;
    const int32_t year = sums[SUM_YEAR];
    const int32_t date = sums[SUM_DATE];
    const enum calendar calendar = parse_template->point.calendar;
    sums[SUM_YEAR] = YEAR_OF_KNOWN_DAY;
    *day = parse_template->notation == NOTATION_WEEK
               ? day_from_ywd(calendar, year, date >> 8, date & 0xff)
               : day_from_ymd(calendar, year, 1, date);
    /* Every year has 51 weeks and 360 days. */
    if (parse_template->notation == NOTATION_WEEK)
        return date >> 8 <= 51 || date >> 8 <= weeks_in_year(calendar, year);
    return date >= 1 && (date <= 360 || date <= days_in_year(calendar, year));
}

/* Reads text that fits the parse template, as far as points_convert. False if it is invalid, or
 * needs the general reader. */
static ALWAYS_INLINE bool parse_template_read(const struct parse_template *parse_template,
                                              const struct read_rules *rules, const char *text,
                                              struct point_arrays *points, size_t i)
{
    return gather_digits(&parse_template->gathering, text, points->sums[i]) &&
           (parse_template->is_plain ||
            read_other_parts(parse_template, rules, text, points->sums[i], &points->days[i]));
}

/*
 * After points_convert, checks a short year or a missing day, and finds the offset of a zone. False
 * if the general reader must decide.
 */
static ALWAYS_INLINE bool take_second_look(const struct parse_template *parse_template,
                                           const struct read_rules *rules,
                                           struct point_arrays *points, size_t i)
{
    const struct year_rule *rule = &rules->years[parse_template->year_digits / 2 % 2];
    if (parse_template->point.time_only
            ? wall_of_point(points, i) < rules->times.safe_from ||
                  wall_of_point(points, i) >= rules->times.safe_until
            : parse_template->year_digits < WHOLE_YEAR &&
                  (points->days[i] < rule->safe_from || points->days[i] >= rule->safe_until))
        return false;
    int32_t offset;
    if (parse_template->seasonal_zone[0])
        return find_agreed_offset(text_of(parse_template->seasonal_zone), wall_of_point(points, i),
                                  &offset) &&
               offset == parse_template->point.offset;
    if (parse_template->zone < ZONE_BY_WALL_TIME)
        return !rules->floating_zone || !parse_template->point.is_local ||
               zone_steady_interval(rules->floating_zone, wall_of_point(points, i), rules->margin);
    const struct offset_interval *interval =
        zone_steady_interval(parse_template->point.zone, wall_of_point(points, i), rules->margin);
    points->offsets[i] = interval ? interval->offset : 0;
    return interval && (parse_template->zone != ZONE_BY_WORD ||
                        interval->abbreviation_at == parse_template->abbreviation_at);
}

#endif

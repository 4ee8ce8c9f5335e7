#include "core/schedule.h"

#include "core/rule_set.h"
#include "core/schedule_days.h"

#define NO_END seconds_from_day(DAY_MAX + 1)

struct schedule schedule_of_kind(enum schedule_kind kind)
{
    return (struct schedule){
        .kind = kind,
        .has_time = true,
        .day = {.months = ALL_MONTHS, .weekdays = ALL_WEEKDAYS, .week_start = 1},
        .clock = {ALL_HOURS, ALL_SIXTY, ALL_SIXTY},
        .period = UNIT_DAY,
        .interval = 1,
        .start = seconds_from_day(DAY_MIN),
        .end = NO_END,
        .end_instant = ZONE_FOREVER,
    };
}

/* Periods are numbered in a row, from some time long ago. */
static int64_t period_number(const struct schedule *schedule, int64_t wall)
{
    const day_number day = seconds_to_day(wall);
    if (schedule->period == UNIT_WEEK)
        return floor_divide(week_start_of(&schedule->day, day), 7);
    if (schedule->period > UNIT_WEEK)
        return floor_divide(wall, unit_seconds(schedule->period));
    const struct ymd date = day_to_ymd(GREGORIAN, day);
    return schedule->period == UNIT_YEAR ? date.year : 12 * date.year + date.month - 1;
}

/* The number may lie far past the range of years, and the result then lies past it too. */
static int64_t period_start(const struct schedule *schedule, int64_t number)
{
    if (schedule->period == UNIT_WEEK)
        return (7 * number + week_start_of(&schedule->day, 6)) * SECONDS_PER_DAY;
    if (schedule->period > UNIT_WEEK)
        return number * unit_seconds(schedule->period);
    const int64_t months = schedule->period == UNIT_YEAR ? 12 * number : number;
    if (months / 12 > YEAR_MAX)
        return NO_END;
    return seconds_from_day(day_from_ymd(GREGORIAN, (int32_t)floor_divide(months, 12),
                                         (int32_t)floor_modulo(months, 12) + 1, 1));
}

/* The wall time itself, or else the start of the next period that the interval does not skip. */
static int64_t next_in_step(const struct schedule *schedule, int64_t wall)
{
    if (schedule->interval == 1)
        return wall;
    const int64_t number = period_number(schedule, wall);
    const int64_t skipped =
        floor_modulo(period_number(schedule, schedule->start) - number, schedule->interval);
    return skipped == 0 ? wall : period_start(schedule, number + skipped);
}

/* The least member from this number on; 64 if there is none. */
static int32_t next_bit(uint64_t set, int32_t number)
{
    return set >> number == 0 ? 64 : number + __builtin_ctzll(set >> number);
}

/* The first second of a day, from this one on, that fits; else the day's end. */
static int32_t next_second(const struct clock_fields *clock, int32_t second)
{
    const struct hms from = seconds_to_hms(second);
    for (int32_t hour = next_bit(clock->hours, from.hour); hour < 24;
         hour = next_bit(clock->hours, hour + 1)) {
        const bool is_first = hour == from.hour;
        for (int32_t minute = next_bit(clock->minutes, is_first ? from.minute : 0); minute < 60;
             minute = next_bit(clock->minutes, minute + 1)) {
            second = next_bit(clock->seconds, is_first && minute == from.minute ? from.second : 0);
            if (second < 60)
                return hms_to_seconds((struct hms){hour, minute, second});
        }
    }
    return SECONDS_PER_DAY;
}

/*
 * The index counts through the combinations of several sets. This gives this set's member, and
 * leaves the index into the rest.
 */
static int32_t take_member(uint64_t set, int32_t *index)
{
    const int32_t size = __builtin_popcountll(set);
    const int32_t member = bit_of_rank(set, *index % size);
    *index /= size;
    return member;
}

/*
 * The first wall time from this one on that has one of the positions in its period; else the
 * period's end. The wall time fits all fields.
 */
static int64_t next_at_position(const struct schedule *schedule, int64_t wall)
{
    const int64_t number = period_number(schedule, wall);
    int64_t found = period_start(schedule, number + 1);
    const day_number limit = seconds_to_day(found - 1) + 1;
    day_number days[366];
    int32_t day_count = 0;
    for (day_number day = seconds_to_day(period_start(schedule, number));
         (day = next_fitting_day(&schedule->day, day, limit)) < limit; day++)
        days[day_count++] = day;

    const struct hms time = seconds_to_hms(seconds_into_day(wall));
    const struct clock_fields clock = {
        schedule->period >= UNIT_HOUR ? (uint64_t)1 << time.hour : schedule->clock.hours,
        schedule->period >= UNIT_MINUTE ? (uint64_t)1 << time.minute : schedule->clock.minutes,
        schedule->period >= UNIT_SECOND ? (uint64_t)1 << time.second : schedule->clock.seconds};
    const int32_t count = day_count * __builtin_popcountll(clock.hours) *
                          __builtin_popcountll(clock.minutes) * __builtin_popcountll(clock.seconds);
    for (int32_t position = -NUMBER_SET_LIMIT;
         (position = number_set_next(&schedule->positions, position + 1)) < NUMBER_SET_LIMIT;) {
        int32_t index = position > 0 ? position - 1 : count + position;
        if (index < 0 || index >= count)
            continue;
        const int32_t second = take_member(clock.seconds, &index);
        const int32_t minute = take_member(clock.minutes, &index);
        const int32_t hour = take_member(clock.hours, &index);
        const int64_t chosen =
            seconds_from_day(days[index]) + hms_to_seconds((struct hms){hour, minute, second});
        found = chosen >= wall && chosen < found ? chosen : found;
    }
    return found;
}

/* Each part of the schedule moves the time on to one that it allows, until none has to. */
static int64_t next_fitting(const struct schedule *schedule, int64_t wall, int64_t limit)
{
    while (wall < limit) {
        const day_number day = seconds_to_day(wall);
        int64_t next = next_in_step(schedule, wall);
        if (next == wall) {
            const day_number fitting =
                next_fitting_day(&schedule->day, day, seconds_to_day(limit - 1) + 1);
            next = seconds_from_day(fitting) +
                   next_second(&schedule->clock, fitting == day ? seconds_into_day(wall) : 0);
        }
        if (next == wall && schedule->positions.is_given)
            next = next_at_position(schedule, wall);
        if (next == wall)
            return wall;
        wall = next;
    }
    return limit;
}

/* Counts the occurrences up to and with this one. False if the count runs out before it. */
static bool is_within_count(struct schedule *schedule, int64_t wall)
{
    if (schedule->counted == 0)
        schedule->counted_until = schedule->start;
    for (; schedule->counted < schedule->count && schedule->counted_until <= wall;
         schedule->counted++)
        schedule->counted_until = next_fitting(schedule, schedule->counted_until, wall) + 1;
    if (schedule->counted == schedule->count)
        schedule->end = schedule->counted_until;
    return wall < schedule->end;
}

bool schedule_next_wall(struct schedule *schedule, int64_t *wall, int64_t limit)
{
    limit = limit < schedule->end ? limit : schedule->end;
    *wall = next_fitting(schedule, *wall > schedule->start ? *wall : schedule->start, limit);
    return *wall < limit && (schedule->count == 0 || is_within_count(schedule, *wall));
}

static int64_t periods_in_cycle(enum unit period)
{
    return period == UNIT_YEAR    ? YEARS_PER_CYCLE
           : period == UNIT_MONTH ? (int64_t)12 * YEARS_PER_CYCLE
                                  : SECONDS_PER_CYCLE / unit_seconds(period);
}

int64_t schedule_cycle(const struct schedule *schedule)
{
    const int64_t cycles =
        schedule->interval /
        greatest_common_divisor(schedule->interval, periods_in_cycle(schedule->period));
    const int64_t most = 2 * YEAR_MAX / YEARS_PER_CYCLE + 1;
    return (cycles < most && !schedule->set ? cycles : most) * SECONDS_PER_CYCLE;
}

/*
 * Whether anything fits in a span of that many periods, after which all fields repeat. Over
 * many spans, the interval reaches each period that its common divisor with their length does.
 */
static bool fits_in_span(struct schedule schedule, int64_t periods, int64_t span)
{
    schedule.interval = (int32_t)greatest_common_divisor(schedule.interval, periods);
    return next_fitting(&schedule, 0, span) < span;
}

bool schedule_ever_fits(const struct schedule *schedule)
{
    if (schedule->clock.seconds == 0)
        return false;
    /* A clock that never fits would take too long to find out second by second. */
    struct schedule any_day = *schedule;
    any_day.day = schedule_of_kind(schedule->kind).day;
    if (schedule->period > UNIT_DAY &&
        !fits_in_span(any_day, SECONDS_PER_DAY / unit_seconds(schedule->period), SECONDS_PER_DAY))
        return false;
    return fits_in_span(*schedule, periods_in_cycle(schedule->period), SECONDS_PER_CYCLE);
}

bool schedule_has_end(const struct schedule *schedule)
{
    const struct schedule *rules = schedule->set ? schedule->set->rules : schedule;
    for (size_t i = 0; i < (schedule->set ? schedule->set->rule_count : 1); i++)
        if (rules[i].count == 0 && rules[i].end >= NO_END && rules[i].end_instant >= ZONE_FOREVER &&
            !rules[i].day.years.is_given)
            return false;
    return true;
}

struct schedule schedule_without_end(const struct schedule *schedule)
{
    struct schedule endless = *schedule;
    endless.count = 0;
    endless.end = NO_END;
    endless.end_instant = ZONE_FOREVER;
    return endless;
}

#include "core/working_hours.h"

static bool shifts_overlap(struct shift a, struct shift b)
{
    for (int32_t days = -SECONDS_PER_DAY; days <= SECONDS_PER_DAY; days += SECONDS_PER_DAY)
        if (a.start < b.end + days && b.start + days < a.end)
            return true;
    return false;
}

bool working_hours_add(struct working_hours *hours, struct shift shift, struct problem *problem)
{
    for (size_t i = 0; i < hours->count; i++)
        if (shifts_overlap(hours->shifts[i], shift))
            return FAIL(problem, PROBLEM_INVALID, "these hours overlap; give each time only once");
    /* Only so do the hours of one business day all come before those of the next. */
    const int32_t first = hours->count > 0 && hours->shifts[0].start < shift.start
                              ? hours->shifts[0].start
                              : shift.start;
    const int32_t last = hours->count > 0 && hours->shifts[hours->count - 1].end > shift.end
                             ? hours->shifts[hours->count - 1].end
                             : shift.end;
    if (last - first > SECONDS_PER_DAY || last > 2 * SECONDS_PER_DAY)
        return FAIL(problem, PROBLEM_INVALID,
                    "the hours of one business day must lie within 24 hours, and end by the next "
                    "day's end");
    if (hours->count == SHIFT_LIMIT)
        return FAIL(problem, PROBLEM_INVALID, "the limit is %d spans a day", SHIFT_LIMIT);
    size_t place = hours->count++;
    for (; place > 0 && hours->shifts[place - 1].start > shift.start; place--)
        hours->shifts[place] = hours->shifts[place - 1];
    hours->shifts[place] = shift;
    hours->seconds_a_day += shift.end - shift.start;
    return true;
}

/* How much of one business day's hours has passed at a time after its midnight. */
static struct decimal worked_by(const struct working_hours *hours, struct decimal time)
{
    int64_t seconds = 0;
    for (const struct shift *shift = hours->shifts;
         shift < hours->shifts + hours->count && time.whole >= shift->start; shift++) {
        if (time.whole < shift->end)
            return (struct decimal){seconds + time.whole - shift->start, time.billionths};
        seconds += shift->end - shift->start;
    }
    return decimal_of(seconds);
}

/* The inverse of worked_by. Where two shifts meet, way says which of them is meant. */
static struct decimal time_of_worked(const struct working_hours *hours, struct decimal worked,
                                     enum direction way)
{
    const struct shift *shift = hours->shifts;
    for (; shift + 1 < hours->shifts + hours->count; shift++) {
        const int order = decimal_compare(worked, decimal_of(shift->end - shift->start));
        if (order < 0 || (order == 0 && way == FORWARD))
            break;
        worked.whole -= shift->end - shift->start;
    }
    return decimal_add(decimal_of(shift->start), worked);
}

/* A night shift may still be running, so the count for a wall time starts with the day before. */
static day_number eve_of(struct decimal wall)
{
    return seconds_to_day(wall.whole) - 1;
}

static struct decimal worked_since_eve(const struct working_hours *hours,
                                       const struct workdays *days, struct decimal wall)
{
    struct decimal worked = {0, 0};
    for (day_number day = eve_of(wall), last = day + 1; day <= last; day++)
        if (workdays_include(days, day))
            worked = decimal_add(
                worked,
                worked_by(hours, decimal_subtract(wall, decimal_of(seconds_from_day(day)))));
    return worked;
}

struct decimal working_wall_between(const struct working_hours *hours, const struct workdays *days,
                                    struct decimal start, struct decimal end)
{
    const int64_t whole_days = workdays_between(days, eve_of(start), eve_of(end));
    return decimal_add(
        decimal_of(whole_days * hours->seconds_a_day),
        decimal_subtract(worked_since_eve(hours, days, end), worked_since_eve(hours, days, start)));
}

bool working_wall_add(const struct working_hours *hours, const struct workdays *days,
                      struct decimal *wall, struct decimal seconds)
{
    const enum direction way = seconds.whole < 0 ? BACKWARD : FORWARD;
    const struct decimal goal = decimal_add(worked_since_eve(hours, days, *wall), seconds);
    /* Going forward, a whole number of days ends with the last of them, not before the next. */
    const int64_t whole_days =
        floor_divide(goal.whole - (way == FORWARD && goal.billionths == 0), hours->seconds_a_day);
    day_number day = eve_of(*wall) - (whole_days >= 0);
    if (!workdays_add(days, &day, whole_days + (whole_days >= 0)))
        return false;
    const struct decimal rest =
        decimal_subtract(goal, decimal_of(whole_days * hours->seconds_a_day));
    *wall = decimal_add(decimal_of(seconds_from_day(day)), time_of_worked(hours, rest, way));
    return true;
}

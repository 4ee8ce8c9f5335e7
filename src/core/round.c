#include "core/round.h"

#include "core/add.h"

struct period period_of_unit(enum unit unit)
{
    if (unit <= UNIT_MONTH)
        return (struct period){.months = unit == UNIT_MONTH ? 1 : 12};
    if (unit <= UNIT_DAY)
        return (struct period){.days = unit == UNIT_DAY ? 1 : 7};
    return (struct period){.nanoseconds = (int64_t)unit_seconds(unit) * BILLION};
}

static struct decimal wall_at(day_number day, int64_t nanoseconds)
{
    return (struct decimal){seconds_from_day(day) + nanoseconds / BILLION,
                            (int32_t)(nanoseconds % BILLION)};
}

struct bounds bounds_around(const struct point *point, struct period period)
{
    const day_number day = point_day(point);
    if (period.nanoseconds != 0) {
        const int64_t time = (int64_t)seconds_into_day(point->wall) * BILLION + point->nanosecond;
        const int64_t start = time - time % period.nanoseconds;
        return (struct bounds){wall_at(day, start), wall_at(day, start + period.nanoseconds)};
    }
    if (period.months != 0) {
        const struct ymd date = day_to_ymd(point->calendar, day);
        const int32_t first = date.month - (date.month - 1) % period.months;
        const day_number last =
            day_from_ymd(point->calendar, date.year, first + period.months - 1, 1);
        return (struct bounds){wall_at(day_from_ymd(point->calendar, date.year, first, 1), 0),
                               wall_at(day_period_end(point->calendar, last, UNIT_MONTH), 0)};
    }
    const day_number start =
        day_period_start(point->calendar, day, period.days == 7 ? UNIT_WEEK : UNIT_DAY);
    return (struct bounds){wall_at(start, 0), wall_at(start + period.days, 0)};
}

/*
 * The instant of a boundary for this point. One that the clock skips falls on the change. Of a
 * repeated one, a day starts at the first, and a shorter period on the point's own side.
 */
static struct decimal boundary_instant(const struct point *point, struct decimal wall,
                                       bool keep_side)
{
    if (!point->zone)
        return (struct decimal){wall.whole - point->offset, wall.billionths};
    const struct wall_match match = zone_match_wall(point->zone, wall.whole);
    if (match.fit == WALL_SKIPPED)
        return decimal_of(match.change);
    const bool after = keep_side && point->offset == match.offset_after;
    return (struct decimal){wall.whole - (after ? match.offset_after : match.offset_before),
                            wall.billionths};
}

static struct decimal last_second(const struct point *point, struct bounds bounds, bool is_short)
{
    const struct decimal second = decimal_of(1);
    const struct decimal wall = decimal_subtract(bounds.end, second);
    if (is_short && !(point->zone && zone_match_wall(point->zone, wall.whole).fit == WALL_SKIPPED))
        return boundary_instant(point, wall, true);
    const bool past_first_end =
        decimal_compare(boundary_instant(point, bounds.end, false), point_seconds(point)) <= 0;
    return decimal_subtract(boundary_instant(point, bounds.end, past_first_end), second);
}

static bool goes_up(struct decimal wall, struct bounds bounds, enum rounding rounding)
{
    if (rounding == ROUND_NEAREST)
        return decimal_compare(decimal_subtract(wall, bounds.start),
                               decimal_subtract(bounds.end, wall)) >= 0;
    return rounding == ROUND_UP && decimal_compare(wall, bounds.start) > 0;
}

static struct decimal rounded_instant(const struct point *point, struct period period,
                                      enum rounding rounding)
{
    const struct bounds bounds = bounds_around(point, period);
    const bool is_short = period.nanoseconds != 0;
    if (rounding == ROUND_LAST)
        return last_second(point, bounds, is_short);

    const struct decimal wall = {point->wall, point->nanosecond};
    const struct decimal instant = point_seconds(point);
    if (rounding != ROUND_DOWN && decimal_compare(wall, bounds.start) == 0)
        return instant;
    const struct decimal start = boundary_instant(point, bounds.start, is_short);
    if (!goes_up(wall, bounds, rounding) || decimal_compare(start, instant) == 0)
        return start;
    const struct decimal end = boundary_instant(point, bounds.end, is_short);
    return decimal_compare(end, instant) > 0 ? end : boundary_instant(point, bounds.end, true);
}

static void round_date(struct point *point, struct period period, enum rounding rounding)
{
    const struct bounds bounds = bounds_around(point, period);
    if (rounding == ROUND_LAST) {
        point->wall = seconds_from_day(seconds_to_day(bounds.end.whole - 1));
        point->precision = UNIT_DAY;
    } else {
        const bool up = goes_up(decimal_of(point->wall), bounds, rounding);
        point->wall = up ? bounds.end.whole : bounds.start.whole;
    }
}

bool point_round(struct point *point, struct period period, enum rounding rounding,
                 struct problem *problem)
{
    point->leap_second = point->end_of_day = false;
    point->doubts &= (doubt_set)~DOUBT_PERIOD_END;
    if (point_is_date(point)) {
        round_date(point, period, rounding);
    } else {
        const struct decimal instant = rounded_instant(point, period, rounding);
        point_set_instant(point, instant.whole);
        point->nanosecond = instant.billionths;
        point->digits = digits_to_show((int32_t)(period.nanoseconds % BILLION), 0);
    }
    point_refine(point, point->precision);
    return point_check_range(point, problem);
}

static bool cut_to_date(struct point *point, enum unit precision, struct problem *problem)
{
    if (point->time_only)
        return FAIL(problem, PROBLEM_UNRESOLVED, "a time alone has no %s", unit_name(precision));
    struct point date = point_of_day(
        point->calendar, day_period_start(point->calendar, point_day(point), precision));
    date.precision = precision;
    date.zone = point->zone;
    if (!point->zone) {
        date.offset = point->offset;
        date.offset_kind = point->offset_kind;
    }
    *point = date;
    return true;
}

bool point_set_precision(struct point *point, enum unit precision, uint8_t digits,
                         struct problem *problem)
{
    if (precision <= UNIT_DAY)
        return cut_to_date(point, precision, problem);
    point_give_time(point);
    if (precision < UNIT_SECOND &&
        !point_round(point, period_of_unit(precision), ROUND_DOWN, problem))
        return false;
    point->precision = precision;
    point->nanosecond = cut_to_digits(point->nanosecond, digits);
    point->digits = digits;
    /* A period that starts in a gap may start at a time that needs more. */
    point_refine(point, precision);
    return true;
}

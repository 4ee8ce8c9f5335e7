#include "core/adjustment.h"

#include "core/add.h"

/* A month is the only unit whose end clamps. 29 February and a year is 1 March, as in BSD. */
static bool move_by(struct point *point, enum unit unit, int64_t count,
                    const struct context *context, struct problem *problem)
{
    const struct duration duration = duration_of(unit, count);
    struct context rolling = *context;
    struct step step;
    rolling.overflow = unit == UNIT_YEAR ? OVERFLOW_ROLL : OVERFLOW_CLAMP;
    return duration_to_step(&duration, &step, problem) &&
           point_add(point, &step, &rolling, problem);
}

/* The part of the point that a unit names, and the values that it can have. */
struct field {
    int32_t value, least, most;
};

static struct field field_of(const struct point *point, enum unit unit)
{
    const struct ymd date = point_ymd(point);
    const struct hms time = seconds_to_hms(seconds_into_day(point->wall));
    const struct field fields[UNIT_COUNT] = {
        [UNIT_YEAR] = {date.year, 0, YEAR_MAX},
        [UNIT_MONTH] = {date.month, 1, 12},
        [UNIT_WEEK] = {point_weekday(point) % 7, 0, 6},
        [UNIT_DAY] = {date.day, 1, days_in_month(point->calendar, date.year, date.month)},
        [UNIT_HOUR] = {time.hour, 0, 23},
        [UNIT_MINUTE] = {time.minute, 0, 59},
        [UNIT_SECOND] = {time.second, 0, 59},
    };
    return fields[unit];
}

bool point_adjust(struct point *point, struct adjustment adjustment, const struct context *context,
                  struct problem *problem)
{
    const enum unit unit = adjustment.unit;
    const struct field field = field_of(point, unit);
    int64_t number = adjustment.number;
    if (adjustment.sign != 0 && !adjustment.is_name)
        return move_by(point, unit, adjustment.sign * number, context, problem);
    if (unit == UNIT_YEAR && number <= 1900)
        number += number < 69 ? 2000 : 1900;
    if (number < field.least || number > field.most)
        return FAIL(problem, PROBLEM_INVALID, "here the %s runs from %d to %d",
                    unit == UNIT_WEEK ? "day of the week" : unit_name(unit), field.least,
                    field.most);
    int64_t change = number - field.value;
    if (adjustment.sign != 0)
        change =
            adjustment.sign * floor_modulo(adjustment.sign * change, field.most - field.least + 1);
    if (unit <= UNIT_DAY)
        return move_by(point, unit == UNIT_WEEK ? UNIT_DAY : unit, change, context, problem);
    point->wall += change * unit_seconds(unit);
    point->leap_second = point->fold = false;
    return point_find_offset(point, context->dst, problem);
}

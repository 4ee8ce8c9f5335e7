#include "core/in_schedule.h"

#include "core/timetable.h"

static struct timetable timetable_of(struct in_schedule in)
{
    return (struct timetable){in.schedule, INT64_MIN};
}

static bool goes_by_days(struct in_schedule in, const struct point *point)
{
    return point_is_date(point) || schedule_gives_dates(in.schedule);
}

static const struct zone *zone_of_days(struct in_schedule in)
{
    return schedule_gives_dates(in.schedule) ? in.schedule->zone : in.day_zone;
}

static int32_t seconds_in_run(const struct schedule *schedule)
{
    return schedule->kind == SCHEDULE_CRON ? SECONDS_PER_MINUTE : 1;
}

/* The instants between which a run must start for the point to fall on it. */
static bool find_window(struct in_schedule in, struct point point, const struct context *context,
                        struct decimal window[2], struct problem *problem)
{
    if (goes_by_days(in, &point)) {
        const day_number day = point_day(&point);
        const day_number end = point_is_date(&point) ? point_period_end(&point) : day + 1;
        window[0] = decimal_of(zone_first_instant(zone_of_days(in), seconds_from_day(day)));
        window[1] = decimal_of(zone_first_instant(zone_of_days(in), seconds_from_day(end)));
        return true;
    }
    if (!point_resolve(&point, context, problem))
        return false;
    window[1] = decimal_of(point_seconds(&point).whole + 1);
    window[0] = decimal_of(window[1].whole - seconds_in_run(in.schedule));
    return true;
}

bool in_schedule_test(struct in_schedule in, const struct point *point,
                      const struct context *context, bool *selected, struct problem *problem)
{
    struct decimal window[2];
    struct decimal run;
    if (!find_window(in, *point, context, window, problem))
        return false;
    *selected = timetable_first(timetable_of(in), window[0], window[1], &run);
    if (!*selected && !in.schedule->has_time && !goes_by_days(in, point))
        note(context->notes, "a systemd event without a time is at midnight; for its whole days "
                             "add *:*:*");
    return true;
}

bool in_schedule_next(struct in_schedule in, const struct point *point, enum direction way,
                      const struct context *context, struct bound *resume)
{
    struct problem past_range = {.probing = true};
    struct decimal window[2];
    struct decimal run;
    if (!find_window(in, *point, context, window, &past_range) ||
        !(way == FORWARD ? timetable_first(timetable_of(in), window[1], END_OF_TIME, &run)
                         : timetable_last(timetable_of(in), START_OF_TIME, window[0], &run)))
        return false;
    if (goes_by_days(in, point)) {
        const day_number day =
            seconds_to_day(run.whole + zone_offset_at(zone_of_days(in), run.whole));
        const struct point date = point_of_day(
            GREGORIAN,
            point_is_date(point) ? day_period_start(GREGORIAN, day, point->precision) : day);
        *resume = bound_beside(&date, way, true);
        return true;
    }
    const int64_t edge = run.whole + (way == FORWARD ? 0 : seconds_in_run(in.schedule));
    *resume = (struct bound){.side = way, .inclusive = way == FORWARD};
    return point_of_instant(GREGORIAN, decimal_of(edge), 0, &resume->at, &past_range);
}

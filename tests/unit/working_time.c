/* Working time against plain counting of minutes. */
#include "core/working_time.h"
#include "support/days_off.h"
#include "support/points.h"

enum { MINUTES_PER_DAY = 24 * 60 };

static struct problem problem;

/* A made-up workplace. */
struct rota {
    struct working_hours hours;
    bool is_open[2 * MINUTES_PER_DAY]; /* by the minutes since a business day's midnight */
    struct days_off off;
    struct holidays *holidays;
    struct context context;
};

/* Up to three spans in 24 hours that start at any quarter of an hour; the last may pass midnight.
 */
static void choose_hours(struct random *random, struct rota *rota)
{
    const int32_t first = 15 * (int32_t)random_between(random, 0, 95);
    for (int32_t start = first; start < MINUTES_PER_DAY && rota->hours.count < 3;) {
        const int32_t room = (first + MINUTES_PER_DAY - start) / 15;
        const int32_t end = start + 15 * (int32_t)random_between(random, 1, room);
        CHECK(working_hours_add(&rota->hours, (struct shift){60 * start, 60 * end}, &problem), "%s",
              problem.text);
        for (int32_t minute = start; minute < end; minute++)
            rota->is_open[minute] = true;
        start = end + 15 * (int32_t)random_between(random, 0, 12);
    }
}

static void set_up_rota(struct random *random, struct rota *rota, day_number centre)
{
    *rota = (struct rota){.off = random_days_off(random, centre, 6), .context = usual_context};
    choose_hours(random, rota);
    rota->holidays = holidays_of(&rota->off);
    rota->context.workdays = (struct workdays){(weekday_set)random_between(random, 1, 127),
                                               rota->holidays, usual_context.calendar};
    rota->context.hours = &rota->hours;
}

static bool is_worked(const struct rota *rota, const struct zone *zone, int64_t instant)
{
    const int64_t wall = instant + zone_offset_at(zone, instant);
    const struct workdays *days = &rota->context.workdays;
    for (int32_t back = 0; back < 2; back++) {
        const day_number day = seconds_to_day(wall) - back;
        if (rota->is_open[seconds_into_day(wall) / 60 + back * MINUTES_PER_DAY] &&
            weekdays_include(days->calendar, days->weekdays, day) && !is_day_off(&rota->off, day))
            return true;
    }
    return false;
}

static struct point point_at(struct point point, int64_t instant)
{
    point_set_instant(&point, instant);
    point.nanosecond = 0;
    return point;
}

/* Walks a minute at a time, one way from the start, and compares now and then. */
static void check_walk(struct random *random, const struct rota *rota, struct point start,
                       enum direction way)
{
    int64_t instant = point_seconds(&start).whole;
    int64_t worked = 0;
    for (int32_t minutes = 0; minutes < 9 * MINUTES_PER_DAY; minutes++) {
        const bool works = is_worked(rota, start.zone, way == FORWARD ? instant : instant - 60);
        instant += (int64_t)way * 60;
        worked += works ? way * 60 : 0;
        if (instant % 900 != 0 && random_next(random) % 50 != 0)
            continue;
        const struct point end = point_at(start, instant);
        struct point reached = start;
        struct decimal seconds;
        CHECK(working_time_between(start, end, &rota->context, &seconds, &problem) &&
                  decimal_compare(seconds, decimal_of(worked)) == 0,
              "from %s to %s", point_text(start).text, point_text(end).text);
        CHECK(!works || (working_time_add(&reached, seconds, &rota->context, &problem) &&
                         same_instant(reached, end)),
              "from %s to %s gave %s", point_text(start).text, point_text(end).text,
              point_text(reached).text);
    }
}

static void counting(void)
{
    struct random random = {29};
    for (int round = 0; round < 600; round++) {
        choose_calendar(&random);
        /* Since 1973 every offset is a whole number of minutes. */
        const struct point near = point_near(&random, random_zone(&random),
                                             random_between(&random, 100000000, 2500000000));
        const struct point start = point_at(near, point_seconds(&near).whole / 60 * 60);
        struct rota rota;
        set_up_rota(&random, &rota, point_day(&start));
        check_walk(&random, &rota, start, round % 2 ? FORWARD : BACKWARD);
        free(rota.holidays);
    }
}

/* Over years, and to the nanosecond. */
static void there_and_back(void)
{
    struct random random = {30};
    int checked = 0;
    for (int round = 0; round < 6000; round++) {
        choose_calendar(&random);
        const struct zone *zone = random_zone(&random);
        const struct point start = random_point(&random, zone);
        struct point end = random_point(&random, zone);
        struct point reached = start;
        struct decimal seconds;
        struct rota rota;
        set_up_rota(&random, &rota, point_day(&end));
        end.nanosecond |= 1; /* so it is on no opening or closing */
        if (is_worked(&rota, zone, point_seconds(&end).whole)) {
            CHECK(working_time_between(start, end, &rota.context, &seconds, &problem) &&
                      working_time_add(&reached, seconds, &rota.context, &problem) &&
                      same_instant(reached, end),
                  "from %s to %s gave %s", point_text(start).text, point_text(end).text,
                  point_text(reached).text);
            checked++;
        }
        free(rota.holidays);
    }
    CHECK(checked > 500, "only %d ends were in working hours", checked);
}

TEST_MAIN({"counting", counting}, {"there-and-back", there_and_back})

/* Seeded points that favour the hard places: month ends and clock changes. */
#ifndef ISODATE_SUPPORT_POINTS_H
#define ISODATE_SUPPORT_POINTS_H

#include "support/fixture.h"
#include "support/random.h"

/* Half of the rounds are Gregorian, and the model calendars share the rest. */
static inline void choose_calendar(struct random *random)
{
    static const enum calendar choices[] = {GREGORIAN,     GREGORIAN,     GREGORIAN,
                                            MODEL_360_DAY, MODEL_365_DAY, MODEL_366_DAY};
    usual_context.calendar = usual_context.workdays.calendar = RANDOM_ITEM(random, choices);
}

static inline const struct zone *random_zone(struct random *random)
{
    static const char *const offsets[] = {"UTC", "+05:45", "-11:00"};
    static const char *const names[] = {
        "Europe/Berlin", "America/Sao_Paulo", "America/Havana", "Australia/Lord_Howe",
        "Pacific/Apia",  "America/St_Johns",  "Europe/Dublin",  "Africa/Monrovia",
        "America/Nuuk",  "Africa/Casablanca", "Asia/Kathmandu", "UTC",
    };
    return zone_named(calendar_is_model(usual_context.calendar) ? RANDOM_ITEM(random, offsets)
                                                                : RANDOM_ITEM(random, names));
}

/* A date-time within three days of the first change or month end after an instant. */
static inline struct point point_near(struct random *random, const struct zone *zone,
                                      int64_t instant)
{
    const int64_t change = zone_period_at(zone, instant).end;
    if (seconds_in_range(usual_context.calendar, change) && random_next(random) % 3 != 0)
        instant = change;
    else
        instant = seconds_from_day(
            day_period_end(usual_context.calendar, seconds_to_day(instant), UNIT_MONTH));
    instant += random_next(random) % 2 ? 900 * random_between(random, -12, 12)
                                       : random_between(random, -259200, 259200);

    const int32_t nanosecond =
        random_next(random) % 4 ? 0 : (int32_t)random_between(random, 0, BILLION - 1);
    struct point point;
    struct problem problem = {0};
    CHECK(point_of_instant(usual_context.calendar, (struct decimal){instant, nanosecond}, 0, &point,
                           &problem) &&
              point_move(&point, zone, &usual_context, &problem),
          "%s", problem.text);
    point.shows_zone = true;
    return point;
}

static inline struct point random_point(struct random *random, const struct zone *zone)
{
    return point_near(random, zone, random_between(random, -900000000, 2500000000));
}

static inline bool same_instant(struct point a, struct point b)
{
    struct problem problem = {0};
    int order;
    return point_compare(&a, &b, &usual_context, &order, &problem) && order == 0;
}

#endif

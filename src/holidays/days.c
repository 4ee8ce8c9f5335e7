#include "holidays/days.h"

static int64_t wall_in(const struct zone *zone, struct ical_time time)
{
    return time.wall + (time.is_utc ? zone_offset_at(zone, time.wall) : 0);
}

static bool is_midnight(int64_t wall)
{
    return seconds_into_day(wall) == 0;
}

bool whole_days_between(struct ical_time start, struct ical_time end, const struct zone *zone,
                        struct day_span *days)
{
    zone = is_midnight(start.wall) && is_midnight(end.wall) ? &zone_utc : zone;
    const int64_t walls[] = {wall_in(zone, start), wall_in(zone, end)};
    *days = (struct day_span){seconds_to_day(walls[0]), seconds_to_day(walls[1])};
    return is_midnight(walls[0]) && is_midnight(walls[1]);
}

/* A time in UTC is the midnight of whoever saved the file, and that may be in any zone. */
day_number day_meant_by(struct ical_time time, const struct zone *zone)
{
    const int64_t wall = wall_in(zone, time);
    return seconds_to_day(!time.is_utc || is_midnight(wall) ? wall
                                                            : time.wall + SECONDS_PER_DAY / 2 - 1);
}

/* Programs write either the start of the last day or its last second. */
day_number last_day_until(struct ical_time until, const struct zone *zone)
{
    const bool ends_day = until.is_utc && floor_modulo(until.wall, SECONDS_PER_MINUTE) == 59;
    until.wall += ends_day;
    return day_meant_by(until, zone) - ends_day;
}

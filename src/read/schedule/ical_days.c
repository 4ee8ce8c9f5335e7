#include "read/schedule/ical_days.h"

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

/* Today's zones differ from UTC by multiples of this. */
enum { QUARTER_HOUR = 15 * SECONDS_PER_MINUTE };

/* A time in UTC that can be a midnight is that of whoever saved the file, in whatever zone. */
day_number day_meant_by(struct ical_time time, const struct zone *zone)
{
    const int64_t wall = wall_in(zone, time);
    const bool is_from_elsewhere =
        time.is_utc && !is_midnight(wall) && time.wall % QUARTER_HOUR == 0;
    return seconds_to_day(is_from_elsewhere ? time.wall + SECONDS_PER_DAY / 2 - 1 : wall);
}

/* Programs write either the start of the last day, or its last minute or second. */
day_number last_day_until(struct ical_time until, const struct zone *zone)
{
    const int64_t left = floor_modulo(-until.wall, QUARTER_HOUR);
    const bool ends_day = until.is_utc && left > 0 && left <= SECONDS_PER_MINUTE;
    until.wall += ends_day ? left : 0;
    return day_meant_by(until, zone) - ends_day;
}

#include "core/cron.h"

/* cron takes a larger change for a correction of the clock, and makes up for nothing. */
enum { CHANGE_LIMIT = 3 * SECONDS_PER_HOUR };

static bool has(uint64_t set, int32_t number)
{
    return set >> number & 1;
}

bool cron_ever_runs(const struct cron *cron)
{
    for (int32_t month = 1; month <= 12; month++)
        if (has(cron->months, month) && __builtin_ctzll(cron->days) <= days_in_month(2000, month))
            return true;
    return !cron->needs_both_days;
}

static bool runs_on(const struct cron *cron, day_number day)
{
    const struct ymd date = day_to_ymd(day);
    const bool by_month = has(cron->days, date.day);
    const bool by_week = has(cron->weekdays, day_to_weekday(day) % 7);
    return has(cron->months, date.month) &&
           (cron->needs_both_days ? by_month && by_week : by_month || by_week);
}

/* The first wall time from this one on that fits; one past the range if there is none. */
static int64_t next_wall(const struct cron *cron, int64_t wall)
{
    wall += floor_modulo(-wall, SECONDS_PER_MINUTE);
    while (wall < seconds_from_day(DAY_MAX + 1)) {
        const struct hms time = seconds_to_hms(seconds_into_day(wall));
        if (!runs_on(cron, seconds_to_day(wall)))
            wall += SECONDS_PER_DAY - hms_to_seconds(time);
        else if (!has(cron->hours, time.hour) || cron->minutes >> time.minute == 0)
            wall += (int64_t)(60 - time.minute) * SECONDS_PER_MINUTE;
        else
            return wall +
                   (int64_t)__builtin_ctzll(cron->minutes >> time.minute) * SECONDS_PER_MINUTE;
    }
    return wall;
}

bool cron_next(const struct cron *cron, const struct zone *zone, int64_t *instant)
{
    for (int64_t from = *instant; seconds_in_range(from);) {
        const struct zone_period period = zone_period_at(zone, from);
        const int32_t before =
            seconds_in_range(period.start) ? zone_offset_at(zone, period.start - 1) : period.offset;
        const int32_t change = period.offset - before;
        const bool makes_up =
            cron->has_fixed_time && change > -CHANGE_LIMIT && change < CHANGE_LIMIT;
        /* A fixed time goes on from where the clock stood before it changed. */
        int64_t wall = from + period.offset;
        if (makes_up && (from == period.start || wall < period.start + before))
            wall = period.start + before;
        wall = next_wall(cron, wall);
        *instant = wall - period.offset > period.start ? wall - period.offset : period.start;
        if (*instant < period.end)
            return seconds_in_range(wall);
        from = period.end;
    }
    return false;
}

#include "core/timetable.h"
#include "core/rule_set.h"

/* cron takes a larger change for a correction of the clock, and makes up for nothing. */
enum { CRON_CHANGE_LIMIT = 3 * SECONDS_PER_HOUR };

/* More than any offset, or any change of one. */
enum { CLOCK_SLACK = 2 * SECONDS_PER_DAY };

static enum change_policy policy_at(struct timetable timetable, int64_t change_at, int32_t change)
{
    const enum change_policy policy = timetable.schedule->policy;
    if (policy == RUN_AT_CHANGE && (change <= -CRON_CHANGE_LIMIT || change >= CRON_CHANGE_LIMIT))
        return FOLLOW_CLOCK;
    return policy == DROP_SKIPPED && timetable.origin >= change_at ? FOLLOW_CLOCK : policy;
}

/* The first run from an instant on, if the zone stayed as it is then; else the limit. */
static int64_t next_in_period(struct timetable timetable, struct zone_period period, int64_t from,
                              int64_t limit)
{
    struct schedule *schedule = timetable.schedule;
    const int32_t before = seconds_in_range(GREGORIAN, period.start)
                               ? zone_offset_at(schedule->zone, period.start - 1)
                               : period.offset;
    const enum change_policy policy = policy_at(timetable, period.start, period.offset - before);
    int64_t wall = from + period.offset;
    /* To run only once, it goes on from where the clock stood before it changed. */
    if ((policy != FOLLOW_CLOCK && wall < period.start + before) ||
        (policy == RUN_AT_CHANGE && from == period.start))
        wall = period.start + before;
    int64_t run = limit;
    if (schedule_next_wall(schedule, &wall, limit + period.offset))
        run = wall - period.offset > period.start ? wall - period.offset : period.start;

    int64_t skipped = from + before;
    if (policy == SHIFT_SKIPPED && skipped < period.start + period.offset &&
        schedule_next_wall(schedule, &skipped, period.start + period.offset) &&
        skipped - before < run)
        run = skipped - before;
    return run;
}

static int64_t next_whole_second(struct timetable timetable, int64_t from, int64_t limit)
{
    while (from < limit) {
        const struct zone_period period = zone_period_at(timetable.schedule->zone, from);
        const int64_t run = next_in_period(timetable, period, from, limit);
        if (run < period.end)
            return run;
        /* Far from a change, the wall clock alone shows that nothing comes before that run. */
        const bool can_skip = period.end - from > CLOCK_SLACK && run - CLOCK_SLACK > period.end;
        from = can_skip ? run - CLOCK_SLACK : period.end;
    }
    return limit;
}

/* The first microsecond of a minute, from this one on, that fits; INT32_MAX if none does. */
static int32_t next_microsecond(const struct schedule *schedule, int32_t from)
{
    int32_t first = INT32_MAX;
    for (size_t i = 0; i < schedule->range_count; i++) {
        const struct stepped_range range = schedule->ranges[i];
        const int32_t next = from <= range.first
                                 ? range.first
                                 : from + (int32_t)floor_modulo(range.first - from, range.step);
        first = next <= range.last && next < first ? next : first;
    }
    return first;
}

/* Moves on within a second in which the schedule runs. False if no run is left in it. */
static bool find_fraction(const struct schedule *schedule, struct decimal *instant)
{
    if (schedule->range_count == 0)
        return instant->billionths == 0;
    const int64_t wall = instant->whole + zone_offset_at(schedule->zone, instant->whole);
    const int32_t second = (int32_t)floor_modulo(wall, SECONDS_PER_MINUTE) * MILLION;
    const int32_t fraction =
        next_microsecond(schedule, second + (instant->billionths + 999) / 1000) - second;
    instant->billionths = fraction < MILLION ? 1000 * fraction : 0;
    return fraction < MILLION;
}

static bool first_of_rule(struct timetable timetable, struct decimal from, struct decimal until,
                          struct decimal *run)
{
    const struct schedule *schedule = timetable.schedule;
    const int64_t limit =
        until.whole < schedule->end_instant ? until.whole + 1 : schedule->end_instant;
    if (schedule->range_count == 0 && from.billionths > 0)
        from = decimal_of(from.whole + 1);
    for (;;) {
        const int64_t second = next_whole_second(timetable, from.whole, limit);
        *run = second > from.whole ? decimal_of(second) : from;
        if (second == limit)
            return false;
        if (find_fraction(schedule, run))
            return decimal_compare(*run, until) < 0;
        from = decimal_of(second + 1);
    }
}

/* The first that the rules or the added dates give, whether it is removed or not. */
static bool first_offered(struct timetable timetable, struct decimal from, struct decimal until,
                          struct decimal *run)
{
    struct rule_set *set = timetable.schedule->set;
    *run = until;
    for (size_t i = 0; i < set->added_count; i++) {
        const struct decimal added = decimal_of(set->added[i]);
        if (decimal_compare(added, from) >= 0 && decimal_compare(added, *run) < 0)
            *run = added;
    }
    for (size_t i = 0; i < set->rule_count; i++) {
        struct decimal next;
        if (first_of_rule((struct timetable){&set->rules[i], timetable.origin}, from, *run, &next))
            *run = next;
    }
    return decimal_compare(*run, until) < 0;
}

static const struct instant_span *removal_of(const struct rule_set *set, int64_t instant)
{
    for (size_t i = 0; i < set->removed_count; i++)
        if (set->removed[i].start <= instant && instant < set->removed[i].end)
            return &set->removed[i];
    return NULL;
}

bool timetable_first(struct timetable timetable, struct decimal from, struct decimal until,
                     struct decimal *run)
{
    if (!timetable.schedule->set)
        return first_of_rule(timetable, from, until, run);
    while (first_offered(timetable, from, until, run)) {
        const struct instant_span *removal = removal_of(timetable.schedule->set, run->whole);
        if (!removal)
            return true;
        from = decimal_of(removal->end);
    }
    return false;
}

/* Looks back ever further until there is a run, and then halves the time that is left after it. */
bool timetable_last(struct timetable timetable, struct decimal from, struct decimal until,
                    struct decimal *run)
{
    for (int64_t reach = 1;; reach *= 4) {
        const bool is_whole = until.whole - reach <= from.whole;
        const struct decimal start = is_whole ? from : decimal_of(until.whole - reach);
        if (timetable_first(timetable, start, until, run))
            break;
        if (is_whole)
            return false;
        until = start;
    }
    for (struct decimal later; timetable_first(timetable, just_after(*run), until, &later);) {
        const struct decimal middle =
            decimal_add(later, decimal_divide(decimal_subtract(until, later), 2));
        if (!timetable_first(timetable, middle, until, run)) {
            *run = later;
            until = middle;
        }
    }
    return true;
}

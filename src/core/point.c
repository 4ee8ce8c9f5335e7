#include "core/point.h"

struct point point_of_day(enum calendar calendar, day_number day)
{
    return (struct point){
        .wall = seconds_from_day(day), .calendar = calendar, .precision = UNIT_DAY};
}

bool point_of_instant(enum calendar calendar, struct decimal seconds, uint8_t digits,
                      struct point *point, struct problem *problem)
{
    *point = (struct point){
        .wall = seconds.whole,
        .nanosecond = seconds.billionths,
        .zone = &zone_utc,
        .calendar = calendar,
        .precision = UNIT_SECOND,
        .digits = digits_to_show(seconds.billionths, digits),
        .offset_kind = OFFSET_Z,
    };
    return point_check_range(point, problem);
}

bool point_find_offset(struct point *point, enum dst_choice dst, struct problem *problem)
{
    const struct wall_match match = zone_match_wall(point->zone, point->wall);
    if (!zone_knows_local_time(point->zone, point->wall - match.offset_before))
        return FAIL(problem, PROBLEM_UNRESOLVED, "%s has no known local time at that date",
                    point->zone->name ? point->zone->name : "the system zone");
    if (match.fit != WALL_ONCE && dst == DST_REJECT) {
        const struct hms time = seconds_to_hms(seconds_into_day(point->wall));
        return FAIL(problem, PROBLEM_UNRESOLVED,
                    "%02d:%02d %s in %s on that day; choose with --dst=earlier or --dst=later",
                    time.hour, time.minute,
                    match.fit == WALL_SKIPPED ? "is skipped" : "happens twice",
                    point->zone->name ? point->zone->name : "the system zone");
    }
    /* The offset from before the change gives the later instant in a gap, the earlier in a fold. */
    const bool use_after =
        match.fit == WALL_SKIPPED ? dst == DST_EARLIER : dst == DST_LATER || point->fold;
    const int64_t wall = point->wall;
    point_set_instant(point, wall - (use_after ? match.offset_after : match.offset_before));
    point->skipped_minutes = (int16_t)((point->wall - wall) / SECONDS_PER_MINUTE);
    return true;
}

void point_give_time(struct point *point)
{
    if (!point_is_date(point))
        return;
    point->precision = UNIT_SECOND;
    point->is_quarter = false;
    if (point->zone)
        point_set_instant(point, zone_first_instant(point->zone, point->wall));
}

bool point_resolve(struct point *point, const struct context *context, struct problem *problem)
{
    if (point_is_floating(point)) {
        point->zone = local_zone(context, problem);
        if (!point->zone)
            return false;
    }
    /*
     * A date resolves to its first instant. If the zone's time is unknown then, this reports that.
     */
    if (point_is_date(point) && point->zone && !zone_knows_local_time(point->zone, point->wall))
        return point_find_offset(point, DST_COMPATIBLE, problem);
    point_give_time(point);
    if (point->offset_kind != OFFSET_NONE)
        return true;
    if (!point_find_offset(point, context->dst, problem))
        return false;
    if ((point->doubts & DOUBT_ORIGIN) && point->offset != 0 && !context->input_zone)
        note_doubt(context->notes, DOUBT_ORIGIN);
    return point_check_leap_second(point, context, problem) && point_check_range(point, problem);
}

static bool is_leap_second(const struct point *point, const struct context *context)
{
    const int64_t instant = point->wall - point->offset;
    const bool has_offset = point->offset_kind != OFFSET_NONE;
    if (point->time_only || point->truncated) {
        /* With no offset it may be any zone's, and zones lie whole quarters of an hour apart. */
        const bool anchored = has_offset && point->missing_time_parts == 0;
        return point->missing_time_parts == 2 ||
               floor_modulo(instant + 1, anchored ? SECONDS_PER_DAY : SECONDS_PER_HOUR / 4) == 0;
    }
    const struct leap_table *table = context->leap_table();
    const struct zone *local = has_offset ? NULL : local_zone_if_any(context);
    return leap_second_follows(table, instant) ||
           (local && leap_second_follows(table, zone_first_instant(local, point->wall)));
}

bool point_check_leap_second(const struct point *point, const struct context *context,
                             struct problem *problem)
{
    return !point->leap_second || is_leap_second(point, context) ||
           FAIL(problem, PROBLEM_INVALID,
                "second 60 is valid only at a leap second, and there is none at that time");
}

static int compare_clocks(const struct point *a, int64_t a_seconds, const struct point *b,
                          int64_t b_seconds)
{
    /* Doubling leaves room for a leap second after each second. */
    return decimal_compare((struct decimal){2 * a_seconds + a->leap_second, a->nanosecond},
                           (struct decimal){2 * b_seconds + b->leap_second, b->nanosecond});
}

int point_compare_walls(const struct point *a, const struct point *b)
{
    return compare_clocks(a, a->wall, b, b->wall);
}

static inline bool find_instant(const struct point *point, const struct context *context,
                                int64_t *instant, struct problem *problem)
{
    *instant = point->wall - point->offset;
    if (point->offset_kind != OFFSET_NONE)
        return true;
    struct point resolved = *point;
    const bool ok = point_resolve(&resolved, context, problem);
    *instant = resolved.wall - resolved.offset;
    return ok;
}

bool point_compare(const struct point *a, const struct point *b, const struct context *context,
                   int *order, struct problem *problem)
{
    if (!points_require_dates(a, b, problem))
        return false;
    if ((point_is_floating(a) && point_is_floating(b)) || (point_is_date(a) && point_is_date(b))) {
        *order = point_compare_walls(a, b);
        return true;
    }
    int64_t instants[2];
    if (!find_instant(a, context, &instants[0], problem) ||
        !find_instant(b, context, &instants[1], problem))
        return false;
    *order = compare_clocks(a, instants[0], b, instants[1]);
    return true;
}

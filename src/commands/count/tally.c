#include "commands/count/tally.h"

#include <string.h>

static bool is_short(struct period period)
{
    return period.nanoseconds != 0;
}

/* A day is the same one whatever its offset, but an hour is an instant. */
static int compare_rows(const void *first, const void *second)
{
    const struct tally_row *a = first;
    const struct tally_row *b = second;
    const int order = a->start.precision <= UNIT_DAY ? 0 : moment_compare(&a->start, &b->start);
    if (order != 0 || (a->start.precision > UNIT_DAY && !a->is_skipped && !b->is_skipped))
        return order;
    const int64_t wall_a =
        a->start.precision <= UNIT_DAY || a->is_skipped ? moment_wall(&a->start) : INT64_MAX;
    const int64_t wall_b =
        b->start.precision <= UNIT_DAY || b->is_skipped ? moment_wall(&b->start) : INT64_MAX;
    return (wall_a > wall_b) - (wall_a < wall_b);
}

/* So that a period is written in one way, whatever the order of its points. */
static int64_t preference(const struct moment *start)
{
    return ((int64_t)start->time_only << 40) + ((int64_t)moment_is_floating(start) << 36) +
           8 * (int64_t)start->offset + (start->zone ? 0 : 4) + start->offset_kind;
}

static bool join_rows(void *element, const void *next, const void *context)
{
    (void)context;
    struct tally_row *row = element;
    const struct tally_row *other = next;
    if (compare_rows(row, other) != 0)
        return false;
    row->count += other->count;
    row->start = preference(&other->start) < preference(&row->start) ? other->start : row->start;
    return true;
}

void tally_open(struct tally *tally, struct period period, const struct context *context)
{
    *tally = (struct tally){.period = period,
                            .context = context,
                            .rows = {.element_size = sizeof(struct tally_row),
                                     .compare = compare_rows,
                                     .join = join_rows}};
}

/* The empty row of the period that a point is in. */
static bool find_row(const struct tally *tally, struct point point, struct tally_row *row,
                     struct problem *problem)
{
    if (is_short(tally->period))
        point_give_time(&point);
    point.time_only = point.time_only && is_short(tally->period);
    if (!is_short(tally->period))
        point.wall = bounds_around(&point, tally->period).start.whole;
    if (!(is_short(tally->period) ? point_round(&point, tally->period, ROUND_DOWN, problem)
                                  : point_set_precision(&point, UNIT_DAY, 0, problem)))
        return false;
    *row = (struct tally_row){
        .start = {point.wall - point.offset, point.nanosecond, point.offset, point.zone,
                  is_short(tally->period) ? UNIT_SECOND : UNIT_DAY, point.digits, point.offset_kind,
                  point.time_only, false, point.calendar}};
    if (!is_short(tally->period) || !point_is_floating(&point))
        return true;
    const struct zone *zone = local_zone(tally->context, problem);
    if (!zone)
        return false;
    row->start.instant = zone_first_instant(zone, point.wall);
    row->start.offset = (int32_t)(point.wall - row->start.instant);
    row->is_skipped = zone_offset_at(zone, row->start.instant) != row->start.offset;
    return true;
}

bool tally_add_new(struct tally *tally, const struct moment *moment, struct problem *problem)
{
    const struct point point = point_of_moment(moment);
    struct tally_row found;
    if (!find_row(tally, point, &found, problem))
        return false;
    if (tally->rows.count == tally->rows.capacity)
        memset(tally->recent, 0, sizeof tally->recent);
    struct tally_row *row = compact_array_add(&tally->rows);
    if (!row)
        return FAIL_MEMORY(problem);
    *row = found;
    row->count = 1;
    const struct bounds bounds = bounds_around(&point, tally->period);
    memmove(tally->recent + 1, tally->recent, sizeof tally->recent - sizeof *tally->recent);
    if (tally->period.nanoseconds % BILLION == 0)
        tally->recent[0] = (struct recent_row){*moment, bounds.start.whole, bounds.end.whole,
                                               tally->rows.count - 1};
    return true;
}

/* Moves a point to the end of its period, or to a change of its clock if that comes first. */
static void step_on(struct point *point, struct period period)
{
    const struct decimal end = bounds_around(point, period).end;
    const bool follows_zone = point->zone && !point_is_date(point);
    const int64_t change =
        follows_zone ? zone_period_at(point->zone, point_seconds(point).whole).end : INT64_MAX;
    const int64_t instant = end.whole - point->offset;
    point->nanosecond = instant < change ? end.billionths : 0;
    point->wall = end.whole;
    if (follows_zone)
        point_set_instant(point, instant < change ? instant : change);
}

/* The next period on the row's own clock. One that the clock skips whole is left out. */
static bool find_row_after(const struct tally *tally, const struct tally_row *row,
                           struct tally_row *next)
{
    struct problem problem = {.probing = true};
    struct point point = point_of_moment(&row->start);
    for (;;) {
        step_on(&point, tally->period);
        if (!find_row(tally, point, next, &problem))
            return false;
        const int64_t end = next->is_skipped ? bounds_around(&point, tally->period).end.whole : 0;
        if (compare_rows(next, row) > 0 &&
            (!next->is_skipped ||
             zone_first_instant(local_zone_if_any(tally->context), end) > next->start.instant))
            return true;
    }
}

bool tally_next(const struct tally *tally, struct tally_walk *walk, bool skips_empty)
{
    if (walk->next == tally->rows.count)
        return false;
    const struct tally_row *counted = compact_array_at(&tally->rows, walk->next);
    struct tally_row empty;
    const bool has_empty = walk->next > 0 && !skips_empty &&
                           find_row_after(tally, &walk->row, &empty) &&
                           compare_rows(&empty, counted) < 0;
    walk->row = has_empty ? empty : *counted;
    walk->next += !has_empty;
    return true;
}

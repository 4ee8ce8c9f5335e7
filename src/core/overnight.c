#include "core/overnight.h"

/* Sets the wall clock, and the offset that a zone has for it. */
static bool set_wall(struct point *point, int64_t wall, const struct context *context,
                     struct problem *problem)
{
    point->wall = wall;
    return point_check_range(point, problem) && (!point->zone || point_is_date(point) ||
                                                 point_find_offset(point, context->dst, problem));
}

/* The start's wall time on the clock of the end. */
static int64_t wall_beside(const struct point *start, const struct point *end)
{
    struct point like = *end;
    if (start->offset_kind == OFFSET_NONE || point_is_date(start) || point_is_floating(end))
        return start->wall;
    point_set_instant(&like, point_seconds(start).whole);
    return like.wall;
}

bool end_overnight(const struct point *start, struct point *end, const struct context *context,
                   struct problem *problem)
{
    int order;
    /* The clock change that skipped this time may be on another day than the end turns out to be.
     */
    int64_t wall = end->wall - (int64_t)end->skipped_minutes * SECONDS_PER_MINUTE;
    if (end->time_only) {
        if (point_is_floating(end) && !point_is_date(start)) {
            end->zone = start->zone;
            end->offset = start->offset;
            end->offset_kind = start->offset_kind;
        }
        wall = seconds_from_day(seconds_to_day(wall_beside(start, end)) + end->end_of_day) +
               seconds_into_day(wall);
        end->time_only = start->time_only;
        end->has_no_date = start->has_no_date;
        end->end_of_day = end->end_of_day && end->time_only;
        const struct context lenient = context_lenient(context);
        if (!set_wall(end, wall, &lenient, problem))
            return false;
    }
    if (!point_compare(start, end, context, &order, problem))
        return false;
    const int64_t start_wall =
        wall_beside(start, end) - (int64_t)start->skipped_minutes * SECONDS_PER_MINUTE;
    if (end->skipped_minutes != 0 || start->skipped_minutes != 0 ? wall >= start_wall : order <= 0)
        return true;
    return set_wall(end, wall + SECONDS_PER_DAY, context, problem) &&
           point_compare(start, end, context, &order, problem) &&
           (order <= 0 ||
            FAIL(problem, PROBLEM_INVALID,
                 "the end is over a day before the start, which --overnight cannot mend"));
}

#include "core/bound.h"

struct bound bound_to_period_end(const struct point *at)
{
    struct bound bound = {*at, BACKWARD, false};
    bound.at.doubts &= (doubt_set)~DOUBT_PERIOD_END;
    if (point_is_date(at))
        bound.at.wall = seconds_from_day(point_period_end(at));
    else if (at->digits == 0 && !at->leap_second)
        point_set_instant(&bound.at, point_seconds(at).whole + unit_seconds(at->precision));
    else
        bound.inclusive = true;
    return bound;
}

struct bound bound_beside(const struct point *at, enum direction side, bool inclusive)
{
    const bool needs_period_end = at->precision <= UNIT_HOUR && inclusive == (side == BACKWARD);
    if (needs_period_end)
        return (struct bound){bound_to_period_end(at).at, side, !inclusive};
    return (struct bound){*at, side, inclusive};
}

bool bound_admits(const struct bound *bound, const struct point *point,
                  const struct context *context, bool *admits, struct problem *problem)
{
    int order;
    if (point_is_date(&bound->at))
        order = point_compare_walls(point, &bound->at);
    else if (!point_compare(point, &bound->at, context, &order, problem))
        return false;
    *admits = order == 0 ? bound->inclusive : order == bound->side;
    return true;
}

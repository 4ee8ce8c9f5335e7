/* Each stretch of time with one offset is measured on the wall clock, and their lengths added. */
#include "core/working_time.h"

#include "core/add.h"
#include "core/difference.h"

/* A point's clock, with the hours and days that are worked by it. */
struct timecard {
    const struct working_hours *hours;
    struct workdays days;
    const struct zone *zone; /* NULL for a fixed offset */
    int32_t offset;
};

static struct timecard timecard_of(const struct point *point, bool has_dates,
                                   const struct context *context)
{
    const struct workdays every_day = {EVERY_WEEKDAY, NULL, context->calendar};
    return (struct timecard){context->hours, has_dates ? context->workdays : every_day,
                             point->zone && point->zone->interval_count > 1 ? point->zone : NULL,
                             point->offset};
}

/* What lies one way from an instant until the offset changes. */
struct stretch {
    int32_t offset;
    struct decimal edge;
};

static struct stretch stretch_from(const struct timecard *card, struct decimal instant,
                                   enum direction way)
{
    if (!card->zone)
        return (struct stretch){card->offset, decimal_of(way * ZONE_FOREVER)};
    const struct zone_period period =
        zone_period_at(card->zone, instant.whole - (way == BACKWARD && instant.billionths == 0));
    return (struct stretch){period.offset, decimal_of(way == FORWARD ? period.end : period.start)};
}

static struct decimal worked_at_offset(const struct timecard *card, int32_t offset,
                                       struct decimal start, struct decimal end)
{
    start.whole += offset;
    end.whole += offset;
    return working_wall_between(card->hours, &card->days, start, end);
}

/* A point with only an offset does not tell when the clock of the office changes, or where it is.
 */
static void doubt_clock(const struct point *start, const struct point *end,
                        const struct context *context)
{
    if (start->offset_kind == OFFSET_NONE || start->is_local ||
        (start->zone && start->zone != &zone_utc))
        return;
    const bool is_elsewhere =
        context->input_zone &&
        zone_offset_at(context->input_zone, point_seconds(start).whole) != start->offset;
    if (is_elsewhere || (end->offset_kind != OFFSET_NONE && end->offset != start->offset))
        note(context->notes,
             "the working hours are taken at the offset of the start; for those of an "
             "office, give its zone with -z, as in -z Europe/Paris");
}

bool working_time_between(struct point start, struct point end, const struct context *context,
                          struct decimal *seconds, struct problem *problem)
{
    doubt_clock(&start, &end, context);
    if (!points_align(&start, &end, context, problem))
        return false;
    point_give_time(&start);
    point_give_time(&end);
    const struct timecard card = timecard_of(&start, !start.time_only || !end.time_only, context);
    const struct decimal goal = point_seconds(&end);
    struct decimal at = point_seconds(&start);
    const enum direction way = decimal_compare(goal, at) < 0 ? BACKWARD : FORWARD;
    for (*seconds = decimal_of(0); decimal_compare(at, goal) != 0;) {
        const struct stretch stretch = stretch_from(&card, at, way);
        const struct decimal next =
            decimal_compare(goal, stretch.edge) == way ? stretch.edge : goal;
        *seconds = decimal_add(*seconds, worked_at_offset(&card, stretch.offset, at, next));
        at = next;
    }
    workdays_check_cover(&card.days, seconds_to_day((way == FORWARD ? end : start).wall - 1),
                         context->notes);
    return true;
}

/* Where the working seconds lead if the offset never changes. */
static bool add_at_offset(const struct timecard *card, int32_t offset, struct decimal *instant,
                          struct decimal seconds)
{
    instant->whole += offset;
    const bool is_in_range = working_wall_add(card->hours, &card->days, instant, seconds);
    instant->whole -= offset;
    return is_in_range;
}

static bool add_across_changes(const struct timecard *card, struct decimal *instant,
                               struct decimal seconds)
{
    const enum direction way = seconds.whole < 0 ? BACKWARD : FORWARD;
    struct stretch stretch = stretch_from(card, *instant, way);
    struct decimal at = *instant;
    /* This first try also shows that there is a result, so the loop below is sure to end. */
    if (!add_at_offset(card, stretch.offset, instant, seconds))
        return false;
    if (decimal_compare(*instant, stretch.edge) != way)
        return true;
    while (seconds_in_range(card->days.calendar, stretch.edge.whole)) {
        const struct decimal worked = worked_at_offset(card, stretch.offset, at, stretch.edge);
        if (decimal_compare(seconds, worked) != way)
            break;
        seconds = decimal_subtract(seconds, worked);
        at = stretch.edge;
        stretch = stretch_from(card, at, way);
    }
    *instant = at;
    return add_at_offset(card, stretch.offset, instant, seconds);
}

bool working_time_add(struct point *point, struct decimal seconds, const struct context *context,
                      struct problem *problem)
{
    if (decimal_is_zero(seconds))
        return true;
    doubt_clock(point, point, context);
    point_give_time(point);
    const struct timecard card = timecard_of(point, !point->time_only, context);
    struct decimal instant = point_seconds(point);
    if (!add_across_changes(&card, &instant, seconds))
        return refuse_range(point->calendar, problem);
    point_set_instant(point, instant.whole);
    point->nanosecond = instant.billionths;
    point->leap_second = point->end_of_day = point->fold = false;
    point_refine(point, point->precision);
    doubt_clock(point, point, context);
    workdays_check_cover(&card.days, point_day(point), context->notes);
    return point_check_range(point, problem);
}

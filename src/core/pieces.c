#include "core/pieces.h"

#include "core/add.h"
#include "core/difference.h"

static int compare_cuts(const struct point *a, const struct point *b)
{
    return decimal_compare(point_seconds(a), point_seconds(b));
}

static enum unit unit_of_period(struct period period)
{
    if (period.months != 0)
        return period.months == 12 ? UNIT_YEAR : UNIT_MONTH;
    return period.days == 7 ? UNIT_WEEK : period.days == 1 ? UNIT_DAY : UNIT_SECOND;
}

/* Weeks start on other days than months do. */
static enum unit common_precision(enum unit a, enum unit b)
{
    const enum unit finer = a > b ? a : b;
    return finer > UNIT_DAY ? UNIT_SECOND : finer == UNIT_WEEK && a != b ? UNIT_DAY : finer;
}

/* Gives a cut the clock, the precision and the notation of the start. */
static struct point like_start(const struct pieces *pieces, struct point cut)
{
    if (!point_is_date(&pieces->start))
        point_give_time(&cut);
    struct point like = pieces->start;
    like.wall = cut.wall;
    like.nanosecond = cut.nanosecond;
    like.offset = cut.offset;
    like.leap_second = cut.leap_second;
    like.end_of_day = cut.end_of_day;
    return like;
}

bool pieces_of(struct pieces *pieces, struct value interval, const struct cutting *cutting,
               const struct selection *selection, const struct context *context,
               struct problem *problem)
{
    if (!interval_fill(&interval, context, problem) ||
        !points_align(&interval.start, &interval.end, context, problem))
        return false;
    *pieces = (struct pieces){*cutting, .selection = selection, .context = context, .way = FORWARD,
                              .start = interval.start};
    const struct value repeat = {VALUE_REPEAT, SHAPE_START_DURATION, interval.start,
                                 .count = ENDLESS, .duration = cutting->duration};
    if (!cutting->is_by_period && !series_of(&repeat, NULL, context, &pieces->series, problem))
        return false;
    struct point *start = &pieces->start;
    const struct point *end = &interval.end;
    const enum unit precision = common_precision(
        common_precision(start->precision, end->precision),
        cutting->is_by_period ? unit_of_period(cutting->period) : pieces->series.step.precision);
    if (precision == UNIT_SECOND)
        point_give_time(start);
    start->precision = precision;
    start->is_quarter = start->is_quarter && end->is_quarter && precision == UNIT_MONTH &&
                        (cutting->period.months + pieces->series.step.months.whole) % 3 == 0;
    start->digits = start->digits > end->digits ? start->digits : end->digits;
    if (pieces->series.origin.digits > start->digits)
        start->digits = pieces->series.origin.digits;
    pieces->end = like_start(pieces, *end);
    pieces->at = *start;
    return compare_cuts(start, &pieces->end) < 0 ||
           FAIL(problem, PROBLEM_INVALID, "the interval is empty, since its end is excluded");
}

/* Each of the next three finds the nearest cut one way from pieces->at. It may lie past an end. */

static bool cut_by_duration(struct pieces *pieces, struct point *cut, struct problem *problem)
{
    const struct context *context = pieces->context;
    const struct bound later = {pieces->at, FORWARD, pieces->way == BACKWARD};
    const struct bound earlier = {pieces->at, BACKWARD, false};
    struct problem past_range = {.probing = true};
    /* Going back, the index may be anywhere at first, so it is first brought up to the cut. */
    if (!series_seek(&pieces->series, &pieces->index, FORWARD, &later, context, problem) ||
        (pieces->way == BACKWARD &&
         !series_seek(&pieces->series, &pieces->index, BACKWARD, &earlier, context, problem)))
        return false;
    const struct context lenient = context_lenient(context);
    if (!series_at(&pieces->series, pieces->index, &lenient, cut, &past_range))
        *cut = pieces->end;
    return true;
}

/* A day starts at its first instant, even if a clock change brings its midnight twice. */
static struct point cut_by_long_period(const struct pieces *pieces)
{
    const bool is_forward = pieces->way == FORWARD;
    struct point date = point_of_day(pieces->at.calendar, point_day(&pieces->at) - pieces->way);
    date.zone = pieces->at.zone;
    date.offset = date.zone ? 0 : pieces->at.offset;
    date.offset_kind = date.zone ? OFFSET_NONE : pieces->at.offset_kind;
    for (;;) {
        const struct bounds bounds = bounds_around(&date, pieces->cutting.period);
        date.wall = is_forward ? bounds.end.whole : bounds.start.whole;
        const struct point cut = like_start(pieces, date);
        if (compare_cuts(&cut, &pieces->at) == pieces->way)
            return cut;
        date.wall -= is_forward ? 0 : SECONDS_PER_DAY;
    }
}

/* Whether the clock jumps onto the start of a period, or over one. */
static bool change_starts_period(const struct zone *zone, int64_t change, int64_t length)
{
    const int64_t after = change + zone_offset_at(zone, change);
    const int64_t start = after - floor_modulo(after, length);
    return start == after || start >= change + zone_offset_at(zone, change - 1);
}

static struct point cut_by_short_period(const struct pieces *pieces)
{
    const bool is_forward = pieces->way == FORWARD;
    const int64_t length = pieces->cutting.period.nanoseconds / BILLION;
    struct point cut = pieces->at;
    int64_t instant = point_seconds(&cut).whole - (!is_forward && cut.nanosecond == 0);
    for (;;) {
        const struct zone_period steady = cut.zone ? zone_period_at(cut.zone, instant)
                                                   : (struct zone_period){.start = -ZONE_FOREVER,
                                                                          .end = ZONE_FOREVER,
                                                                          .offset = cut.offset};
        const int64_t change = is_forward ? steady.end : steady.start;
        instant += (is_forward ? length : 0) - floor_modulo(instant + steady.offset, length);
        if (!cut.zone || (instant >= steady.start && instant < steady.end))
            break;
        instant = change;
        if (change_starts_period(cut.zone, change, length))
            break;
        instant -= !is_forward;
    }
    point_set_instant(&cut, instant);
    cut.nanosecond = 0;
    cut.leap_second = cut.end_of_day = false;
    return cut;
}

static bool advance(struct pieces *pieces, struct problem *problem)
{
    const struct point *limit = pieces->way == FORWARD ? &pieces->end : &pieces->start;
    struct point cut;
    if (pieces->cutting.is_by_period)
        cut = pieces->cutting.period.nanoseconds != 0 ? cut_by_short_period(pieces)
                                                      : cut_by_long_period(pieces);
    else if (!cut_by_duration(pieces, &cut, problem))
        return false;
    cut = like_start(pieces, cut);
    pieces->at = compare_cuts(limit, &cut) == pieces->way ? cut : *limit;
    return true;
}

enum walk_result pieces_next(struct pieces *pieces, struct point *start, struct problem *problem)
{
    const bool is_forward = pieces->way == FORWARD;
    struct skip_hint skip_hint = {.way = pieces->way};
    for (int32_t skips = 0; skips < SKIP_LIMIT; skips++) {
        const struct point from = pieces->at;
        bool selected;
        if (skip_hint.hopeless ||
            compare_cuts(&from, is_forward ? &pieces->end : &pieces->start) == 0)
            return WALK_ENDED;
        if (!advance(pieces, problem))
            return WALK_FAILED;
        *start = is_forward ? from : pieces->at;
        pieces->last_end = is_forward ? pieces->at : from;
        if (!selection_test(pieces->selection, start, pieces->context, &selected, &skip_hint,
                            problem))
            return WALK_FAILED;
        if (selected)
            return WALK_FOUND;
    }
    problem_set(problem, PROBLEM_UNRESOLVED,
                "gave up after %d pieces in a row that were not selected; split a shorter interval",
                SKIP_LIMIT);
    return WALK_FAILED;
}

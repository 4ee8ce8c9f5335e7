#include "core/walk.h"

#include "core/add.h"

struct walk walk_from_origin(const struct series *series, const struct selection *selection,
                             const struct context *context)
{
    return (struct walk){
        .series = *series, .selection = selection, .context = context, .way = FORWARD};
}

static enum direction way_in_time(const struct walk *walk)
{
    return walk->way == series_direction(&walk->series) ? FORWARD : BACKWARD;
}

/*
 * If the condition ends the walk at some point, gives the bound that admits all that lies beyond
 * it.
 */
static bool find_far_side(const struct walk *walk, const struct condition *condition,
                          struct bound *beyond)
{
    const enum direction way = way_in_time(walk);
    if (condition->type == CONDITION_BOUND) {
        *beyond = (struct bound){condition->bound.at, way, !condition->bound.inclusive};
        return condition->bound.side != way;
    }
    if (condition->type != CONDITION_SERIES)
        return false;

    const struct series *series = &condition->series;
    const bool same_way = series_direction(series) == way;
    if (same_way && series->count == ENDLESS)
        return false;
    const struct context lenient = context_lenient(walk->context);
    struct problem past_range = {0};
    struct point last;
    if (!series_at(series, index_of_count(same_way ? series->count : 0), &lenient, &last,
                   &past_range))
        return false;
    *beyond = bound_beside(&last, way, false);
    return true;
}

static bool selection_has_far_side(const struct walk *walk)
{
    struct bound beyond;
    for (size_t i = 0; i < walk->selection->count; i++)
        if (find_far_side(walk, &walk->selection->conditions[i], &beyond))
            return true;
    return false;
}

bool walk_is_bounded(const struct walk *walk)
{
    return walk->series.count != ENDLESS || selection_has_far_side(walk);
}

/*
 * After start, the selection repeats itself with this period, so a search that finds nothing in one
 * period can stop.
 */
struct rhythm {
    enum direction way;
    int64_t start;
    int64_t period; /* 0 if too long to count */
};

static void rhythm_starts_past(struct rhythm *rhythm, int64_t wall)
{
    if (rhythm->way * wall > rhythm->way * rhythm->start)
        rhythm->start = wall;
}

static void rhythm_add_zone(struct rhythm *rhythm, const struct zone *zone)
{
    if (zone && zone->interval_count > 1) {
        rhythm->period = common_period(rhythm->period, SECONDS_PER_CYCLE);
        rhythm_starts_past(rhythm, zone->intervals[1].start);
        rhythm_starts_past(rhythm, zone->intervals[zone->interval_count - 1].start);
    }
}

static void rhythm_add_series(struct rhythm *rhythm, const struct series *series,
                              const struct zone *local)
{
    rhythm_starts_past(rhythm, series->origin.wall);
    rhythm->period = common_period(rhythm->period, series_period(series));
    rhythm_add_zone(rhythm, point_is_floating(&series->origin) ? local : series->origin.zone);
}

/* A schedule with an end does not repeat, but it reports by itself when it has no run left. */
static void rhythm_add_schedule(struct rhythm *rhythm, const struct schedule *schedule)
{
    if (rhythm->way == FORWARD)
        rhythm_starts_past(rhythm, schedule->start);
    rhythm->period =
        schedule_has_end(schedule) ? 0 : common_period(rhythm->period, schedule_cycle(schedule));
    rhythm_add_zone(rhythm, schedule->zone);
}

/* The wall time by which, if nothing from here on was selected, nothing ever will be. */
static int64_t horizon_from(const struct walk *walk, const struct point *here)
{
    const struct context *context = walk->context;
    struct rhythm rhythm = {way_in_time(walk), here->wall, 1};
    rhythm_add_series(&rhythm, &walk->series, local_zone_if_any(context));
    for (size_t i = 0; i < walk->selection->count; i++) {
        const struct condition *condition = &walk->selection->conditions[i];
        if (condition->type == CONDITION_SERIES) {
            rhythm_add_series(&rhythm, &condition->series, local_zone_if_any(context));
        } else if (condition->type == CONDITION_SCHEDULE) {
            rhythm_add_schedule(&rhythm, condition->in_schedule.schedule);
        } else if (condition->type == CONDITION_DAYS) {
            const day_number day =
                day_past_holidays(point_day(here), rhythm.way, &context->workdays);
            rhythm_starts_past(&rhythm, seconds_from_day(day + 31 * rhythm.way));
            rhythm.period = common_period(rhythm.period, seconds_per_cycle(context->calendar));
        } else if (condition->type == CONDITION_CLOCK) {
            rhythm.period = common_period(rhythm.period, SECONDS_PER_DAY);
        } else if (condition->type == CONDITION_GAP) {
            rhythm_starts_past(&rhythm, condition->gap[rhythm.way == FORWARD].at.wall);
        } else if (condition->bound.side == rhythm.way) {
            rhythm_starts_past(&rhythm, condition->bound.at.wall);
        }
    }
    /* Two days cover any difference between the clocks that were compared. */
    const int64_t length = rhythm.period ? rhythm.period + seconds_from_day(2) : DECIMAL_LIMIT;
    return rhythm.start + rhythm.way * length;
}

enum walk_result walk_give_up(struct problem *problem)
{
    problem_set(problem, PROBLEM_UNRESOLVED,
                "gave up after %d occurrences in a row that were not selected; "
                "bound the search with --from and --until",
                SKIP_LIMIT);
    return WALK_FAILED;
}

/* Leaves walk->index at the next selected occurrence. */
NEVER_INLINE static enum walk_result find_selected(struct walk *walk, struct problem *problem)
{
    const struct context lenient = context_lenient(walk->context);
    struct skip_hint skip_hint = {.way = way_in_time(walk)};
    int64_t horizon = 0;
    for (int32_t skips = 0; skips < SKIP_LIMIT; skips++) {
        struct point occurrence;
        bool selected;
        if (!series_has(&walk->series, walk->index))
            return WALK_ENDED;
        if (!series_at(&walk->series, walk->index, &lenient, &occurrence, problem))
            return skips > 0 || selection_has_far_side(walk) ? WALK_ENDED : WALK_FAILED;
        if (!selection_test(walk->selection, &occurrence, &lenient, &selected, &skip_hint, problem))
            return WALK_FAILED;
        if (selected)
            return WALK_FOUND;

        if (skips == 0)
            horizon = horizon_from(walk, &occurrence);
        if (skip_hint.hopeless || skip_hint.way * occurrence.wall > skip_hint.way * horizon)
            return WALK_ENDED;
        walk->index = index_next(walk->index, walk->way);
        if (!series_seek(&walk->series, &walk->index, walk->way, &skip_hint.resume, &lenient,
                         problem))
            return WALK_FAILED;
    }
    return walk_give_up(problem);
}

/* Elapsed time adds up exactly; months clamp, and days in a zone may fall in a gap. */
static bool steps_add_up(const struct series *series)
{
    const struct step *step = &series->step;
    return decimal_is_zero(step->months) && (step->days == 0 || !series->origin.zone);
}

enum walk_result walk_next(struct walk *walk, struct point *occurrence, struct problem *problem)
{
    const struct series *series = &walk->series;
    if (walk->selection->count > 0) {
        const enum walk_result result = find_selected(walk, problem);
        if (result != WALK_FOUND)
            return result;
    } else if (!series_has(series, walk->index)) {
        return WALK_ENDED;
    }
    if (walk->can_step_on) {
        if (!point_add(&walk->last, &series->step, walk->context, problem))
            return WALK_FAILED;
    } else if (series_at(series, walk->index, walk->context, &walk->last, problem)) {
        walk->can_step_on =
            walk->way == FORWARD && walk->selection->count == 0 && steps_add_up(series);
    } else {
        return WALK_FAILED;
    }
    walk->index = index_next(walk->index, walk->way);
    *occurrence = walk->last;
    return WALK_FOUND;
}

bool walk_to_end(struct walk *walk, struct problem *problem)
{
    if (walk->way == BACKWARD) {
        walk->index = index_next(decimal_of(0), BACKWARD);
        return true;
    }
    bool has_end = walk->series.count != ENDLESS;
    series_index end = index_of_count(has_end ? walk->series.count : 0);
    for (size_t i = 0; i < walk->selection->count; i++) {
        struct bound beyond;
        series_index index = walk->index;
        if (!find_far_side(walk, &walk->selection->conditions[i], &beyond))
            continue;
        if (!series_seek(&walk->series, &index, walk->way, &beyond, walk->context, problem))
            return false;
        if (!has_end || decimal_compare(index, end) < 0)
            end = index;
        has_end = true;
    }
    walk->index = end;
    return true;
}

void walk_turn(struct walk *walk)
{
    walk->way = opposite(walk->way);
    walk->can_step_on = false;
    walk->index = index_next(walk->index, walk->way);
}

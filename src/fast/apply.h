/*
 * The second stage of a batch: moves the points into zones and applies the command. The commonest
 * commands work on the arrays directly, and the others get one value at a time.
 */
#ifndef ISODATE_FAST_APPLY_H
#define ISODATE_FAST_APPLY_H

#include "fast/batch.h"

#include <string.h>

static ALWAYS_INLINE bool is_floating_time(int32_t flags)
{
    return (flags & FLAGS_KIND) == 0 && (flags & FLAGS_PRECISION) > UNIT_DAY;
}

/*
 * Whether a batch has dates, or times without seconds, which the array code cannot always handle.
 */
struct survey {
    bool has_dates, has_coarse_times;
};

static ALWAYS_INLINE struct survey survey_of(const struct batch *batch)
{
    uint32_t precisions = 0;
    for (size_t i = 0; i < batch->count; i++)
        precisions |= 1U << (batch->points.flags[i] & FLAGS_PRECISION);
    return (struct survey){(precisions & 1U << UNIT_DAY) != 0,
                           (precisions & (1U << UNIT_HOUR | 1U << UNIT_MINUTE)) != 0};
}

/*
 * Gives each time without an offset that of the local zone. The batch ends at the first that is
 * skipped or repeated, which is left to the general code.
 */
static ALWAYS_INLINE void resolve_floating_times(struct batch *batch, const struct job *job)
{
    struct point_arrays *points = &batch->points;
    const struct zone *local = local_zone_if_any(&job->context);
    const int32_t kind = (local && local->is_utc ? OFFSET_Z : OFFSET_NUMBER) << FLAGS_KIND_SHIFT;
    if (local && local->interval_count == 1 && !local->has_unknown_time) {
        for (size_t i = 0; i < batch->count; i += NUMBERS_PER_LANE) {
            const numbers is_floating = ((NUMBERS(points->flags, i) & FLAGS_KIND) == 0) &
                                        ((NUMBERS(points->flags, i) & FLAGS_PRECISION) > UNIT_DAY);
            NUMBERS(points->offsets, i) |= is_floating & local->intervals[0].offset;
            NUMBERS(points->flags, i) |= is_floating & kind;
        }
        return;
    }
    for (size_t i = 0; i < batch->count; i++) {
        if (!is_floating_time(points->flags[i]))
            continue;
        const struct offset_interval *interval =
            local && !local->has_unknown_time
                ? zone_steady_interval(local, wall_of_point(points, i), 0)
                : NULL;
        if (!interval) {
            batch_cut(batch, i);
            break;
        }
        points->offsets[i] = interval->offset;
        points->flags[i] |= kind;
    }
}

static void move_points(struct batch *batch, const struct job *job, const struct zone *zone)
{
    if (!batch->has_values && (batch->needs & NEEDS_LOCAL_ZONE))
        resolve_floating_times(batch, job);
    points_move(&batch->points, batch->count, zone);
    batch->zone = zone;
}

/*
 * Whether every offset stays fixed: no value is in a zone with clock changes, or is moved into one.
 */
static bool keeps_offsets(const struct batch *batch, const struct job *job)
{
    for (size_t i = 0; (batch->needs & NEEDS_SECOND_LOOK) && i < batch->count; i++)
        if (batch->matches[i].parse_template->zone >= ZONE_BY_WALL_TIME)
            return false;
    return !job->to_zone || job->to_zone->interval_count == 1;
}

static bool can_add(const struct batch *batch, const struct job *job)
{
    const struct step *step = job->stage.hints.step;
    if (!step || !step_suits_points(step) || job->context.overflow != OVERFLOW_CLAMP ||
        job->context.counts_leap_seconds || !keeps_offsets(batch, job))
        return false;
    const struct survey survey = survey_of(batch);
    const day_number first = day_from_ymd(job->context.calendar, 400, 1, 1);
    const day_number last = day_from_ymd(job->context.calendar, 9600, 1, 1);
    uint32_t is_far = 0;
    for (size_t i = 0; i < batch->count; i++)
        is_far |= (uint32_t)(batch->points.days[i] - first) > (uint32_t)(last - first);
    return !is_far &&
           !((survey.has_dates || survey.has_coarse_times) &&
             (step->precision > UNIT_DAY || step->seconds.whole != 0)) &&
           !(survey.has_coarse_times && job->to_zone);
}

static bool can_round(const struct batch *batch, const struct job *job)
{
    const struct period *period = job->stage.hints.period;
    if (!period || period->months != 0 || period->days > 1 || period->nanoseconds % BILLION != 0 ||
        !keeps_offsets(batch, job))
        return false;
    const struct survey survey = survey_of(batch);
    return !survey.has_dates && !survey.has_coarse_times;
}

static void round_points(struct batch *batch, const struct apply_hints *hints)
{
    struct point_arrays *points = &batch->points;
    const uint32_t period =
        hints->period->days ? SECONDS_PER_DAY : (uint32_t)(hints->period->nanoseconds / BILLION);
    /* Multiplying by this divides by the period, exactly for any second of a day. */
    const uint64_t inverse = ((uint64_t)1 << 40) / period + 1;
    /* In half seconds, how far into its period a time must be to go up. */
    const uint32_t threshold = hints->rounding == ROUND_NEAREST ? period
                               : hints->rounding == ROUND_UP    ? 1
                                                                : UINT32_MAX;
    const int32_t half = hints->rounding == ROUND_NEAREST ? BILLION / 2 : 1;
    for (size_t i = 0; i < batch->count; i++) {
        const uint32_t start = period * (uint32_t)((uint32_t)points->seconds[i] * inverse >> 40);
        const uint32_t into =
            2 * ((uint32_t)points->seconds[i] - start) + (points->nanoseconds[i] >= half);
        points->seconds[i] = (int32_t)(start + period * (into >= threshold));
        points->nanoseconds[i] = 0;
        points->flags[i] &= ~FLAGS_DIGITS;
    }
    for (size_t i = 0; i < batch->count; i += NUMBERS_PER_LANE)
        points_carry(points, i);
}

/*
 * Whether the job is diff -t seconds between two points of one kind. That is one subtraction, which
 * the writer does.
 */
static bool only_subtracts(const struct job *job)
{
    const struct point *origin = job->stage.hints.origin;
    const struct form *form = job->style.form;
    return origin && !origin->is_now && !origin->leap_second && !job->context.counts_leap_seconds &&
           !job->sink->has_objects && (point_is_floating(origin) || !point_is_date(origin)) &&
           form && strcmp(form->name, "seconds") == 0 && !job->style.has_precision &&
           !job->result_zone &&
           !(point_is_floating(origin) && (job->state->open_doubts & DOUBT_CLOCK_CHANGE));
}

/* The result of each pair takes the place of its second value. */
static void apply_to_pairs(struct batch *batch, struct run *run)
{
    for (size_t i = 1; i < batch->count; i += 2) {
        struct value *pair = batch_value(batch, i);
        pair->end = pair->start;
        pair->start = batch_value(batch, i - 1)->start;
        pair->type = VALUE_INTERVAL;
        pair->shape = SHAPE_START_END;
        if (job_apply(run->job, pair, &run->problem) != OUTCOME_RESULT)
            batch_cut(batch, i);
    }
    memset(batch->points.flags, 0, sizeof batch->points.flags);
    batch->has_values = true;
}

static void apply_to_batch(struct batch *batch, struct run *run)
{
    const struct job *job = run->job;
    if (job->table.is_pair) {
        apply_to_pairs(batch, run);
        return;
    }
    const bool adds = can_add(batch, job);
    const bool rounds = can_round(batch, job);
    if (job->stage.apply && !job->stage.hints.keeps_points && !adds && !rounds &&
        !only_subtracts(job)) {
        for (size_t i = 0; i < batch->count; i++) {
            struct value *value = batch_value(batch, i);
            if (job->stage.hints.previous)
                batch->previous[i] = *job->stage.hints.previous;
            batch->applied = i + 1;
            if (job_apply(job, value, &run->problem) != OUTCOME_RESULT ||
                (job->result_zone &&
                 !value_move(value, job->result_zone, &job->context, &run->problem)))
                batch_cut(batch, i);
        }
        batch_take_values(batch);
        return;
    }
    if (job->to_zone)
        move_points(batch, job, job->to_zone);
    if (adds)
        points_add(&batch->points, batch->count, job->stage.hints.step);
    if (rounds)
        round_points(batch, &job->stage.hints);
    if (job->result_zone)
        move_points(batch, job, job->result_zone);
}

#endif

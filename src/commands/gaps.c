#include "base/compact_array.h"
#include "cli/business.h"
#include "cli/summary.h"
#include "commands/commands.h"
#include "core/add.h"
#include "core/difference.h"
#include "core/working_time.h"
#include "run/takes.h"
#include "write/put.h"
#include "write/value.h"

#include <stdlib.h>

static const struct option_row options[] = {
    FLAG("business", 0, OPTION_BUSINESS, "measure in business days"),
    BUSINESS_HOURS_OPTION,
    END_OF_OPTIONS,
};

/* Points so close together that no gap lies among them. */
struct cluster {
    struct moment first, last;
};

struct gap_finder {
    struct step step;
    bool is_business;
    struct decimal shortest; /* the least time that the step can take */
    struct compact_array clusters;
    struct style length_style;
};

static bool is_near(const struct gap_finder *finder, const struct moment *earlier,
                    const struct moment *later)
{
    const int64_t seconds = later->instant - earlier->instant;
    return seconds < finder->shortest.whole ||
           decimal_compare(decimal_subtract((struct decimal){seconds, later->nanosecond},
                                            (struct decimal){0, earlier->nanosecond}),
                           finder->shortest) <= 0;
}

static int compare_clusters(const void *a, const void *b)
{
    return moment_compare(&((const struct cluster *)a)->first, &((const struct cluster *)b)->first);
}

static bool join_clusters(void *element, const void *next, const void *finder)
{
    struct cluster *cluster = element;
    const struct cluster *other = next;
    if (!is_near(finder, &cluster->last, &other->first))
        return false;
    cluster->last = moment_compare(&other->last, &cluster->last) > 0 ? other->last : cluster->last;
    return true;
}

static size_t add(const struct job *job, const struct moment *moments, size_t count,
                  struct problem *problem)
{
    struct gap_finder *finder = job->stage.state;
    struct cluster *last = finder->clusters.count > 0
                               ? compact_array_at(&finder->clusters, finder->clusters.count - 1)
                               : NULL;
    for (const struct moment *moment = moments; moment < moments + count; moment++) {
        if (last && moment->instant > last->first.instant && is_near(finder, &last->last, moment)) {
            if (moment_compare(moment, &last->last) > 0)
                last->last = *moment;
            continue;
        }
        last = compact_array_add(&finder->clusters);
        if (!last) {
            (void)FAIL_MEMORY(problem);
            return (size_t)(moment - moments);
        }
        *last = (struct cluster){*moment, *moment};
    }
    return count;
}

/* Two dates stay dates. Any other end gets its offset, so that time is measured as it passed. */
static struct point end_to_measure(const struct job *job, const struct moment *end,
                                   const struct moment *other)
{
    struct point point = point_of_moment(end);
    if (point.offset_kind != OFFSET_NONE && !point_is_date(&point))
        return point;
    if (point_is_date(&point) && other->precision <= UNIT_DAY)
        return point_of_day(job->context.calendar, point_day(&point));
    point_give_time(&point);
    point.zone =
        end->offset_kind != OFFSET_NONE || end->zone ? end->zone : local_zone_if_any(&job->context);
    point_set_instant(&point, end->instant);
    return point;
}

/*
 * Each of these three sets *is_gap to whether the two points of length are more than the step
 * apart. If so, it also sets the duration.
 */
typedef bool gap_measure(const struct step *step, struct value *length,
                         const struct context *context, bool *is_gap, struct problem *problem);

static bool measure_time(const struct step *step, struct value *length,
                         const struct context *context, bool *is_gap, struct problem *problem)
{
    struct point limit = length->start;
    struct problem past_range = {.probing = true};
    *is_gap = point_add(&limit, step, context, &past_range) &&
              decimal_compare(point_seconds(&length->end), point_seconds(&limit)) > 0;
    return !*is_gap || point_difference(length->start, length->end, UNIT_DAY, false, context,
                                        &length->duration, problem);
}

/* Weeks and months stay those of the calendar, and allow the business days that they have. */
static bool measure_business_days(const struct step *step, struct value *length,
                                  const struct context *context, bool *is_gap,
                                  struct problem *problem)
{
    const struct step on_calendar = {.months = step->months, .days = step->days};
    struct point limit = length->start;
    struct problem past_range = {.probing = true};
    length->shape = SHAPE_DURATION;
    if (!workdays_include(&context->workdays, point_day(&length->start)) &&
        workdays_between(&context->workdays, point_day(&length->start), point_day(&length->end)) ==
            step->workdays &&
        step->workdays > 0)
        note(context->notes,
             "a value on a day off hides the business day after it, which has none; to "
             "pass over such values add --on=business");
    if (!point_business_difference(length->start, length->end, context, &length->duration, problem))
        return false;
    *is_gap =
        !length->duration.negative && point_add(&limit, &on_calendar, context, &past_range) &&
        length->duration.amounts[UNIT_DAY].whole >
            workdays_between(&context->workdays, point_day(&length->start), point_day(&limit)) +
                step->workdays + step->seconds.whole / SECONDS_PER_DAY;
    return true;
}

static bool measure_working_time(const struct step *step, struct value *length,
                                 const struct context *context, bool *is_gap,
                                 struct problem *problem)
{
    struct decimal seconds;
    length->shape = SHAPE_DURATION;
    if (!working_time_between(length->start, length->end, context, &seconds, problem))
        return false;
    *is_gap = decimal_compare(seconds, step->seconds) > 0;
    duration_set_time(&length->duration, decimal_magnitude(seconds), UNIT_HOUR);
    return true;
}

/* Prints the span if it is longer than the step. */
static bool print_if_gap(struct run *run, const struct moment *start, const struct moment *end)
{
    const struct job *job = run->job;
    const struct gap_finder *finder = job->stage.state;
    const struct context context = context_lenient(&job->context);
    struct value length = {VALUE_DURATION, SHAPE_START_END, end_to_measure(job, start, end),
                           end_to_measure(job, end, start), .home = NULL};
    struct value gap = {VALUE_INTERVAL, SHAPE_START_END, point_of_moment(start),
                        point_of_moment(end), .home = NULL};
    gap_measure *const measure = context.hours         ? measure_working_time
                                 : finder->is_business ? measure_business_days
                                                       : measure_time;
    bool is_gap;
    if (!measure(&finder->step, &length, &context, &is_gap, &run->problem))
        return false;
    if (!is_gap)
        return true;
    /* Across a change of the clock, wall times alone would not show the length. */
    if (start->offset != end->offset && !point_is_date(&length.start)) {
        gap.start = point_is_date(&gap.start) ? gap.start : length.start;
        gap.end = point_is_date(&gap.end) ? gap.end : length.end;
    }
    char shown[VALUE_LENGTH_LIMIT];
    const char *shown_end = write_value(shown, &length, &finder->length_style, &run->problem);
    run->saw_result = true;
    /* JSON has the interval's own duration, which is not its length in business time. */
    const char *key = finder->is_business ? "business_length" : NULL;
    return shown_end &&
           emit_alone(run, gap,
                      &(struct extra){EXTRA_REMARK, key, .remark = text_between(shown, shown_end)},
                      1);
}

/* The tightest bound on a side, on the clock of the value nearest to it, which may be NULL. */
static bool find_bound(const struct job *job, enum direction side, const struct moment *near,
                       struct moment *tightest)
{
    bool found = false;
    for (size_t i = 0; i < job->state->selection.count; i++) {
        const struct condition *condition = &job->state->selection.conditions[i];
        struct problem problem = {.probing = true};
        struct moment moment;
        if (condition->type != CONDITION_BOUND || condition->bound.side != side)
            continue;
        struct point at = condition->bound.at;
        /* As an end, "now" was moved on to cover its whole second. */
        at.wall -= at.is_now && side == BACKWARD;
        if (point_is_date(&at)) {
            const struct point own = near ? point_of_moment(near) : at;
            at = (struct point){.wall = at.wall,
                                .offset = own.zone ? 0 : own.offset,
                                .zone = own.zone,
                                .calendar = at.calendar,
                                .precision = UNIT_DAY,
                                .offset_kind = own.zone ? OFFSET_NONE : own.offset_kind};
            if (!point_is_date(&own))
                point_give_time(&at);
        }
        if (moment_of_point(&at, &job->context, &moment, &problem) &&
            (!found || moment_compare(&moment, tightest) == side)) {
            *tightest = moment;
            found = true;
        }
    }
    return found;
}

static void print_gaps(struct run *run)
{
    struct gap_finder *finder = run->job->stage.state;
    compact_array_settle(&finder->clusters);
    const size_t count = finder->clusters.count;
    const struct cluster *clusters = (const void *)finder->clusters.elements;
    struct moment from, until;
    const bool has_from =
        find_bound(run->job, FORWARD, count > 0 ? &clusters[0].first : NULL, &from);
    const bool has_until =
        find_bound(run->job, BACKWARD, count > 0 ? &clusters[count - 1].last : NULL, &until);
    if (count == 0 && has_from != has_until && is_running(run))
        note(&run->job->state->notes,
             "there is no value to measure from; with both --from and --until, "
             "all that time is a gap");
    for (size_t i = 0; i <= count && is_running(run); i++) {
        const struct moment *start = i > 0 ? &clusters[i - 1].last : has_from ? &from : NULL;
        const struct moment *end = i < count ? &clusters[i].first : has_until ? &until : NULL;
        if (start && end && !print_if_gap(run, start, end))
            report_result(run, "a gap");
    }
    finish_as_grep(run);
}

static void release(void *state)
{
    free(((struct gap_finder *)state)->clusters.elements);
}

static bool read_step(const struct job *job, struct text text, struct gap_finder *finder,
                      struct problem *problem)
{
    struct step *step = &finder->step;
    struct duration duration;
    if (!job_read_length(job, text, &duration, problem) ||
        !duration_to_step(&duration, step, problem))
        return blame(problem, "DURATION", text);
    /* A day on the wall clock can be under 24 hours, so 12 hours is a safe lower bound for it. */
    const int64_t half_days = step->days + (step->months.whole > 0 ? 28 : 0);
    finder->shortest =
        half_days > 0
            ? decimal_of((half_days < INT32_MAX ? half_days : INT32_MAX) * (SECONDS_PER_DAY / 2))
            : step->seconds;
    step->workdays = finder->is_business ? duration_own_days(&duration) : 0;
    step->days -= step->workdays;
    return true;
}

/* Once the business days and their hours are known. */
static bool check_measure(const struct job *job, const struct arguments *arguments,
                          struct problem *problem)
{
    const struct gap_finder *finder = job->stage.state;
    const struct step *step = &finder->step;
    if (job->context.hours && (step->days + step->workdays > 0 || !decimal_is_zero(step->months) ||
                               step->precision == UNIT_DAY))
        return refuse_working_days("give the DURATION in hours, or use --business alone", problem);
    if (finder->is_business &&
        (step->precision > UNIT_DAY || style_shows_hours(&finder->length_style)))
        note_business_without_hours(job);
    if (!finder->is_business && last_use_among(arguments, OPTION_AT, OPTION_ON))
        note(job->context.notes,
             "--on and --at only select values, so the time between counts in full; to leave out "
             "weekends and nights, use --business or --business-hours=09:00/17:00");
    return check_working_time_style(job, &finder->length_style, problem);
}

static bool prepare(struct job *job, struct arguments *arguments, struct problem *problem)
{
    struct gap_finder *finder = job->stage.state;
    if (arguments->operand_count == 0)
        return FAIL(problem, PROBLEM_SYNTAX, "gaps needs a DURATION, such as 5m or 1d");
    finder->clusters = (struct compact_array){sizeof(struct cluster), compare_clusters,
                                              join_clusters, .context = finder};
    job->stage = (struct stage){finder, release, .add = add, .finish = print_gaps};
    /* A form is for the length or for the interval, whichever it suits. */
    finder->length_style = job->style;
    if (job->style.form && job->style.form->write_length && !job->style.pattern) {
        job->style = (struct style){
            .basic = job->style.basic, .context = &job->context, .now = job->style.now};
    } else {
        finder->length_style.form = NULL;
        finder->length_style.pattern = NULL;
    }
    finder->is_business = wants_business(arguments);
    return read_step(job, text_of(take_operand(arguments, 0)), finder, problem) &&
           set_up_summary(job, arguments, problem) && check_measure(job, arguments, problem);
}

const struct command gaps_command = {
    .name = "gaps",
    .operands = "DURATION [VALUE...]",
    .summary = "where a log fell silent, or days are missing",
    .examples = "$ isodate gaps 1d -t days -i name db-2026-03-01.sql db-2026-03-05.sql\n"
                "2026-03-01/2026-03-05\t4\n"
                "$ echo 'Mar 15 11:00:00 up' | isodate gaps -qL 15m --until=now && echo stale\n"
                "stale\n",
    .brief = "Exit status: 0 there is a gap, 1 there is none, 2 an error.\n",
    .details = "Prints each span longer than DURATION with no value in it: the interval, a tab,\n"
               "and its length. The span from --from or up to --until counts too.\n"
               "Exit status: 0 there is a gap, 1 there is none, 2 an error.\n",
    .options = options,
    .groups = {&selection_group, &business_group},
    .state_size = sizeof(struct gap_finder),
    .prepare = prepare,
};

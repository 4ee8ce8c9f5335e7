#include "cli/conditions.h"
#include "cli/layout_options.h"
#include "commands/commands.h"
#include "core/events.h"
#include "run/takes.h"
#include "write/iso.h"

#include <stdlib.h>

enum { OPTION_COUNT = OPTION_OWN, OPTION_REVERSE, OPTION_INTERVALS };

static const struct option_row options[] = {
    OPTION("count", 'n', "N|all", OPTION_COUNT, "print at most N occurrences"),
    FLAG("reverse", 0, OPTION_REVERSE, "print a bounded list last to first"),
    FLAG("intervals", 0, OPTION_INTERVALS, "print each occurrence as start/end"),
    END_OF_OPTIONS,
};

enum { UNASKED_COUNT = 10 };

struct expander {
    bool has_count, reverses, as_intervals;
    int64_t count;

    /* Of the repeat in hand. */
    int64_t left;
    bool is_cut_short, is_schedule;
    struct walk walk;
    struct series at_home; /* as it was before --zone moved it */
    bool has_home;
    struct cron schedule;
    struct events runs;
    int64_t *run_times; /* all of them, if they are reversed */
};

static series_index last_index(const struct expander *expander)
{
    return index_next(expander->walk.index, expander->walk.way == FORWARD ? BACKWARD : FORWARD);
}

/* From the occurrence that was found last to the one after it in the series. */
NEVER_INLINE static bool widen_to_interval(const struct job *job, struct value *value,
                                           struct problem *problem)
{
    struct expander *expander = job->stage.state;
    value->type = VALUE_INTERVAL;
    value->shape = SHAPE_START_END;
    value->end = value->start;
    if (expander->is_schedule) {
        struct events ahead = expander->runs;
        return events_next_of_all(&ahead, &value->end, problem) == WALK_FOUND ||
               FAIL_RANGE(problem);
    }
    return series_at(
        &expander->walk.series, index_next(last_index(expander), FORWARD), &job->context,
        series_direction(&expander->walk.series) == FORWARD ? &value->end : &value->start, problem);
}

NEVER_INLINE static enum walk_result next_of_others(const struct job *job, struct point *point,
                                                    struct problem *problem)
{
    struct expander *expander = job->stage.state;
    if (expander->is_schedule) {
        expander->runs.from =
            expander->reverses ? expander->run_times[expander->left] : expander->runs.from;
        return events_next(&expander->runs, point, problem);
    }
    const enum walk_result result = walk_next(&expander->walk, point, problem);
    struct problem unneeded = {.probing = true};
    struct point home;
    if (result == WALK_FOUND &&
        series_at(&expander->at_home, last_index(expander), &job->context, &home, &unneeded))
        note_if_zone_matters(job, point, &home);
    return result;
}

static enum outcome next(const struct job *job, struct value *value, struct problem *problem)
{
    struct expander *expander = job->stage.state;
    if (expander->left == 0) {
        problem_set(problem, PROBLEM_UNRESOLVED,
                    "the repeat has no end, so only %d are listed; use --count or %s for more",
                    UNASKED_COUNT,
                    expander->is_schedule || series_direction(&expander->walk.series) == FORWARD
                        ? "--until"
                        : "--from");
        return expander->is_cut_short ? OUTCOME_REMARK : OUTCOME_NOTHING;
    }
    expander->left--;
    value->type = VALUE_POINT;
    const enum walk_result result = expander->is_schedule || expander->has_home
                                        ? next_of_others(job, &value->start, problem)
                                        : walk_next(&expander->walk, &value->start, problem);
    if (result == WALK_ENDED)
        return OUTCOME_NOTHING;
    return outcome_of(result == WALK_FOUND &&
                      (!expander->as_intervals || widen_to_interval(job, value, problem)));
}

/* Goes to the end of the list that would be printed, and turns round. */
static bool reverse_series(struct expander *expander, struct problem *problem)
{
    if (expander->count == INT64_MAX) {
        if (!walk_to_end(&expander->walk, problem))
            return false;
    } else {
        struct walk ahead = expander->walk;
        struct point occurrence;
        enum walk_result result = WALK_FOUND;
        for (int64_t i = 0; i < expander->count &&
                            (result = walk_next(&ahead, &occurrence, problem)) == WALK_FOUND;
             i++)
            expander->walk = ahead;
        if (result == WALK_FAILED)
            return false;
    }
    walk_turn(&expander->walk);
    return true;
}

/* A schedule can only be followed forward, so its times are kept. */
static bool reverse_schedule(struct expander *expander, struct problem *problem)
{
    struct point run;
    enum walk_result result = WALK_FOUND;
    size_t capacity = 0;
    for (expander->left = 0; expander->left < expander->count &&
                             (result = events_next(&expander->runs, &run, problem)) == WALK_FOUND;
         expander->left++) {
        if ((size_t)expander->left == capacity) {
            capacity = 2 * capacity + 64;
            int64_t *larger = capacity < SIZE_MAX / sizeof *larger
                                  ? realloc(expander->run_times, capacity * sizeof *larger)
                                  : NULL;
            if (!larger)
                return FAIL_MEMORY(problem);
            expander->run_times = larger;
        }
        expander->run_times[expander->left] = point_seconds(&run).whole;
    }
    return result != WALK_FAILED;
}

static bool start_schedule(const struct job *job, const struct value *value,
                           struct problem *problem)
{
    struct expander *expander = job->stage.state;
    const struct zone *zone = local_zone(&job->context, problem);
    expander->schedule = value->schedule;
    expander->runs =
        (struct events){&expander->schedule, zone,          job->to_zone ? job->to_zone : zone,
                        &job->selection,     &job->context, 0};
    return zone && events_start(&expander->runs,
                                job->reader.now.whole + (job->reader.now.billionths > 0), problem);
}

static bool start_series(const struct job *job, const struct value *value, struct problem *problem)
{
    struct expander *expander = job->stage.state;
    struct series series;
    struct value unmoved = *value;
    struct problem unneeded = {.probing = true};
    if (!job_series_of(job, value, &series, problem))
        return false;
    expander->walk = walk_from_anchor(&series, &job->selection, &job->context);
    expander->has_home =
        job->to_zone && value->home &&
        value_move(&unmoved, value->home, &job->context, &unneeded) &&
        job_series_of(job, &unmoved, &expander->at_home, &unneeded) &&
        (expander->at_home.step.days != 0 || !decimal_is_zero(expander->at_home.step.months));
    return true;
}

static bool refuse_other(const struct value *value, struct problem *problem)
{
    char start[VALUE_LENGTH_LIMIT];
    char end[VALUE_LENGTH_LIMIT];
    if (value->type != VALUE_INTERVAL || value->shape != SHAPE_START_END)
        return value_refuse(value, "expected a repeat such as R3/2024-01-31/P1M", problem);
    *put_iso_point(start, &value->start, (struct iso_style){0}) = '\0';
    *put_iso_point(end, &value->end, (struct iso_style){0}) = '\0';
    (void)value_refuse(value, "a repeat needs a step, as in ", problem);
    problem_add(problem, "--until=%s R/%s/%s", end, start,
                point_is_date(&value->start) ? "P1D" : "PT1H");
    return false;
}

static enum outcome start(const struct job *job, struct value *value, struct problem *problem)
{
    struct expander *expander = job->stage.state;
    if (value->type != VALUE_REPEAT)
        return outcome_of(refuse_other(value, problem));
    expander->is_schedule = value->shape == SHAPE_SCHEDULE;
    if (!(expander->is_schedule ? start_schedule(job, value, problem)
                                : start_series(job, value, problem)))
        return OUTCOME_FAILED;
    const bool is_bounded = expander->is_schedule ? events_are_bounded(&expander->runs)
                                                  : walk_is_bounded(&expander->walk);
    expander->is_cut_short = !expander->has_count && !is_bounded;
    expander->left = expander->is_cut_short ? UNASKED_COUNT : expander->count;
    if (expander->reverses && expander->count == INT64_MAX && !is_bounded)
        return outcome_of(
            FAIL(problem, PROBLEM_UNRESOLVED,
                 "an endless repeat cannot be reversed; bound it with --count, --from or --until"));
    if (expander->reverses && !(expander->is_schedule ? reverse_schedule(expander, problem)
                                                      : reverse_series(expander, problem)))
        return OUTCOME_FAILED;
    return next(job, value, problem);
}

static void release(void *state)
{
    free(((struct expander *)state)->run_times);
}

static bool prepare(struct job *job, struct arguments *arguments, struct problem *problem)
{
    struct expander *expander = job->stage.state;
    const struct option_use *use = last_use(arguments, OPTION_COUNT);
    expander->has_count = use != NULL;
    expander->reverses = last_use(arguments, OPTION_REVERSE) != NULL;
    expander->as_intervals = last_use(arguments, OPTION_INTERVALS) != NULL;
    expander->count = INT64_MAX;
    job->stage.take = expand_record;
    job->stage.apply = start;
    job->stage.next = next;
    job->stage.release = release;
    return (!use || read_count_option(use, &expander->count, problem)) &&
           set_up_selection(job, arguments, problem) && require_whole_values(job, problem);
}

const struct command expand_repeat_command = {
    .name = "expand-repeat",
    .operands = "[REPEAT...]",
    .summary = "list the dates of a repeat or a crontab schedule",
    .examples = "$ isodate expand-repeat R2/2024-01-31/1mo\n"
                "2024-01-31\n"
                "2024-02-29\n"
                "$ isodate expand-repeat -i cron -n 1 '30 9 * * mon-fri'\n"
                "2026-03-16T09:30:00Z\n"
                "$ isodate expand-repeat --on=-1fri --until=2024-02 R/2024-01-01/P1D\n"
                "2024-01-26\n"
                "2024-02-23\n",
    .brief = "",
    .details = "A REPEAT is Rn/START/DURATION, Rn/START/END, Rn/DURATION/END (which counts\n"
               "back) or Rn/DURATION. Rn has n occurrences and R has no end. Each is the\n"
               "start plus a multiple of the step, so month ends do not drift. With -i cron\n"
               "it is a crontab schedule, which runs from now.\n",
    .options = options,
    .groups = {&selection_group, &business_group},
    .state_size = sizeof(struct expander),
    .prepare = prepare,
};

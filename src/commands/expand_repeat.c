#include "cli/selecting.h"
#include "commands/commands.h"
#include "core/walk.h"

enum { OPTION_COUNT = OPTION_OWN, OPTION_REVERSE, OPTION_INTERVALS };

static const struct poptOption options[] = {
    OPTION("count", 'n', "N|all", OPTION_COUNT, "print at most N occurrences"),
    FLAG("reverse", 0, OPTION_REVERSE, "print a bounded list last to first"),
    FLAG("intervals", 0, OPTION_INTERVALS, "print each occurrence as start/end"),
    POPT_TABLEEND,
};

enum { UNASKED_COUNT = 10 };

static bool has_count, reverses, as_intervals;
static int64_t count = INT64_MAX;

/* Of the repeat in hand. */
static struct walk walk;
static int64_t left;
static bool is_cut_short;

/* From the occurrence that was found last to the one after it in the series. */
NEVER_INLINE static bool widen_to_interval(const struct job *job, struct value *value,
                                           struct problem *problem)
{
    const series_index found = index_next(walk.index, walk.way == FORWARD ? BACKWARD : FORWARD);
    const bool runs_forward = series_direction(&walk.series) == FORWARD;
    value->type = VALUE_INTERVAL;
    value->shape = SHAPE_START_END;
    value->end = value->start;
    return series_at(&walk.series, index_next(found, FORWARD), &job->context,
                     runs_forward ? &value->end : &value->start, problem);
}

static enum outcome next(const struct job *job, struct value *value, struct problem *problem)
{
    if (left == 0) {
        problem_set(problem, PROBLEM_UNRESOLVED,
                    "the repeat has no end, so only %d are listed; use --count or %s for more",
                    UNASKED_COUNT,
                    series_direction(&walk.series) == FORWARD ? "--until" : "--from");
        return is_cut_short ? OUTCOME_REMARK : OUTCOME_NOTHING;
    }
    left--;
    value->type = VALUE_POINT;
    const enum walk_result result = walk_next(&walk, &value->start, problem);
    if (result == WALK_ENDED)
        return OUTCOME_NOTHING;
    return outcome_of(result == WALK_FOUND &&
                      (!as_intervals || widen_to_interval(job, value, problem)));
}

/* Goes to the end of the list that would be printed, and turns round. */
static bool reverse(bool is_bounded, struct problem *problem)
{
    if (count == INT64_MAX) {
        if (!is_bounded)
            return FAIL(
                problem, PROBLEM_UNRESOLVED,
                "an endless repeat cannot be reversed; bound it with --count, --from or --until");
        if (!walk_to_end(&walk, problem))
            return false;
    } else {
        struct walk ahead = walk;
        struct point occurrence;
        enum walk_result result = WALK_FOUND;
        for (int64_t i = 0;
             i < count && (result = walk_next(&ahead, &occurrence, problem)) == WALK_FOUND; i++)
            walk = ahead;
        if (result == WALK_FAILED)
            return false;
    }
    walk_turn(&walk);
    return true;
}

static enum outcome start(const struct job *job, struct value *value, struct problem *problem)
{
    struct series series;
    if (value->type != VALUE_REPEAT)
        return outcome_of(
            value_refuse(value, "expected a repeat such as R3/2024-01-31/P1M", problem));
    if (!job_series_of(job, value, &series, problem))
        return OUTCOME_FAILED;
    walk = walk_from_anchor(&series, &job->selection, &job->context);
    const bool is_bounded = walk_is_bounded(&walk);
    is_cut_short = !has_count && !is_bounded;
    left = is_cut_short ? UNASKED_COUNT : count;
    return !reverses || reverse(is_bounded, problem) ? next(job, value, problem) : OUTCOME_FAILED;
}

static bool prepare(struct job *job, struct problem *problem)
{
    const struct option_use *use = last_use(&job->arguments, OPTION_COUNT);
    if (use && !text_is(text_of(use->argument), "all") &&
        !read_whole_number(use->argument, &count)) {
        problem_set(problem, PROBLEM_SYNTAX, "expected all, or a number of up to 18 digits");
        return blame_option(use, problem);
    }
    has_count = use != NULL;
    reverses = last_use(&job->arguments, OPTION_REVERSE) != NULL;
    as_intervals = last_use(&job->arguments, OPTION_INTERVALS) != NULL;
    job->action = (struct action){.apply = start, .next = next};
    return set_up_selection(job, problem);
}

const struct command expand_repeat_command = {
    .name = "expand-repeat",
    .operands = "[REPEAT...]",
    .summary = "list the occurrences",
    .examples = "$ isodate expand-repeat R3/2024-01-31/P1M\n"
                "2024-01-31\n"
                "2024-02-29\n"
                "2024-03-31\n"
                "$ isodate expand-repeat --on=-1fri --until=2024-02 R/2024-01-01/P1D\n"
                "2024-01-26\n"
                "2024-02-23\n",
    .details = "A REPEAT is Rn/START/DURATION, Rn/START/END, Rn/DURATION/END (which counts\n"
               "back) or Rn/DURATION. Rn has n occurrences and R has no end. Each is the\n"
               "start plus a multiple of the step, so month ends do not drift.\n",
    .options = options,
    .groups = {&selection_group, &business_group},
    .prepare = prepare,
};

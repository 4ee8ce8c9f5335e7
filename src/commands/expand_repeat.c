#include "cli/conditions.h"

#include "cli/layout_options.h"
#include "cli/range.h"
#include "cli/unit.h"
#include "commands/commands.h"
#include "commands/expand_repeat/schedule_file.h"
#include "core/occurrences.h"
#include "core/range.h"
#include "core/rule_set.h"
#include "read/schedule/rrule.h"
#include "run/takes.h"
#include <stdio.h>

enum {
    OPTION_COUNT = OPTION_OWN,
    OPTION_PREVIOUS,
    OPTION_REVERSE,
    OPTION_INTERVALS,
    OPTION_SPLIT,
    OPTION_WITH_INPUT
};

static const struct option_row options[] = {
    OPTION("count", 'n', "N|all", OPTION_COUNT, "print at most N occurrences"),
    FLAG("previous", 0, OPTION_PREVIOUS, "list backwards from now, or from --until or --before"),
    FLAG("reverse", 0, OPTION_REVERSE, "print a bounded list last to first"),
    FLAG("intervals", 0, OPTION_INTERVALS, "print each occurrence as start/end"),
    OPTION("split", 0, "UNIT|D", OPTION_SPLIT, "cut an interval at each month, day..., or every D"),
    FLAG("with-input", 0, OPTION_WITH_INPUT, "add a tab and the line that it comes from"),
    END_OF_OPTIONS,
};

enum { UNASKED_COUNT = 10 };

struct expander {
    char no_input_cure[256];
    bool has_count, looks_back, reverses, as_intervals, splits;
    struct cutting cutting;
    int64_t count;
    struct schedule_file file;
    struct range_operands range;

    /* Of the repeat in hand. */
    int64_t left;
    bool is_cut_short;
    struct schedule schedule;
    struct rule_set rule_set; /* where the reader puts one */
    struct occurrences occurrences;
    struct series at_home; /* as it was before --zone moved it */
    bool has_home;
};

/* From the occurrence that was found last to its successor. */
NEVER_INLINE static bool widen_to_interval(const struct occurrences *occurrences,
                                           struct value *value, struct problem *problem)
{
    value->type = VALUE_INTERVAL;
    value->shape = SHAPE_START_END;
    value->end = value->start;
    return occurrences_successor(
        occurrences, occurrences_direction(occurrences) == FORWARD ? &value->end : &value->start,
        problem);
}

NEVER_INLINE static void compare_with_home(const struct job *job, const struct point *occurrence)
{
    const struct expander *expander = job->stage.state;
    struct problem unneeded = {.probing = true};
    struct point home;
    if (series_at(&expander->at_home, walk_last_index(&expander->occurrences.walk), &job->context,
                  &home, &unneeded))
        note_if_zone_matters(job, occurrence, &home);
}

static enum outcome next(const struct job *job, struct value *value, struct problem *problem)
{
    struct expander *expander = job->stage.state;
    struct occurrences *occurrences = &expander->occurrences;
    if (expander->left == 0) {
        problem_set(problem, PROBLEM_UNRESOLVED,
                    "the repeat has no end, so only %d are listed; use --count or %s for more",
                    UNASKED_COUNT,
                    occurrences_direction(occurrences) == FORWARD && !expander->looks_back
                        ? "--until"
                        : "--from");
        return expander->is_cut_short ? OUTCOME_REMARK : OUTCOME_NOTHING;
    }
    expander->left--;
    value->type = VALUE_POINT;
    const enum walk_result result = occurrences_next(occurrences, &value->start, problem);
    if (result != WALK_FOUND)
        return result == WALK_ENDED ? OUTCOME_NOTHING : OUTCOME_FAILED;
    if (expander->has_home)
        compare_with_home(job, &value->start);
    return outcome_of(!expander->as_intervals || widen_to_interval(occurrences, value, problem));
}

static bool open_schedule(const struct job *job, struct schedule *schedule, struct problem *problem)
{
    struct expander *expander = job->stage.state;
    const struct events *events = &expander->occurrences.events;
    if ((expander->looks_back && schedule->kind == SCHEDULE_RRULE &&
         !rule_reach_back(schedule, problem)) ||
        !occurrences_of_schedule(&expander->occurrences, schedule,
                                 expander->looks_back ? START_OF_TIME : job->state->now,
                                 job->to_zone, &job->state->selection, &job->context, problem))
        return false;
    if (job->context.dst != DST_COMPATIBLE)
        note(job->context.notes, "--dst changes nothing here: each kind of schedule has its own "
                                 "rule for a clock change");
    if (job->reader.base && schedule->kind != SCHEDULE_RRULE &&
        !selection_has_bound(events->selection, FORWARD))
        note(job->context.notes,
             "--base starts only an RRULE; to list this from another time use --from");
    if (schedule->kind == SCHEDULE_RRULE && !schedule->has_start && !expander->looks_back &&
        selection_has_bound(events->selection, FORWARD) &&
        events->from.whole <= schedule->start - SECONDS_PER_DAY)
        note(job->context.notes,
             "a rule without a DTSTART starts today, after the lower bound; for "
             "earlier dates, give its start with --base");
    if (!expander->looks_back && !schedule->has_start &&
        !selection_has_bound(events->selection, FORWARD) &&
        events->until.whole <= job->state->now.whole + 1)
        note(job->context.notes,
             "a schedule is listed from now on, and the upper bound is past; for "
             "the runs before it add --previous");
    return true;
}

static bool open_repeat(const struct job *job, const struct value *value, struct problem *problem)
{
    struct expander *expander = job->stage.state;
    struct series series;
    struct value unmoved = *value;
    struct problem unneeded = {.probing = true};
    expander->has_home = false;
    if (value->shape == SHAPE_SCHEDULE)
        return open_schedule(job, value->schedule, problem);
    if (!job_series_of(job, value, &series, problem))
        return false;
    expander->occurrences = occurrences_of_series(&series, &job->state->selection, &job->context);
    expander->has_home =
        job->to_zone && value->home &&
        value_move(&unmoved, value->home, &job->context, &unneeded) &&
        job_series_of(job, &unmoved, &expander->at_home, &unneeded) &&
        (expander->at_home.step.days != 0 || !decimal_is_zero(expander->at_home.step.months));
    return true;
}

/* A range, an interval or a period longer than a day stands for a repeat. */
static bool make_repeat(const struct job *job, struct value *value, struct problem *problem)
{
    const struct expander *expander = job->stage.state;
    if (expander->range.rest[0])
        return range_from_operands(job, expander->range, expander->as_intervals, value, problem);
    if (value->type == VALUE_DURATION)
        return value_refuse(value, "give a START before it and an END after it", problem);
    if (value->type == VALUE_POINT && value->start.precision >= UNIT_DAY)
        return value_refuse(
            value,
            point_is_date(&value->start)
                ? "give an END after it, or a repeat"
                : "give an END after it, or a repeat; for a systemd event add -i systemd",
            problem);
    if (value_has_start(value) ? value->start.time_only : value->end.time_only)
        return value_refuse(value, "it has no days; give START STEP END as three operands",
                            problem);
    if (value->type == VALUE_INTERVAL && value_has_end(value) &&
        (value->end.doubts & DOUBT_PERIOD_END))
        note_doubt(job->context.notes, DOUBT_PERIOD_END);
    return range_of_days(value, &job->context, problem);
}

/* A range or a period stands for an interval. */
static bool open_pieces(const struct job *job, struct value *value, struct problem *problem)
{
    struct expander *expander = job->stage.state;
    if (expander->range.rest[0]) {
        if (!interval_from_operands(job, expander->range, &expander->cutting, value, problem))
            return false;
    } else if (value->type == VALUE_POINT && value->start.precision <= UNIT_HOUR) {
        value->end = bound_to_period_end(&value->start).at;
        value->type = VALUE_INTERVAL;
        value->shape = SHAPE_START_END;
    }
    if (value->type != VALUE_INTERVAL)
        return value_refuse(value, "--split cuts an interval, or a period such as 2026-02",
                            problem);
    /* -z does not move a date, but beside a time its midnight is that zone's. */
    if (job->to_zone && value->shape == SHAPE_START_END &&
        point_is_date(&value->start) != point_is_date(&value->end)) {
        struct point *date = point_is_date(&value->start) ? &value->start : &value->end;
        date->zone = point_is_floating(date) ? job->to_zone : date->zone;
    }
    /* A date would not be moved, so the pieces would end at another zone's midnight. */
    if (job->result_zone && value->shape != SHAPE_START_END &&
        !interval_fill(value, &job->context, problem))
        return false;
    if (job->result_zone) {
        value->shape = SHAPE_START_END;
        point_give_time(&value->end);
    }
    expander->occurrences.kind = OF_PIECES;
    return (point_check_range(value_has_end(value) ? &value->end : &value->start, problem)) &&
           pieces_of(&expander->occurrences.pieces, *value, &expander->cutting,
                     &job->state->selection, &job->context, problem);
}

static enum outcome start(const struct job *job, struct value *value, struct problem *problem)
{
    struct expander *expander = job->stage.state;
    if (expander->splits ? !open_pieces(job, value, problem)
                         : (value->type != VALUE_REPEAT && !make_repeat(job, value, problem)) ||
                               !open_repeat(job, value, problem))
        return OUTCOME_FAILED;
    if (expander->looks_back && occurrences_direction(&expander->occurrences) == FORWARD &&
        !occurrences_reverse(&expander->occurrences, INT64_MAX, problem))
        return OUTCOME_FAILED;
    const bool is_bounded = occurrences_are_bounded(&expander->occurrences);
    expander->is_cut_short = !expander->has_count && !is_bounded;
    expander->left = expander->is_cut_short ? UNASKED_COUNT : expander->count;
    if (expander->reverses && expander->count == INT64_MAX && !is_bounded)
        return outcome_of(
            FAIL(problem, PROBLEM_UNRESOLVED,
                 "an endless repeat cannot be reversed; bound it with --count, --from or --until"));
    if (expander->reverses &&
        !occurrences_reverse(&expander->occurrences, expander->count, problem))
        return OUTCOME_FAILED;
    const enum outcome outcome = next(job, value, problem);
    if (outcome == OUTCOME_NOTHING && expander->looks_back && expander->count > 0)
        note(job->context.notes, "--previous found no earlier occurrence");
    return outcome;
}

static void take_line(struct run *run, struct arrival *arrival)
{
    struct expander *expander = run->job->stage.state;
    schedule_file_take(&expander->file, run, arrival);
}

static void end_source(struct run *run, struct source *source)
{
    struct expander *expander = run->job->stage.state;
    schedule_file_end(&expander->file, run, source);
}

/* --from and --until only select, but are easily taken for the ends of a range. */
static void set_no_input_cure(struct job *job, const struct arguments *arguments)
{
    const struct option_use *from = last_use(arguments, OPTION_FROM);
    const struct option_use *until = last_use(arguments, OPTION_UNTIL);
    struct expander *expander = job->stage.state;
    job->stage.needs.no_input_cure = expander->no_input_cure;
    (void)snprintf(expander->no_input_cure, sizeof expander->no_input_cure,
                   "for a range write: isodate expand-repeat '%.80s' '%.80s'",
                   from ? from->argument : "START", until ? until->argument : "END");
}

static bool prepare(struct job *job, struct arguments *arguments, struct problem *problem)
{
    struct expander *expander = job->stage.state;
    const struct option_use *use = last_use(arguments, OPTION_COUNT);
    expander->has_count = use != NULL;
    expander->looks_back = last_use(arguments, OPTION_PREVIOUS) != NULL;
    expander->reverses = last_use(arguments, OPTION_REVERSE) != NULL;
    const struct option_use *split = last_use(arguments, OPTION_SPLIT);
    expander->splits = split != NULL;
    expander->as_intervals = split || last_use(arguments, OPTION_INTERVALS);
    if (split && !read_cutting(job, split->argument, &expander->cutting, problem))
        return blame_option(split, problem);
    expander->count = INT64_MAX;
    job->with_input = last_use(arguments, OPTION_WITH_INPUT) != NULL;
    if (job->with_input && job->layout->has_cells)
        return FAIL(problem, PROBLEM_SYNTAX,
                    "--with-input is for lists; to keep the cell of a table use --as");
    job->stage.take = job->layout->has_cells ? expand_record : take_line;
    job->stage.end_source = end_source;
    job->stage.needs.reads_files = true;
    job->stage.apply = start;
    job->stage.next = next;
    job->reader.schedule = &expander->schedule;
    job->reader.rule_set = &expander->rule_set;
    set_no_input_cure(job, arguments);
    expander->range = take_range_operands(job, arguments);
    const bool has_end = last_use(arguments, OPTION_UNTIL) || last_use(arguments, OPTION_BEFORE);
    return (!use || read_count_option(use, &expander->count, problem)) &&
           set_up_selection(job, arguments, problem) &&
           (!expander->looks_back || has_end || select_the_past(job, problem)) &&
           require_whole_values(job, problem);
}

const struct command expand_repeat_command = {
    .name = "expand-repeat",
    .alias = "seq",
    .operands = "[REPEAT... | START END [STEP]]",
    .summary = "list a range of dates, a repeat, a crontab, a timer, an RRULE",
    .examples = "$ isodate expand-repeat 2024-01-31 1mo 2024-03-01\n"
                "2024-01-31\n"
                "2024-02-29\n"
                "$ isodate expand-repeat -n 1 '30 9 * * mon-fri'\n"
                "2026-03-16T09:30:00Z\n"
                "$ isodate expand-repeat --on=-1fri --until=2024-02 R/2024-01-01/P1D\n"
                "2024-01-26\n"
                "2024-02-23\n",
    .brief = "Also systemd's 'Mon..Fri 09:30', and RRULEs: 'FREQ=MONTHLY;BYDAY=-1FR'.\n",
    .details = "A range includes its END, and STEP may come before that, as in seq. An interval\n"
               "or a period such as 2024-02 gives its days.\n"
               "A REPEAT is Rn/START/DURATION, Rn/START/END, Rn/DURATION/END (which counts\n"
               "back) or Rn/DURATION. Rn has n occurrences and R has no end. Each is the\n"
               "start plus a multiple of the step, so month ends do not drift.\n"
               "It may also be a schedule: a crontab line, a systemd event such as\n"
               "'Mon..Fri 09:30', or an RRULE such as 'FREQ=MONTHLY;BYDAY=-1FR'. A FILE, or\n"
               "standard input, may be a whole crontab or a systemd timer.\n",
    .options = options,
    .groups = {&selection_group, &business_group},
    .state_size = sizeof(struct expander),
    .prepare = prepare,
};

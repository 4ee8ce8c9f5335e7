#include "cli/conditions.h"

#include "cli/age.h"
#include "cli/business.h"
#include "core/add.h"
#include "read/day_list.h"
#include "read/hours.h"
#include "read/parts/parsed.h"
#include "read/schedule/rrule.h"

#include <stdio.h>
#include <stdlib.h>
#include <string.h>

bool job_series_of(const struct job *job, const struct value *repeat, struct series *series,
                   struct problem *problem)
{
    struct point base = {0};
    return (repeat->shape != SHAPE_DURATION || reader_base(&job->reader, &base, problem)) &&
           series_of(repeat, &base, &job->context, series, problem);
}

static struct condition *add_condition(struct job *job, enum condition_type type)
{
    struct condition *condition = &job->state->selection.conditions[job->state->selection.count++];
    condition->type = type;
    return condition;
}

static void add_bound(struct job *job, struct bound bound)
{
    add_condition(job, CONDITION_BOUND)->bound = bound;
}

/* The end of an interval is excluded, but as its end, "now" covers its whole second. */
static struct bound bound_before(struct point end, bool inclusive)
{
    if (!end.is_now)
        return inclusive ? bound_beside(&end, BACKWARD, true)
                         : (struct bound){end, BACKWARD, false};
    end.nanosecond = 0;
    end.digits = 0;
    return bound_to_period_end(&end);
}

static void watch_time_alone(struct selection *selection, const struct point *point)
{
    if (!point->time_only)
        return;
    const day_number day = point_day(point);
    selection->first_day =
        selection->has_time_alone && selection->first_day < day ? selection->first_day : day;
    selection->last_day =
        selection->has_time_alone && selection->last_day > day ? selection->last_day : day;
    selection->has_time_alone = true;
}

/* Both the night that ends on the base's date and the one that starts on it. */
static bool add_nights(struct job *job, const struct value *night, struct problem *problem)
{
    const struct step day_back = {.backward = true, .days = 1};
    struct value earlier = *night;
    if (!point_add(&earlier.start, &day_back, &job->context, problem) ||
        !point_add(&earlier.end, &day_back, &job->context, problem))
        return false;
    struct bound *gap = add_condition(job, CONDITION_GAP)->gap;
    gap[0] = (struct bound){earlier.end, BACKWARD, false};
    gap[1] = (struct bound){night->start, FORWARD, true};
    add_bound(job, (struct bound){earlier.start, FORWARD, true});
    add_bound(job, (struct bound){night->end, BACKWARD, false});
    watch_time_alone(&job->state->selection, &earlier.start);
    watch_time_alone(&job->state->selection, &night->end);
    return true;
}

/* On the clock that it was written for, before --zone moves it. */
static bool runs_overnight(const struct job *job, struct text text)
{
    struct job unmoved = *job;
    struct value value;
    struct problem problem = {.probing = true};
    unmoved.to_zone = NULL;
    return job_read_setting(&unmoved, text, &value, &problem) && value.type == VALUE_INTERVAL &&
           value.shape != SHAPE_DURATION_END && value.start.time_only &&
           (value.shape == SHAPE_START_END || interval_fill(&value, &job->context, &problem)) &&
           value.end.time_only && point_day(&value.end) == point_day(&value.start) + 1 &&
           seconds_into_day(value.end.wall) > 0 &&
           seconds_into_day(value.end.wall) < seconds_into_day(value.start.wall);
}

static bool add_schedule(struct job *job, struct schedule *schedule, struct problem *problem)
{
    if (schedule->kind == SCHEDULE_RRULE && !rule_reach_back(schedule, problem))
        return false;
    add_condition(job, CONDITION_SCHEDULE)->in_schedule =
        (struct in_schedule){schedule, job->to_zone ? job->to_zone : schedule->zone};
    return true;
}

static void add_open_interval(struct job *job, const struct value *interval)
{
    const bool has_start = value_has_start(interval);
    watch_time_alone(&job->state->selection, has_start ? &interval->start : &interval->end);
    add_bound(job, has_start ? (struct bound){interval->start, FORWARD, true}
                             : bound_before(interval->end, false));
}

static bool add_inside(struct job *job, struct text text, struct value *value,
                       struct problem *problem)
{
    if (value->type == VALUE_REPEAT && value->shape == SHAPE_SCHEDULE)
        return add_schedule(job, value->schedule, problem);
    if (value->type == VALUE_REPEAT)
        return job_series_of(job, value, &add_condition(job, CONDITION_SERIES)->series, problem);
    if (value->type != VALUE_POINT && value->type != VALUE_INTERVAL)
        return FAIL(problem, PROBLEM_UNRESOLVED,
                    "this is a duration; for the time since then write --since='%.*s'",
                    (int)text.length, text.bytes);
    if (value_is_open(value)) {
        add_open_interval(job, value);
        return true;
    }
    if (value->type == VALUE_INTERVAL && value->shape != SHAPE_START_END &&
        !interval_fill(value, &job->context, problem))
        return false;
    if (value->shape == SHAPE_START_DURATION)
        value->end.is_now = false;
    if (value->type == VALUE_INTERVAL && value->start.time_only && runs_overnight(job, text))
        return add_nights(job, value, problem);
    /* Such a day is taken whole. */
    if (value->type == VALUE_POINT)
        value->start.doubts &= (doubt_set)~DOUBT_PERIOD_END;
    watch_time_alone(&job->state->selection, &value->start);
    add_bound(job, (struct bound){value->start, FORWARD, true});
    add_bound(job, value->type == VALUE_POINT ? bound_to_period_end(&value->start)
                                              : bound_before(value->end, false));
    return true;
}

/*
 * Outside expand-repeat, -i cron and its like are meant for --in. This moves them to the end of
 * job->formats, where the reader of values does not see them, and returns how many there are.
 */
static size_t set_aside_schedule_formats(struct job *job)
{
    const size_t count = job->reader.format_count;
    for (size_t i = count; !job->reader.schedule && i-- > 0;) {
        const struct input_format format = job->formats[i];
        if (format.subject != READS_SCHEDULES)
            continue;
        job->reader.format_count--;
        memmove(&job->formats[i], &job->formats[i + 1],
                (job->reader.format_count - i) * sizeof format);
        job->formats[job->reader.format_count] = format;
    }
    return count - job->reader.format_count;
}

static bool add_in_option(struct job *job, struct text text, size_t schedule_formats,
                          struct problem *problem)
{
    struct job reading = *job;
    struct value value = {0};
    reading.reader.schedule = &job->schedules[job->state->selection.count];
    if (schedule_formats == 0)
        return job_read_setting(&reading, text, &value, problem) &&
               add_inside(job, text, &value, problem);
    reading.reader.formats += job->reader.format_count;
    reading.reader.format_count = schedule_formats;
    reading.reader.has_kind = false;
    return read_value(&reading.reader, text, &value, problem) &&
           add_inside(job, text, &value, problem);
}

/* The point at this step from now. A --base at another time was likely meant to stand for now. */
static bool step_from_now(const struct job *job, const struct step *step, struct point *point,
                          struct problem *problem)
{
    const struct point *base = job->reader.base;
    if (!reader_now(&job->reader, point, problem))
        return false;
    if (base &&
        (point_day(point) < point_day(base) - 1 || point_day(point) > point_period_end(base)))
        note(job->context.notes, "--since and --older-than count from now, not from --base; to "
                                 "count from another time use --now");
    return point_add(point, step, &job->context, problem);
}

static bool count_back(const struct job *job, struct value *value, struct problem *problem)
{
    struct step step;
    if (!duration_to_step(&value->duration, &step, problem))
        return false;
    step.backward = true;
    value->type = VALUE_POINT;
    return step_from_now(job, &step, &value->start, problem);
}

static bool add_age(struct job *job, const char *text, struct problem *problem)
{
    struct step age;
    struct point limit;
    if (!read_age(job, text, &age, problem))
        return false;
    if (age.precision == UNIT_CENTURY)
        return FAIL(problem, PROBLEM_INVALID,
                    "it must be more than zero; for all that is past use --before=now");
    if (!step_from_now(job, &age, &limit, problem))
        return false;
    add_bound(job, (struct bound){limit, BACKWARD, false});
    return true;
}

static bool refuse_bound(const struct option_use *use, const struct value *value,
                         struct problem *problem)
{
    const int id = use->option->id;
    if (value->type != VALUE_DURATION)
        return value_refuse(value, "expected a date or a time; for a span use --in", problem);
    const char *size = use->argument + is_sign(*use->argument);
    return FAIL(problem, PROBLEM_UNRESOLVED,
                "this is a duration; to count back from now use --%s='%.80s', and to count on use "
                "--%s='in %.80s'; for a span use --in",
                id == OPTION_BEFORE || id == OPTION_UNTIL ? "older-than" : "since", size,
                use->option->name, size);
}

static bool add_option(struct job *job, const struct option_use *use, size_t schedule_formats,
                       struct problem *problem)
{
    const int id = use->option->id;
    const struct text text = text_of(use->argument);
    if (id == OPTION_ON)
        return read_day_set(text, &add_condition(job, CONDITION_DAYS)->days, problem);
    if (id == OPTION_AT)
        return read_clock_window(&job->reader, text, &add_condition(job, CONDITION_CLOCK)->clock,
                                 problem);
    if (id == OPTION_OLDER_THAN)
        return add_age(job, use->argument, problem);
    if (id == OPTION_IN)
        return add_in_option(job, text, schedule_formats, problem);

    struct value value = {0};
    if (!job_read_setting(job, text, &value, problem))
        return false;
    if (id == OPTION_SINCE && value.type == VALUE_DURATION && !count_back(job, &value, problem))
        return false;
    if (value.type != VALUE_POINT)
        return refuse_bound(use, &value, problem);
    watch_time_alone(&job->state->selection, &value.start);
    add_bound(job, id == OPTION_UNTIL
                       ? bound_before(value.start, true)
                       : bound_beside(&value.start, id == OPTION_BEFORE ? BACKWARD : FORWARD,
                                      id == OPTION_FROM || id == OPTION_SINCE));
    return true;
}

/* The argument of --at that the bounds would make, if they are times of day. */
static void write_window(struct job *job, const struct arguments *arguments)
{
    struct text ends[] = {text_of("00:00"), text_of("24:00")};
    for (const struct option_use *use = arguments->uses;
         use < arguments->uses + arguments->use_count; use++) {
        const int id = use->option->id;
        struct problem problem = {.probing = true};
        struct value value;
        if (id < OPTION_FROM || id > OPTION_IN)
            continue;
        const struct text text = text_of(use->argument);
        if (!job_read_setting(job, text, &value, &problem) ||
            !(value_has_start(&value) ? value.start.time_only
                                      : value_has_end(&value) && value.end.time_only))
            continue;
        const char *dots = strstr(use->argument, "..");
        if (!dots) {
            ends[id == OPTION_UNTIL || id == OPTION_BEFORE] = text;
            ends[1].length = id == OPTION_IN ? 0 : ends[1].length;
        } else if (dots == text.bytes) {
            ends[1] = text_of(dots + strlen("../"));
        } else if (text_end(text) == dots + strlen("..")) {
            ends[0] = text_between(text.bytes, dots - 1);
        }
    }
    const char *quote = text_has(ends[0], ' ') || text_has(ends[1], ' ') ? "'" : "";
    (void)snprintf(job->state->selection.window, sizeof job->state->selection.window,
                   "%s%.*s%s%.*s%s", quote, (int)ends[0].length, ends[0].bytes,
                   ends[1].length > 0 ? "/" : "", (int)ends[1].length, ends[1].bytes, quote);
}

/* Bounds that leave nothing between them are a slip, or were meant to run overnight. */
static void note_crossed_bounds(struct job *job)
{
    struct selection *selection = &job->state->selection;
    const struct condition *end = selection->conditions + selection->count;
    for (const struct condition *lower = selection->conditions; lower < end; lower++) {
        for (const struct condition *upper = selection->conditions; upper < end; upper++) {
            struct problem problem = {.probing = true};
            bool admits;
            if (lower->type != CONDITION_BOUND || upper->type != CONDITION_BOUND ||
                lower->bound.side != FORWARD || upper->bound.side != BACKWARD ||
                !bound_admits(&upper->bound, &lower->bound.at, &job->context, &admits, &problem) ||
                admits)
                continue;
            if (lower->bound.at.time_only && upper->bound.at.time_only)
                note(job->context.notes,
                     "the lower bound is later than the upper one, so nothing is selected; to run "
                     "overnight use --at=%s",
                     selection->window);
            else
                note(job->context.notes,
                     "the lower bound is later than the upper one, so nothing is selected; swap "
                     "them, or for times of any day use --at");
            selection->window[0] = '\0'; /* one note is enough */
            return;
        }
    }
}

bool set_up_selection(struct job *job, const struct arguments *arguments, struct problem *problem)
{
    const size_t most = 3 * arguments->use_count + 1;
    job->state->selection.conditions = calloc(most, sizeof(struct condition));
    job->schedules = calloc(most, sizeof(struct schedule));
    if (!job->state->selection.conditions || !job->schedules)
        return FAIL_MEMORY(problem);
    /* A bound may name a business day. */
    if (!set_up_business_days(job, arguments, problem))
        return false;
    const size_t schedule_formats =
        last_use(arguments, OPTION_IN) ? set_aside_schedule_formats(job) : 0;
    for (const struct option_use *use = arguments->uses;
         use < arguments->uses + arguments->use_count; use++)
        if (use->option->id >= OPTION_FROM && use->option->id <= OPTION_ON &&
            !add_option(job, use, schedule_formats, problem))
            return blame_option(use, problem);
    struct point base = {0};
    if (job->state->selection.has_time_alone && !reader_base(&job->reader, &base, problem))
        return false;
    job->state->selection.base_day = point_day(&base);
    if (job->state->selection.has_time_alone)
        write_window(job, arguments);
    if ((last_use(arguments, OPTION_UNTIL) || last_use(arguments, OPTION_OLDER_THAN)) &&
        (last_use(arguments, OPTION_FROM) || last_use(arguments, OPTION_SINCE)))
        note_crossed_bounds(job);
    selection_find_spans(&job->state->selection, &job->context);
    return true;
}

bool select_the_past(struct job *job, struct problem *problem)
{
    struct reader reader = job->reader;
    struct point now;
    reader.now_digits = DECIMAL_DIGITS;
    if (!reader_now(&reader, &now, problem))
        return false;
    add_bound(job, (struct bound){now, BACKWARD, false});
    selection_find_spans(&job->state->selection, &job->context);
    return true;
}

bool read_count_option(const struct option_use *use, int64_t *count, struct problem *problem)
{
    *count = INT64_MAX;
    if (text_is(text_of(use->argument), "all") || read_whole_number(use->argument, count))
        return true;
    problem_set(problem, PROBLEM_SYNTAX, "expected all, or a number of up to 18 digits");
    return blame_option(use, problem);
}

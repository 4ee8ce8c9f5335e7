#include "cli/business.h"

#include "cli/layout_options.h"
#include "commands/commands.h"
#include "core/difference.h"
#include "core/overnight.h"
#include "core/working_time.h"
#include "run/doubts.h"
#include "write/iso.h"
#include "write/value.h"
#include <unistd.h>

enum { OPTION_LARGEST = OPTION_OWN, OPTION_CONSECUTIVE, OPTION_OVERNIGHT, OPTION_LEAP };

const char *const largest_units[] = {"year", "month", "day", "hour", "minute", "second", NULL};

static const struct option_row options[] = {
    CHOICE("largest", 0, "UNIT", OPTION_LARGEST, largest_units,
           "year, month, day (default), hour, minute or second"),
    FLAG("consecutive", 0, OPTION_CONSECUTIVE, "no START: each value minus the one before it"),
    FLAG("overnight", 0, OPTION_OVERNIGHT, "an END before its START is a day later"),
    FLAG("business", 0, OPTION_BUSINESS, "count business days from START up to, but not, END"),
    BUSINESS_HOURS_OPTION,
    FLAG("leap-seconds", 0, OPTION_LEAP, "count real seconds, leap seconds too"),
    END_OF_OPTIONS,
};

struct differ {
    struct point start;
    enum unit largest;
    bool business, has_start, is_consecutive, runs_overnight;
    bool gives_hours, counts_days; /* whatever the length: no days, or only business days */
};

/*
 * "now" gets as many decimals as the other time has. Cut to whole seconds, it could lie before a
 * moment ago.
 */
static void match_digits(struct point *point, const struct point *other)
{
    if (point->is_now && other->digits > point->digits) {
        point->digits = other->digits;
        point->nanosecond = cut_to_digits(point->clock_fraction, other->digits);
    }
}

/* Whoever gets a negative length within one day likely meant the next day. */
NEVER_INLINE static void note_earlier_time(const struct job *job, const struct value *value)
{
    const struct iso_style style = {.short_time = true};
    char start[VALUE_LENGTH_LIMIT];
    char end[VALUE_LENGTH_LIMIT];
    if (value->end.time_only)
        *put_iso_point(end, &value->end, style) = '\0';
    if (value->start.is_now && value->end.time_only) {
        note(job->context.notes,
             "%s is earlier today, so the length is negative; for the coming one write 'next %s'",
             end, end);
    } else if (job->table.is_pair) {
        if (point_day(&value->start) == point_day(&value->end) && !point_is_date(&value->end))
            note(job->context.notes, "both times are on one day, so the length is negative; if the "
                                     "end is on the next day, add --overnight");
    } else if (value->start.time_only && value->end.time_only) {
        *put_iso_point(start, &value->start, style) = '\0';
        note(job->context.notes,
             "both times are on one day, so the length is negative; for the night %s/%s add "
             "--overnight",
             start, end);
    }
}

/* The day is added on the clock that END was written for, and not on that of -z. */
static bool move_end_overnight(const struct job *job, struct value *value, struct problem *problem)
{
    const struct context *context = &job->context;
    struct differ *differ = job->stage.state;
    struct point *end = &value->end;
    const bool is_time_alone = end->time_only;
    const struct zone *home = !job->to_zone || point_is_date(end) ? NULL
                              : value->home                       ? value->home
                              : end->is_local                     ? local_zone_if_any(context)
                                                                  : NULL;
    if ((home && !point_move(end, home, context, problem)) ||
        !end_overnight(&value->start, end, context, problem) ||
        (home && !point_move(end, job->to_zone, context, problem)))
        return false;
    if (differ->is_consecutive && is_time_alone)
        differ->start = *end;
    return true;
}

/* -z does not move a date, but the hours are those of its zone. */
static bool measure_working_time(const struct job *job, struct value *value,
                                 struct problem *problem)
{
    const struct differ *differ = job->stage.state;
    struct decimal seconds;
    struct point *const ends[] = {&value->start, &value->end};
    for (size_t i = 0; i < COUNT_OF(ends); i++)
        if (point_is_date(ends[i]) && point_is_floating(ends[i]))
            ends[i]->zone = job->to_zone;
    if ((job->to_zone && point_is_date(&value->start) && !point_is_date(&value->end) &&
         !point_move(&value->start, job->to_zone, &job->context, problem)) ||
        !working_time_between(value->start, value->end, &job->context, &seconds, problem))
        return false;
    if (job->state->open_doubts & DOUBT_CLOCK_CHANGE)
        doubt_working_time(job, &value->start, &value->end, seconds);
    value->duration = (struct duration){.negative = seconds.whole < 0};
    duration_set_time(&value->duration, decimal_magnitude(seconds), differ->largest);
    return true;
}

static void doubt_ends(const struct job *job, const struct value *value)
{
    const struct differ *differ = job->stage.state;
    const int64_t apart = value->end.wall - value->start.wall;
    if (((value->start.doubts | value->end.doubts) & DOUBT_PERIOD_END) &&
        point_is_date(&value->start) != point_is_date(&value->end) && !differ->counts_days)
        note_doubt(job->context.notes, DOUBT_PERIOD_END);
    if (job->table.is_pair && value->end.time_only && !value->start.time_only &&
        !value->start.is_now)
        note(job->context.notes, "the end is a time alone, so it is taken today; to put it on the "
                                 "date of the start, add --overnight");
    if ((job->state->open_doubts & DOUBT_CLOCK_CHANGE) && !job->context.hours &&
        (differ->gives_hours || (apart < SECONDS_PER_DAY && apart > -SECONDS_PER_DAY)))
        doubt_clock_change(job, &value->start, &value->end);
}

/* The value has both its points. */
static enum outcome measure(const struct job *job, struct value *value, struct problem *problem)
{
    const struct differ *differ = job->stage.state;
    if (!(differ->runs_overnight && value->end.time_only) &&
        !points_require_dates(&value->start, &value->end, problem))
        return OUTCOME_FAILED;
    /* The entries of a log are instants, so a clock change between them counts. */
    if (job_reads_logs(job) && !point_is_date(&value->start) && !point_is_date(&value->end) &&
        !(point_resolve(&value->start, &job->context, problem) &&
          point_resolve(&value->end, &job->context, problem)))
        return OUTCOME_FAILED;
    match_digits(&value->start, &value->end);
    match_digits(&value->end, &value->start);
    if (differ->runs_overnight && !move_end_overnight(job, value, problem))
        return OUTCOME_FAILED;
    doubt_ends(job, value);
    value->type = VALUE_DURATION;
    value->shape = differ->business ? SHAPE_DURATION : SHAPE_START_END;
    if (differ->business && !job->context.hours)
        return outcome_of(point_business_difference(value->start, value->end, &job->context,
                                                    &value->duration, problem));
    if (!(job->context.hours ? measure_working_time(job, value, problem)
                             : point_difference(value->start, value->end, differ->largest, false,
                                                &job->context, &value->duration, problem)))
        return OUTCOME_FAILED;
    if (value->duration.negative && (value->end.time_only || job->table.is_pair) &&
        !job_reads_logs(job))
        note_earlier_time(job, value);
    return OUTCOME_RESULT;
}

static enum outcome subtract(const struct job *job, struct value *value, struct problem *problem)
{
    struct differ *differ = job->stage.state;
    if (!require_point(value, problem))
        return OUTCOME_FAILED;
    value->end = value->start;
    value->start = differ->has_start ? differ->start : value->end;
    if (differ->is_consecutive) {
        differ->start = value->end;
        differ->has_start = true;
    }
    return measure(job, value, problem);
}

bool read_largest(const struct arguments *arguments, int id, enum unit *unit,
                  struct problem *problem)
{
    int choice = -1;
    if (!option_choice(arguments, id, &choice, problem))
        return false;
    *unit = choice < 0 ? *unit : unit_named(largest_units[choice]);
    return true;
}

/* START is read as each END is, or else as an option's argument, so that "now" goes with -i. */
static bool read_start(const struct job *job, struct text text, struct problem *problem)
{
    struct differ *differ = job->stage.state;
    struct value value;
    struct problem second = {0};
    struct reader reader = job->reader;
    reader.in_column = false;
    reader.is_among_others = true;
    const bool ok =
        read_value(&reader, text, &value, problem)
            ? job_move(job, &value, problem)
            : job->reader.format_count > 0 && job_read_setting(job, text, &value, &second);
    if (!ok && job->operands_are_files && access(text.bytes, F_OK) == 0)
        return FAIL(problem, PROBLEM_SYNTAX,
                    "diff needs a START before the file; for the time between entries add "
                    "--consecutive, and for long silences use 'isodate gaps'");
    if (!ok || (value.type != VALUE_POINT &&
                !value_refuse(&value, "expected a date or a time; for a length use convert --to",
                              problem)))
        return blame(problem, "START", text);
    differ->start = value.start;
    differ->has_start = true;
    return !job_reads_logs(job) || point_is_date(&differ->start) ||
           point_resolve(&differ->start, &job->context, problem);
}

static bool set_up_measure(struct job *job, const struct arguments *arguments,
                           struct problem *problem)
{
    struct differ *differ = job->stage.state;
    differ->business = wants_business(arguments);
    differ->largest = last_use(arguments, OPTION_BUSINESS_HOURS) ? UNIT_HOUR : UNIT_DAY;
    if (!read_largest(arguments, OPTION_LARGEST, &differ->largest, problem) ||
        !set_up_business_if(job, arguments, differ->business, problem))
        return false;
    if (job->context.hours && differ->largest <= UNIT_DAY)
        return refuse_working_days("use --largest=hour", problem);
    differ->gives_hours = differ->largest > UNIT_DAY || style_shows_hours(&job->style);
    differ->counts_days = differ->business && !job->context.hours;
    job->state->open_doubts |= differ->counts_days ? 0 : DOUBT_CLOCK_CHANGE;
    if (differ->business && differ->gives_hours)
        note_business_without_hours(job);
    return check_working_time_style(job, &job->style, problem);
}

static bool prepare(struct job *job, struct arguments *arguments, struct problem *problem)
{
    struct differ *differ = job->stage.state;
    job->context.counts_leap_seconds = last_use(arguments, OPTION_LEAP) != NULL;
    if (!set_up_measure(job, arguments, problem))
        return false;
    job->style.shows_differences = true;
    differ->runs_overnight = last_use(arguments, OPTION_OVERNIGHT) != NULL;
    differ->is_consecutive = last_use(arguments, OPTION_CONSECUTIVE) != NULL;
    for (size_t i = 0; i + 1 < job->table.count && !differ->is_consecutive; i++)
        job->table.is_pair |= !job->table.columns[i].joins_next;
    for (size_t i = 0; i < job->table.count && job->table.is_pair; i++) {
        struct column *column = &job->table.columns[i];
        column->may_be_clock = text_is_listed(column->name, " now today ") && !column->joins_next &&
                               (i == 0 || !(column[-1].joins_next || column[-1].may_be_clock));
    }
    job->stage.apply = job->table.is_pair ? measure : subtract;
    job->stage.hints.previous = differ->is_consecutive ? &differ->start : NULL;
    if (differ->is_consecutive || job->table.is_pair)
        return job->table.is_pair || require_one_column(job, problem);
    if (arguments->operand_count == 0)
        return FAIL(problem, PROBLEM_SYNTAX,
                    "diff needs a START, as in 'diff today 2030-01-01', or --consecutive, or "
                    "--fields=START,END");
    job->stage.hints.origin = differ->business || differ->runs_overnight ? NULL : &differ->start;
    return read_start(job, text_of(take_operand(arguments, 0)), problem);
}

const struct command diff_command = {
    .name = "diff",
    .operands = "START [END...]",
    .summary = "END minus START: days between, age, time between entries",
    .examples = "$ isodate diff 2024-01-31T08:00 2024-02-02T09:30\n"
                "P2DT1H30M\n"
                "$ isodate diff -t hours 2024-01-31T08:00 2024-02-02T09:30\n"
                "49.5\n"
                "$ isodate diff --largest=year -t human 1990-06-15 2024-01-31\n"
                "33 years 7 months 16 days\n"
                "$ printf 'a,b\\n09:00,17:30\\n' | isodate diff --fields=a,b --as=h -t hours\n"
                "a,b,h\n"
                "09:00,17:30,8.5\n",
    .brief = "For one number use -t days, hours, seconds, months or years; also -t clock.\n",
    .details = "Prints the duration that add-duration takes from START to each END. For one\n"
               "number, use --to=days, --to=hours, --to=years and the like; --precision in the\n"
               "same unit drops its decimals.\n",
    .options = options,
    .groups = {&business_group},
    .state_size = sizeof(struct differ),
    .prepare = prepare,
};

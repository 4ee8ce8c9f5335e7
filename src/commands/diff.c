#include "cli/business.h"
#include "commands/commands.h"
#include "core/difference.h"

enum { OPTION_LARGEST = OPTION_OWN, OPTION_BUSINESS, OPTION_LEAP };

static const struct poptOption options[] = {
    OPTION("largest", 0, "UNIT", OPTION_LARGEST,
           "the largest unit: year, month, day (the default), hour, minute or second"),
    FLAG("business", 0, OPTION_BUSINESS,
         "count business days from START up to, not including, END"),
    FLAG("leap-seconds", 0, OPTION_LEAP, "count real seconds, leap seconds too"),
    POPT_TABLEEND,
};

static struct point start;
static enum unit largest;
static bool business;

static enum outcome subtract(const struct job *job, struct value *value, struct problem *problem)
{
    if (!require_point(value, problem))
        return OUTCOME_FAILED;
    value->type = VALUE_DURATION;
    value->shape = business ? SHAPE_DURATION : SHAPE_START_END;
    value->end = value->start;
    value->start = start;
    if (business)
        return outcome_of(
            point_business_difference(start, value->end, &job->context, &value->duration, problem));
    return outcome_of(point_difference(start, value->end, largest, false, &job->context,
                                       &value->duration, problem));
}

/* START is read as each END is, or else as an option's argument, so that "now" goes with -i. */
static bool read_start(const struct job *job, struct text text, struct problem *problem)
{
    struct value value;
    struct problem second = {0};
    const bool ok =
        read_value(&job->reader, text, &value, problem)
            ? job_move(job, &value, problem)
            : job->reader.format_count > 0 && job_read_setting(job, text, &value, &second);
    if (!ok || (value.type != VALUE_POINT &&
                !value_refuse(&value, "expected a date or a time; for a length use convert --to",
                              problem)))
        return blame(problem, "START", text);
    start = value.start;
    return true;
}

static bool prepare(struct job *job, struct problem *problem)
{
    static const char *const names[] = {"year", "month", "day", "hour", "minute", "second", NULL};
    int choice = -1;
    if (!option_choice(&job->arguments, OPTION_LARGEST, names, &choice, problem) ||
        !set_up_business_flag(job, OPTION_BUSINESS, &business, problem))
        return false;
    largest = choice < 0 ? UNIT_DAY : unit_named(names[choice]);
    if (job->arguments.operand_count == 0)
        return FAIL(problem, PROBLEM_SYNTAX, "diff needs a START, as in 'diff today 2030-01-01'");
    job->context.counts_leap_seconds = last_use(&job->arguments, OPTION_LEAP) != NULL;
    job->action.apply = subtract;
    return read_start(job, text_of(take_operand(&job->arguments, 0)), problem);
}

const struct command diff_command = {
    .name = "diff",
    .operands = "START [END...]",
    .summary = "END minus START",
    .examples = "$ isodate diff 2024-01-31T08:00 2024-02-02T09:30\n"
                "P2DT1H30M\n"
                "$ isodate diff -t hours 2024-01-31T08:00 2024-02-02T09:30\n"
                "49.5\n"
                "$ isodate diff --largest=year -t human 1990-06-15 2024-01-31\n"
                "33 years 7 months 16 days\n",
    .details = "Prints the duration that add-duration takes from START to each END. For one\n"
               "number, use --to=days, --to=hours or --to=seconds; for months, which vary,\n"
               "--largest=month.\n",
    .options = options,
    .groups = {&business_group},
    .prepare = prepare,
};

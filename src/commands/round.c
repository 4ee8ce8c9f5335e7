#include "core/round.h"
#include "commands/commands.h"
#include "read/iso/duration.h"
#include "write/value.h"

/* In the order of enum rounding. */
enum { OPTION_DOWN = OPTION_OWN + ROUND_DOWN, OPTION_UP, OPTION_LAST };

static const struct option_row options[] = {
    FLAG("down", 0, OPTION_DOWN, "give the start of the period"),
    FLAG("up", 0, OPTION_UP, "give the start of the next, unless it is at a start"),
    FLAG("last", 0, OPTION_LAST, "give its last day or, for a date-time, its last tick"),
    END_OF_OPTIONS,
};

struct rounder {
    struct period period;
    enum rounding rounding;
};

/* The last tick of the output's precision. */
static enum outcome snap_to_last(const struct job *job, struct value *value,
                                 struct problem *problem)
{
    const struct rounder *rounder = job->stage.state;
    const struct style *style = &job->style;
    struct point *point = &value->start;
    if (!require_point(value, problem))
        return OUTCOME_FAILED;
    if (style->has_precision && style->precision > UNIT_DAY)
        point_give_time(point);
    const uint8_t digits =
        style->spelling && !style->has_precision ? point->digits : style_digits(style);
    if (!point_round(point, rounder->period, ROUND_LAST, problem))
        return OUTCOME_FAILED;
    if (!point_is_date(point)) {
        point->digits = digits;
        point->nanosecond = cut_to_digits(BILLION - 1, digits);
    }
    return OUTCOME_RESULT;
}

static enum outcome snap(const struct job *job, struct value *value, struct problem *problem)
{
    const struct rounder *rounder = job->stage.state;
    return outcome_of(require_point(value, problem) &&
                      point_round(&value->start, rounder->period, rounder->rounding, problem));
}

static bool set_period_by_name(struct rounder *rounder, const char *unit, struct problem *problem)
{
    static const char *const names[] = {"quarter", "year",   "month",  "week", "day",
                                        "hour",    "minute", "second", NULL};
    int choice;
    if (!read_choice(unit, names, &choice, problem)) {
        problem_add(problem, "%s", is_digit(*unit) ? ", or a duration such as 15m" : "");
        return false;
    }
    rounder->period =
        choice == 0 ? (struct period){.months = 3} : period_of_unit(unit_named(names[choice]));
    return true;
}

static bool set_period_by_length(const struct job *job, struct text unit, struct problem *problem)
{
    struct rounder *rounder = job->stage.state;
    const int64_t day = (int64_t)SECONDS_PER_DAY * BILLION;
    struct value value;
    struct decimal seconds;
    if (!job_read_setting(job, unit, &value, problem))
        return false;
    const bool fits = value.type == VALUE_DURATION &&
                      duration_to_seconds(&value.duration, &seconds, problem) &&
                      decimal_sign(seconds) > 0 && seconds.whole <= SECONDS_PER_DAY;
    const int64_t length = fits ? seconds.whole * BILLION + seconds.billionths : 0;
    if (length == 0 || day % length != 0)
        return FAIL(problem, PROBLEM_INVALID,
                    "the duration must divide a day; for longer periods write week, month, quarter "
                    "or year");
    if (rounder->rounding == ROUND_LAST && seconds.billionths != 0)
        return FAIL(problem, PROBLEM_INVALID, "--last needs a period of whole seconds");
    rounder->period =
        length == day ? period_of_unit(UNIT_DAY) : (struct period){.nanoseconds = length};
    return true;
}

static bool prepare(struct job *job, struct arguments *arguments, struct problem *problem)
{
    struct rounder *rounder = job->stage.state;
    const struct option_use *mode;
    if (!only_one_among(arguments, OPTION_DOWN, OPTION_LAST, &mode, problem))
        return false;
    rounder->rounding = mode ? (enum rounding)(mode->option->id - OPTION_OWN) : ROUND_NEAREST;
    if (arguments->operand_count == 0)
        return FAIL(problem, PROBLEM_SYNTAX, "round needs a UNIT, such as month, hour or 15m");
    const char *unit = take_operand(arguments, 0);
    job->stage.apply = rounder->rounding == ROUND_LAST ? snap_to_last : snap;
    job->stage.hints.period = rounder->rounding == ROUND_LAST ? NULL : &rounder->period;
    job->stage.hints.rounding = rounder->rounding;
    return (is_meant_as_duration(text_of(unit)) ? set_period_by_length(job, text_of(unit), problem)
                                                : set_period_by_name(rounder, unit, problem)) ||
           blame(problem, "UNIT", text_of(unit));
}

const struct command round_command = {
    .name = "round",
    .operands = "UNIT [VALUE...]",
    .summary = "snap to a period: start of the week, end of the month",
    .examples = "$ isodate round 15m 2024-01-31T10:08Z\n"
                "2024-01-31T10:15:00Z\n"
                "$ isodate round --down week 2024-01-31\n"
                "2024-01-29\n"
                "$ isodate round --last month 2024-02-10\n"
                "2024-02-29\n",
    .brief = "UNIT: year, quarter, month, week, day, hour, minute, second, or such as 15m.\n",
    .details = "UNIT is year, quarter, month, week, day, hour, minute, second, or a duration\n"
               "that divides a day. Rounds to the nearest start of one on the value's wall\n"
               "clock; halves go up.\n",
    .options = options,
    .state_size = sizeof(struct rounder),
    .prepare = prepare,
};

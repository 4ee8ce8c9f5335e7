#include "core/round.h"
#include "cli/unit.h"
#include "commands/commands.h"
#include "core/length.h"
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
    if (value->type == VALUE_DURATION)
        return outcome_of(
            value_refuse(value, "--last is for dates and times; use --up or --down", problem));
    if (!require_point(value, problem))
        return OUTCOME_FAILED;
    if (style->has_precision && style->precision > UNIT_DAY)
        point_give_time(point);
    if (point_is_date(point) && style_shows_time(style))
        note(job->context.notes, "--last gives a date its last day, which is written as that day's "
                                 "start; for the last second add -p second");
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
    if (value->type == VALUE_DURATION)
        return outcome_of(duration_round(&value->duration, rounder->period, rounder->rounding,
                                         job->reader.base, &job->context, problem));
    return outcome_of(require_point(value, problem) &&
                      point_round(&value->start, rounder->period, rounder->rounding, problem));
}

static bool prepare(struct job *job, struct arguments *arguments, struct problem *problem)
{
    struct rounder *rounder = job->stage.state;
    const struct option_use *mode;
    if (!only_one_among(arguments, OPTION_DOWN, OPTION_LAST, &mode, problem))
        return false;
    rounder->rounding = mode ? (enum rounding)(mode->option->id - OPTION_OWN) : ROUND_NEAREST;
    job->stage.apply = rounder->rounding == ROUND_LAST ? snap_to_last : snap;
    job->stage.hints.period = rounder->rounding == ROUND_LAST ? NULL : &rounder->period;
    job->stage.hints.rounding = rounder->rounding;
    const char *unit = arguments->operands[0];
    if (!take_unit(job, arguments, "round", &rounder->period, problem))
        return false;
    if (rounder->rounding != ROUND_LAST || rounder->period.nanoseconds % BILLION == 0)
        return true;
    problem_set(problem, PROBLEM_INVALID, "--last needs a period of whole seconds");
    return blame(problem, "UNIT", text_of(unit));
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
               "clock; halves go up. A duration has its size rounded, and keeps its sign.\n",
    .options = options,
    .state_size = sizeof(struct rounder),
    .prepare = prepare,
};

#include "cli/business.h"
#include "cli/layout_options.h"
#include "commands/commands.h"
#include "core/add.h"
#include "core/working_time.h"
#include "read/parts/parser.h"
#include "read/words/duration.h"
#include "run/takes.h"
#include "write/put.h"

enum { OPTION_SUBTRACT = OPTION_OWN, OPTION_OVERFLOW, OPTION_SUM, OPTION_LEAP };

static const struct option_row options[] = {
    FLAG("subtract", 0, OPTION_SUBTRACT, "reverse the sign of each duration"),
    CHOICE("overflow", 0, "HOW", OPTION_OVERFLOW, WORDS("clamp", "roll", "reject"),
           "for a day that a month lacks: clamp, roll or reject"),
    FLAG("sum", 0, OPTION_SUM, "print the total of the durations"),
    FLAG("business", 0, OPTION_BUSINESS, "count days as business days"),
    BUSINESS_HOURS_OPTION,
    FLAG("leap-seconds", 0, OPTION_LEAP, "count real seconds, leap seconds too"),
    END_OF_OPTIONS,
};

enum { STEP_LIMIT = 256 };

struct adder {
    struct step steps[STEP_LIMIT];
    size_t step_count;
    bool subtracts;
    struct duration_sum sum;
};

void note_if_zone_matters(const struct job *job, const struct point *result,
                          const struct point *at_home)
{
    if (point_seconds(result).whole != point_seconds(at_home).whole)
        note(job->context.notes,
             "-z and -u move a value before the step, which here changes the result; "
             "to step in the value's own zone use --to-zone");
}

static bool is_worked(const struct point *point, const struct context *context)
{
    return !point_is_date(point) && !decimal_is_zero(working_wall_between(
                                        context->hours, &context->workdays, decimal_of(point->wall),
                                        decimal_of(point->wall + 1)));
}

/* The date moves first, as ever. Then the hours count only while they are worked. */
static bool add_working_step(struct point *point, struct step step, const struct context *context,
                             struct problem *problem)
{
    const struct decimal seconds = decimal_negate_if(step.seconds, step.backward);
    const bool was_worked = step.workdays != 0 && is_worked(point, context);
    step.seconds = decimal_of(0);
    if (!point_add(point, &step, context, problem))
        return false;
    if (was_worked && !is_worked(point, context))
        note(context->notes, "business days go by the date, so a time after midnight has left its "
                             "night shift; hours would count whole shifts");
    return working_time_add(point, seconds, context, problem);
}

static bool add_steps(const struct adder *adder, struct point *point, const struct context *context,
                      struct problem *problem)
{
    for (size_t i = 0; i < adder->step_count; i++)
        if (!(context->hours ? add_working_step(point, adder->steps[i], context, problem)
                             : point_add(point, &adder->steps[i], context, problem)))
            return false;
    return true;
}

static enum outcome add(const struct job *job, struct value *value, struct problem *problem)
{
    const struct adder *adder = job->stage.state;
    const struct context *context = &job->context;
    if (value->type == VALUE_POINT) {
        struct point at_home = value->start;
        const bool compares = job->to_zone && value->home &&
                              point_move(&at_home, value->home, context, problem) &&
                              add_steps(adder, &at_home, context, problem);
        if (!add_steps(adder, &value->start, context, problem))
            return OUTCOME_FAILED;
        if (compares)
            note_if_zone_matters(job, &value->start, &at_home);
        return OUTCOME_RESULT;
    }
    if (value->shape == SHAPE_DURATION)
        return outcome_of(
            value_refuse(value, "it has no date to add to; for a total use --sum", problem));
    return outcome_of(
        (!value_has_start(value) || add_steps(adder, &value->start, context, problem)) &&
        (!value_has_end(value) || add_steps(adder, &value->end, context, problem)) &&
        value_check_order(value, context, problem));
}

static enum outcome add_to_sum(const struct job *job, struct value *value, struct problem *problem)
{
    struct adder *adder = job->stage.state;
    if (value->type != VALUE_DURATION)
        return outcome_of(
            value_refuse(value,
                         value_kind(value) == KIND_TIME
                             ? "--sum adds up durations, so to read it as one add -i clock"
                             : "--sum adds up durations",
                         problem));
    value->duration.negative ^= adder->subtracts;
    return duration_sum_add(&adder->sum, &value->duration, problem) ? OUTCOME_NOTHING
                                                                    : OUTCOME_FAILED;
}

static void give_sum(struct run *run)
{
    const struct adder *adder = run->job->stage.state;
    struct value total = {.type = VALUE_DURATION, .shape = SHAPE_DURATION};
    if (is_running(run) && !(duration_sum_total(&adder->sum, &total.duration, &run->problem) &&
                             emit_alone(run, total, NULL, 0)))
        report_result(run, "the total");
}

static bool keep_step(const struct job *job, const struct duration *duration, bool business,
                      struct problem *problem)
{
    struct adder *adder = job->stage.state;
    const enum unit last = duration_last_unit(duration);
    if (adder->step_count == STEP_LIMIT)
        return FAIL(problem, PROBLEM_SYNTAX, "the limit is %d durations", STEP_LIMIT);
    struct step *step = &adder->steps[adder->step_count++];
    if (!duration_to_step(duration, step, problem))
        return false;
    step->backward ^= adder->subtracts;
    if (!business)
        return true;
    step->workdays = duration_own_days(duration);
    step->days -= step->workdays;
    if (last > UNIT_DAY)
        note_business_without_hours(job);
    const bool is_whole =
        duration->amounts[job->context.hours && last < UNIT_DAY ? last : UNIT_DAY].billionths == 0;
    return is_whole || FAIL(problem, PROBLEM_INVALID, "business days are counted whole");
}

/* Makes "5 business days" the duration "5 days", in room; hours too. Any other operand stays as it
 * is. */
static struct text without_business(const char *operand, char room[VALUE_LENGTH_LIMIT])
{
    struct cursor cursor = cursor_over(text_of(operand));
    while (!at_end(&cursor) && !is_letter(*cursor.at))
        cursor.at++;
    const struct text number = text_between(operand, cursor.at);
    if (!take_spaced_word(&cursor, "business") ||
        !text_is_listed(rest_of(&cursor), " day days hour hours minute minutes ") ||
        strlen(operand) >= VALUE_LENGTH_LIMIT)
        return text_of(operand);
    return text_between(room, put_text(put_text(room, number), rest_of(&cursor)));
}

static bool names_business_days(const struct arguments *arguments)
{
    char room[VALUE_LENGTH_LIMIT];
    for (size_t i = 0; i < arguments->operand_count; i++)
        if (without_business(arguments->operands[i], room).bytes == room)
            return true;
    return false;
}

/* Takes the operands that are durations, and leaves the values. */
static bool take_durations(struct job *job, struct arguments *arguments, bool business,
                           struct problem *problem)
{
    const struct adder *adder = job->stage.state;
    for (size_t i = 0; i < arguments->operand_count;) {
        char room[VALUE_LENGTH_LIMIT];
        const struct text text = without_business(arguments->operands[i], room);
        struct value value;
        const bool is_read = job_read_setting(job, text, &value, problem);
        if (is_read ? value.type != VALUE_DURATION : !is_meant_as_duration(text)) {
            i++;
            continue;
        }
        if (is_read && text.bytes == room && duration_last_unit(&value.duration) > UNIT_DAY &&
            !job->context.hours)
            return FAIL(problem, PROBLEM_SYNTAX,
                        "which hours are worked? add --business-hours=09:00/17:00");
        if (!is_read || !keep_step(job, &value.duration, business || text.bytes == room, problem))
            return blame(problem, "duration", text_of(arguments->operands[i]));
        take_operand(arguments, i);
    }
    for (size_t i = 0; adder->step_count == 0 && i < arguments->operand_count; i++) {
        struct duration duration;
        if (!is_meant_as_clock(text_of(arguments->operands[i])))
            continue;
        const struct text text = text_of(take_operand(arguments, i));
        if (!job_read_duration(job, text, &duration, problem) ||
            !keep_step(job, &duration, business, problem))
            return blame(problem, "add-duration needs a duration, such as 3d or -90m, and has",
                         text);
    }
    return adder->step_count > 0 ||
           FAIL(problem, PROBLEM_SYNTAX,
                "add-duration needs a duration, such as 3d, -90m, '1 month' or P1M");
}

static bool prepare(struct job *job, struct arguments *arguments, struct problem *problem)
{
    struct adder *adder = job->stage.state;
    int overflow = OVERFLOW_CLAMP;
    const bool business = wants_business(arguments);
    job->context.counts_leap_seconds = last_use(arguments, OPTION_LEAP) != NULL;
    if (!option_choice(arguments, OPTION_OVERFLOW, &overflow, problem) ||
        !set_up_business_if(job, arguments, business || names_business_days(arguments), problem))
        return false;
    adder->subtracts = last_use(arguments, OPTION_SUBTRACT) != NULL;
    job->context.overflow = (enum overflow_choice)overflow;
    if (last_use(arguments, OPTION_SUM)) {
        job->stage.apply = add_to_sum;
        job->stage.take = gather_record;
        job->stage.finish = give_sum;
        job->stage.needs.no_input = true;
        return require_whole_values(job, problem);
    }
    if (!take_durations(job, arguments, business, problem))
        return false;
    job->stage.apply = add;
    job->stage.needs.points_only = true;
    job->stage.hints.step = adder->step_count == 1 && !job->context.hours ? adder->steps : NULL;
    return true;
}

const struct command add_duration_command = {
    .name = "add-duration",
    .alias = "add",
    .operands = "DURATION... [VALUE...]",
    .summary = "add or subtract days, months, hours; total durations",
    .examples = "$ isodate add-duration 1mo 2024-01-31\n"
                "2024-02-29\n"
                "$ isodate add-duration -1h30m 2024-01-31T10:00Z\n"
                "2024-01-31T08:30:00Z\n"
                "$ isodate add-duration --business 3d 2024-01-31\n"
                "2024-02-05\n"
                "$ isodate add-duration --sum -i clock -t clock 0:45 1:30\n"
                "02:15:00\n",
    .brief = "DURATION: 90s, 1h30m, -3d, 2w, 6mo, 1y, '3 days', P1Y2M3DT4H. See --holidays.\n",
    .details = "A DURATION is 90s, 1h30m, -3d, 2w, 6mo, 1y or '3 days', or as in ISO 8601:\n"
               "P1Y2M3DT4H5M6S. Each applies in turn to every value: months first, then days\n"
               "on the wall clock, then elapsed time.\n",
    .options = options,
    .groups = {&business_group},
    .state_size = sizeof(struct adder),
    .prepare = prepare,
};

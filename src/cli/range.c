#include "cli/range.h"

#include "core/range.h"
#include "write/iso.h"

/* As a value is read, or else as an option's argument, so that "1d" and "today" go with -i. */
static bool read_operand(const struct job *job, const char *operand, struct value *value,
                         struct problem *problem)
{
    struct problem second = {0};
    if (read_value(&job->reader, text_of(operand), value, problem))
        return job_move(job, value, problem);
    return (job->reader.format_count > 0 || job->reader.profile != PROFILE_NONE ||
            job->reader.has_kind) &&
           job_read_setting(job, text_of(operand), value, &second);
}

/* The one of three operands that is a clock, where the other two are points with dates; or NULL. */
static const char *find_clock_step(const struct job *job, const char *const *operands)
{
    const char *step = NULL;
    size_t dated = 0;
    for (size_t i = 0; i < 3; i++) {
        struct problem problem = {.probing = true};
        struct value value;
        if (i > 0 && is_meant_as_clock(text_of(operands[i])))
            step = operands[i];
        else
            dated += read_operand(job, operands[i], &value, &problem) &&
                     value.type == VALUE_POINT && !value.start.time_only;
    }
    return dated == 2 ? step : NULL;
}

struct range_operands take_range_operands(const struct job *job, struct arguments *arguments)
{
    struct range_operands operands = {{NULL, NULL}, NULL};
    const size_t count = arguments->operand_count;
    if (job->layout->keeps_bytes || count < 2 || count > 3)
        return operands;
    size_t points = 0;
    operands.clock_step = count == 3 ? find_clock_step(job, arguments->operands) : NULL;
    for (size_t i = 0; i < count; i++) {
        struct problem problem = {.probing = true};
        struct value value;
        const bool is_read = read_operand(job, arguments->operands[i], &value, &problem);
        points +=
            is_read && value.type == VALUE_POINT && arguments->operands[i] != operands.clock_step;
        if (points == 0 || points == 3 || (is_read && value.type > VALUE_DURATION) ||
            strcmp(arguments->operands[i], "-") == 0)
            return operands;
    }
    job->state->has_clock_setting |= operands.clock_step != NULL;
    for (size_t i = 0; i + 1 < count; i++)
        operands.rest[i] = take_operand(arguments, 1);
    return operands;
}

/* *step stays as it is if there is none. */
static bool read_rest(const struct job *job, struct range_operands operands, struct point *end,
                      struct duration *step, struct problem *problem)
{
    bool has_end = false;
    for (size_t i = 0; i < COUNT_OF(operands.rest) && operands.rest[i]; i++) {
        struct value other;
        other.type = VALUE_DURATION;
        if (!(operands.rest[i] == operands.clock_step
                  ? job_read_duration(job, text_of(operands.rest[i]), &other.duration, problem)
                  : read_operand(job, operands.rest[i], &other, problem)))
            return blame(problem, "in the range,", text_of(operands.rest[i]));
        if (other.type == VALUE_DURATION)
            *step = other.duration;
        else
            *end = other.start;
        has_end = has_end || other.type != VALUE_DURATION;
    }
    return has_end || FAIL(problem, PROBLEM_INVALID, "the range has no END");
}

/* The last interval runs a whole step, and so may pass the END that was asked for. */
static void note_overrun(const struct job *job, const struct value *repeat, const struct point *end)
{
    struct problem unneeded = {.probing = true};
    const struct bound within = {bound_beside(end, BACKWARD, true).at, BACKWARD, true};
    struct series series;
    struct point last_start, last_end;
    char step[VALUE_LENGTH_LIMIT];
    bool fits;
    int order;
    if (repeat->duration.negative || !series_of(repeat, NULL, &job->context, &series, &unneeded) ||
        !series_at(&series, index_of_count(series.count - 1), &job->context, &last_start,
                   &unneeded) ||
        !series_at(&series, index_of_count(series.count), &job->context, &last_end, &unneeded) ||
        !bound_admits(&within, &last_end, &job->context, &fits, &unneeded) || fits ||
        !point_compare(&last_start, end, &job->context, &order, &unneeded) || order == 0)
        return;
    *put_iso_duration(step, &repeat->duration) = '\0';
    note(job->context.notes,
         "the last interval runs past END; to cut it short there add --split=%s", step);
}

bool range_from_operands(const struct job *job, struct range_operands operands, bool as_intervals,
                         struct value *value, struct problem *problem)
{
    struct duration step = range_default_step(&value->start);
    struct point end = value->start;
    if (!read_rest(job, operands, &end, &step, problem) ||
        !range_up_to(value, &step, &end, &job->context, problem))
        return false;
    if (as_intervals)
        note_overrun(job, value, &end);
    return true;
}

static bool is_step_of(const struct duration *duration, const struct cutting *cutting)
{
    const struct period period = cutting->period;
    struct problem unneeded = {.probing = true};
    struct step step;
    struct step own = {.months = decimal_of(period.months),
                       .days = period.days,
                       .seconds = decimal_of(period.nanoseconds / BILLION)};
    return duration_to_step(duration, &step, &unneeded) && !step.backward &&
           (cutting->is_by_period || duration_to_step(&cutting->duration, &own, &unneeded)) &&
           decimal_compare(step.months, own.months) == 0 && step.days == own.days &&
           decimal_compare(step.seconds, own.seconds) == 0;
}

bool interval_from_operands(const struct job *job, struct range_operands operands,
                            const struct cutting *cutting, struct value *value,
                            struct problem *problem)
{
    struct duration step = {0};
    struct point end = value->start;
    if (!read_rest(job, operands, &end, &step, problem))
        return false;
    if (operands.rest[1] && !is_step_of(&step, cutting))
        return FAIL(problem, PROBLEM_INVALID, "STEP and --split disagree; leave out STEP");
    value->type = VALUE_INTERVAL;
    value->shape = SHAPE_START_END;
    value->end = bound_beside(&end, BACKWARD, true).at;
    return value_check_order(value, &job->context, problem);
}

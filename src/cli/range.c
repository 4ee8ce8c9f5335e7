#include "cli/range.h"

#include "core/range.h"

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

struct range_operands take_range_operands(const struct job *job, struct arguments *arguments)
{
    struct range_operands operands = {{NULL, NULL}};
    const size_t count = arguments->operand_count;
    if (job->layout->keeps_bytes || count < 2 || count > 3)
        return operands;
    size_t points = 0;
    for (size_t i = 0; i < count; i++) {
        struct problem problem = {.probing = true};
        struct value value;
        const bool is_read = read_operand(job, arguments->operands[i], &value, &problem);
        points += is_read && value.type == VALUE_POINT;
        if (points == 0 || points == 3 || (is_read && value.type > VALUE_DURATION) ||
            strcmp(arguments->operands[i], "-") == 0)
            return operands;
    }
    for (size_t i = 0; i + 1 < count; i++)
        operands.rest[i] = take_operand(arguments, 1);
    return operands;
}

bool range_from_operands(const struct job *job, struct range_operands operands, struct value *value,
                         struct problem *problem)
{
    struct duration step = range_default_step(&value->start);
    struct point end = value->start;
    bool has_end = false;
    for (size_t i = 0; i < COUNT_OF(operands.rest) && operands.rest[i]; i++) {
        struct value other;
        if (!read_operand(job, operands.rest[i], &other, problem))
            return blame(problem, "in the range,", text_of(operands.rest[i]));
        if (other.type == VALUE_DURATION)
            step = other.duration;
        else
            end = other.start;
        has_end = has_end || other.type != VALUE_DURATION;
    }
    return has_end ? range_up_to(value, &step, &end, &job->context, problem)
                   : FAIL(problem, PROBLEM_INVALID, "the range has no END");
}

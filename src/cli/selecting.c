#include "cli/selecting.h"

#include "cli/business.h"
#include "read/days.h"
#include "read/draft.h"

#include <stdlib.h>

bool job_series_of(const struct job *job, const struct value *repeat, struct series *series,
                   struct problem *problem)
{
    struct point base = {0};
    return (repeat->shape != SHAPE_DURATION || reader_base(&job->reader, &base, problem)) &&
           series_of(repeat, &base, &job->context, series, problem);
}

static struct condition *add_condition(struct job *job, enum condition_type type)
{
    struct condition *condition = &job->selection.conditions[job->selection.count++];
    condition->type = type;
    return condition;
}

static void add_bound(struct job *job, struct bound bound)
{
    add_condition(job, CONDITION_BOUND)->bound = bound;
}

static bool add_inside(struct job *job, struct value *value, struct problem *problem)
{
    if (value->type == VALUE_REPEAT)
        return job_series_of(job, value, &add_condition(job, CONDITION_SERIES)->series, problem);
    if (value->type == VALUE_DURATION)
        return value_refuse(value, "give it an end, as in PT1H/now", problem);
    if (value->type == VALUE_INTERVAL && value->shape != SHAPE_START_END &&
        !interval_fill(value, &job->context, problem))
        return false;
    add_bound(job, (struct bound){value->start, FORWARD, true});
    add_bound(job, value->type == VALUE_POINT ? bound_to_period_end(&value->start)
                                              : (struct bound){value->end, BACKWARD, false});
    return true;
}

static bool add_option(struct job *job, const struct option_use *use, struct problem *problem)
{
    const int id = use->option->val;
    const struct text text = text_of(use->argument);
    if (id == OPTION_ON)
        return read_day_set(text, &add_condition(job, CONDITION_DAYS)->days, problem);
    struct value value;
    if (!job_read_setting(job, text, &value, problem))
        return false;
    if (id == OPTION_IN)
        return add_inside(job, &value, problem);
    if (value.type != VALUE_POINT)
        return value_refuse(&value, "expected a date or a time; for a span use --in", problem);
    add_bound(job, bound_beside(&value.start,
                                id == OPTION_FROM || id == OPTION_AFTER ? FORWARD : BACKWARD,
                                id == OPTION_FROM || id == OPTION_UNTIL));
    return true;
}

bool set_up_selection(struct job *job, struct problem *problem)
{
    const struct arguments *arguments = &job->arguments;
    job->selection.conditions = calloc(2 * arguments->use_count + 1, sizeof(struct condition));
    if (!job->selection.conditions)
        return FAIL_MEMORY(problem);
    for (const struct option_use *use = arguments->uses;
         use < arguments->uses + arguments->use_count; use++)
        if (use->option->val >= OPTION_FROM && use->option->val <= OPTION_ON &&
            !add_option(job, use, problem))
            return blame_option(use, problem);
    return set_up_business_days(job, problem);
}

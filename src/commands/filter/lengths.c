#include "commands/filter/lengths.h"

#include "core/length.h"

bool read_length_limits(const struct job *job, const struct arguments *arguments,
                        struct length_limits *limits, struct problem *problem)
{
    const struct option_use *last = last_use_among(arguments, OPTION_LONGER, OPTION_SHORTER);
    const struct option_use *by_time = last_use_among(arguments, OPTION_FROM, OPTION_ON);
    *limits = (struct length_limits){last != NULL, decimal_of(INT64_MIN), decimal_of(INT64_MAX)};
    if (!last)
        return true;
    if (by_time)
        return FAIL(problem, PROBLEM_SYNTAX,
                    "--%s selects lengths and --%s selects times; use one filter for each",
                    last->option->name, by_time->option->name);
    if (job_reads_logs(job) || job->layout == &scan_layout)
        return FAIL(
            problem, PROBLEM_SYNTAX,
            "--%s is for durations, in a list or under --field; for long silences in a log use "
            "'isodate gaps'",
            last->option->name);
    for (const struct option_use *use = arguments->uses; use <= last; use++) {
        const int id = use->option->id;
        struct value limit = {.type = VALUE_DURATION, .shape = SHAPE_DURATION};
        struct decimal seconds;
        if (id != OPTION_LONGER && id != OPTION_SHORTER)
            continue;
        if (!job_read_duration(job, text_of(use->argument), &limit.duration, problem) ||
            !value_length(&limit, job->reader.base, &job->context, &seconds, problem))
            return blame_option(use, problem);
        struct decimal *own = id == OPTION_LONGER ? &limits->above : &limits->below;
        *own = decimal_compare(seconds, *own) == (id == OPTION_LONGER ? 1 : -1) ? seconds : *own;
    }
    if (decimal_compare(limits->above, limits->below) >= 0)
        note(job->context.notes,
             "no length is both --longer and --shorter than these, so nothing is "
             "selected; swap them, and for what lies outside add --invert");
    return true;
}

bool length_limits_test(const struct length_limits *limits, const struct job *job,
                        const struct value *value, bool *selected, struct problem *problem)
{
    struct decimal seconds;
    if (!value_length(value, job->reader.base, &job->context, &seconds, problem))
        return false;
    *selected =
        decimal_compare(seconds, limits->above) > 0 && decimal_compare(seconds, limits->below) < 0;
    return true;
}

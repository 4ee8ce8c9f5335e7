#include "cli/job.h"

#include "write/forms.h"
#include "write/value.h"

#include <stdlib.h>
#include <time.h>

void job_read_clock(struct job *job)
{
    struct timespec now;
    if (!job->clock_is_pinned && clock_gettime(CLOCK_REALTIME, &now) == 0)
        job->reader.now = (struct decimal){now.tv_sec, (int32_t)now.tv_nsec};
}

bool job_read_setting(const struct job *job, struct text text, struct value *value,
                      struct problem *problem)
{
    struct reader reader = job->reader;
    reader.profile = PROFILE_NONE;
    reader.has_kind = reader.keeps_truncated = false;
    reader.format_count = 0;
    if (!read_value(&reader, text, value, problem)) {
        struct problem second = {0};
        reader.format_count = job->reader.format_count;
        if (reader.format_count == 0 || !read_value(&reader, text, value, &second))
            return false;
    }
    return job_move(job, value, problem);
}

bool job_set_format(struct job *job, const char *format, struct problem *problem)
{
    if (job->style.form)
        return FAIL(problem, PROBLEM_SYNTAX, "--to and a FORMAT both say how to write; give one");
    job->style.form = form_named(text_of(format));
    if (!job->style.form) {
        job->style.form = &pattern_form;
        job->style.pattern = &job->pattern;
        if (!pattern_compile(&job->pattern, format, problem))
            return blame(problem, "format", text_of(format));
    }
    job->reader.now_digits = style_digits(&job->style);
    return true;
}

void job_free(struct job *job)
{
    for (size_t i = 0; i < job->reader.format_count; i++)
        input_format_free(&job->formats[i]);
    free(job->formats);
    pattern_free(&job->pattern);
    free(job->selection.conditions);
    free(job->holidays);
    arguments_free(&job->arguments);
}

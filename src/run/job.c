#include "run/job.h"

#include "read/axis.h"
#include "write/forms.h"
#include "write/value.h"

#include "base/cursor.h"
#include <fnmatch.h>
#include <stdlib.h>
#include <time.h>

void job_read_clock(const struct job *job)
{
    struct timespec now;
    if (!job->clock_is_pinned && clock_gettime(CLOCK_REALTIME, &now) == 0)
        job->state->now = (struct decimal){now.tv_sec, (int32_t)now.tv_nsec};
}

bool job_read_setting(const struct job *job, struct text text, struct value *value,
                      struct problem *problem)
{
    struct reader reader = reader_for_settings(&job->reader);
    if (!read_value(&reader, text, value, problem)) {
        struct problem second = {0};
        reader.format_count = job->reader.format_count;
        if (reader.format_count == 0 || !read_value(&reader, text, value, &second))
            return false;
    }
    return job_move(job, value, problem);
}

bool is_meant_as_clock(struct text text)
{
    struct cursor cursor = cursor_over(text);
    size_t parts = 0;
    take_one_of(&cursor, "+-");
    while (take_while(&cursor, is_digit).length > 0 && ++parts < 3 && take(&cursor, ':')) {
    }
    return parts > 1 && (at_end(&cursor) || looks_like(&cursor, ".9"));
}

bool job_read_duration(const struct job *job, struct text text, struct duration *duration,
                       struct problem *problem)
{
    struct reader reader = reader_for_settings(&job->reader);
    struct problem second = {.probing = true};
    struct value value, other;
    const bool is_read = read_value(&reader, text, &value, problem);
    if (is_read && value.type == VALUE_DURATION) {
        *duration = value.duration;
        return true;
    }
    /* To the default reader, the 1:30 of -i clock is a time. */
    reader.format_count = job->reader.format_count;
    if (reader.format_count > 0 && read_value(&reader, text, &other, &second) &&
        other.type == VALUE_DURATION) {
        job->state->has_clock_setting = true;
        *duration = other.duration;
        return true;
    }
    if (is_meant_as_clock(text))
        return FAIL(problem, PROBLEM_UNRESOLVED,
                    "this is a time; to read it as a duration add -i clock");
    return is_read && value_refuse(&value, "expected a duration such as 30s, 12h or 7d", problem);
}

bool job_read_length(const struct job *job, struct text text, struct duration *duration,
                     struct problem *problem)
{
    return job_read_duration(job, text, duration, problem) &&
           (!duration->negative || FAIL(problem, PROBLEM_INVALID, "it must not be negative"));
}

void job_set_form(struct job *job, const struct form *form)
{
    job->style.form = form;
    if (form && form->needs_spelling)
        job->style.spelling = job->reader.spelling = &job->state->spelling;
    job->reader.now_digits = style_digits(&job->style);
}

bool job_set_format(struct job *job, const char *format, struct problem *problem)
{
    if (job->style.form)
        return FAIL(problem, PROBLEM_SYNTAX, "--to and a FORMAT both say how to write; give one");
    const struct form *form = is_meant_as_axis(format) ? &axis_form : form_named(text_of(format));
    if (form == &axis_form) {
        job->style.axis = &job->axis;
        if (!read_axis(&job->reader, format, &job->axis, problem))
            return blame(problem, "format", text_of(format));
    } else if (!form) {
        job->style.pattern = &job->pattern;
        if (!pattern_compile(&job->pattern, format, job->reader.names, problem))
            return blame(problem, "format", text_of(format));
        job_check_template(job, &job->pattern);
    }
    job_set_form(job, form ? form : &pattern_form);
    return true;
}

void job_check_template(struct job *job, const struct pattern *pattern)
{
    if (pattern->has_minutes_for_month)
        note(&job->state->notes, "in a template mm is the minute; the month is MM");
    if (pattern->has_weekday_for_day)
        note(&job->state->notes,
             "in a template D is the day of the week; the day of the month is DD");
    if (pattern->has_month_for_minutes)
        note(&job->state->notes, "in a template MM is the month; the minute is mm");
}

bool file_zone_matches(const struct file_zone *file_zone, const char *path)
{
    const char *slash = strrchr(path, '/');
    return fnmatch(file_zone->glob, path, 0) == 0 ||
           (strncmp(path, "./", 2) == 0 && fnmatch(file_zone->glob, path + 2, 0) == 0) ||
           (slash && fnmatch(file_zone->glob, slash + 1, 0) == 0);
}

const struct zone *job_zone_of_file(const struct job *job, const char *path)
{
    const struct file_zone *zones = job->file_zones.items;
    for (size_t i = 0; path && i < job->file_zones.count; i++)
        if (file_zone_matches(&zones[i], path))
            return zones[i].zone;
    return job->context.input_zone;
}

void job_free(struct job *job)
{
    for (size_t i = 0; job->formats && i < job->reader.format_count; i++)
        input_format_free(&job->formats[i]);
    free(job->formats);
    for (size_t i = 0; i < job->file_zones.count; i++)
        free(((struct file_zone *)job->file_zones.items)[i].glob);
    free(job->file_zones.items);
    if (job->stage.release)
        job->stage.release(job->stage.state);
    free(job->stage.state);
    pattern_free(&job->pattern);
    names_free(&job->names);
    free(job->state->selection.conditions);
    free(job->schedules);
    holiday_set_free(&job->holidays);
}

#include "cli/setup.h"

#include "cli/calendar.h"
#include "cli/layout_options.h"
#include "cli/zone_options.h"
#include "read/axis.h"
#include "run/source.h"
#include "write/forms.h"
#include "zone/find.h"
#include "zone/leap_list.h"

#include <stdlib.h>
#include <string.h>

static bool set_up_context(struct job *job, const struct arguments *arguments,
                           struct problem *problem)
{
    int dst = DST_COMPATIBLE;
    if (!option_choice(arguments, OPTION_DST, &dst, problem))
        return false;
    job->context = (struct context){
        .system_zone = zone_of_system,
        .leap_table = system_leap_table,
        .dst = (enum dst_choice)dst,
        .workdays = {.weekdays = MONDAY_TO_FRIDAY},
        .notes = &job->state->notes,
    };
    job->state->notes.print = report_note;
    job->state->notes.is_quiet = last_use(arguments, OPTION_QUIET) != NULL;
    const struct option_use *locale = last_use(arguments, OPTION_LOCALE);
    if (locale && !names_load(&job->names, locale->argument, problem))
        return blame_option(locale, problem);
    return set_up_zones(job, arguments, problem);
}

static bool add_formats(struct job *job, const struct arguments *arguments, enum option id,
                        struct problem *problem)
{
    for (size_t i = 0; i < arguments->use_count; i++) {
        const struct option_use *use = &arguments->uses[i];
        if (use->option->id != (int)id)
            continue;
        struct input_format *format = &job->formats[job->reader.format_count++];
        const bool reads_durations = job->reader.has_kind && job->reader.kind == KIND_DURATION;
        if (!(id == OPTION_NAME_FORMAT ? name_format_compile
              : reads_durations
                  ? duration_format_compile
                  : input_format_compile)(format, use->argument, job->reader.names, problem))
            return blame_option(use, problem);
        job_check_template(job, &format->pattern);
    }
    return true;
}

/* A --name-format is often added to a command that has -i name, and must be tried before that. */
static bool set_up_formats(struct job *job, const struct arguments *arguments,
                           struct problem *problem)
{
    if (!last_use_among(arguments, OPTION_INPUT_FORMAT, OPTION_NAME_FORMAT))
        return true;
    job->reader.formats = job->formats = calloc(arguments->use_count + 1, sizeof *job->formats);
    return (job->formats || FAIL_MEMORY(problem)) &&
           add_formats(job, arguments, OPTION_NAME_FORMAT, problem) &&
           add_formats(job, arguments, OPTION_INPUT_FORMAT, problem);
}

static bool set_up_reader(struct job *job, const struct arguments *arguments,
                          struct problem *problem)
{
    struct reader *reader = &job->reader;
    int kind = 0;
    int profile = PROFILE_NONE;
    if (!option_choice(arguments, OPTION_KIND, &kind, problem) ||
        !option_choice(arguments, OPTION_PROFILE, &profile, problem))
        return false;
    const struct option_use *narrowing = last_use_among(arguments, OPTION_PROFILE, OPTION_STRICT);
    reader->context = &job->context;
    reader->word_zone = job->to_zone;
    reader->names = job->names.locale ? &job->names : NULL;
    reader->has_kind = last_use(arguments, OPTION_KIND) != NULL;
    reader->kind = (enum kind)kind;
    reader->profile = narrowing && !narrowing->argument ? PROFILE_ISO8601 : (enum profile)profile;

    const struct option_use *use = last_use(arguments, OPTION_YEAR_DIGITS);
    int64_t digits = 0;
    if (use && (!read_whole_number(use->argument, &digits) || digits < 4 || digits > 9)) {
        problem_set(problem, PROBLEM_SYNTAX, "expected a number from 4 to 9");
        return blame_option(use, problem);
    }
    reader->year_digits = (uint8_t)digits;

    use = last_use(arguments, OPTION_PIVOT);
    int64_t pivot = 0;
    if (use && (!read_whole_number(use->argument, &pivot) || strlen(use->argument) != 4)) {
        problem_set(problem, PROBLEM_SYNTAX, "expected a year of four digits, such as 1950");
        return blame_option(use, problem);
    }
    reader->has_pivot = use != NULL;
    reader->pivot = (int32_t)pivot;
    return set_up_formats(job, arguments, problem);
}

static bool set_up_clock(struct job *job, const struct arguments *arguments,
                         struct problem *problem)
{
    const struct option_use *use = last_use(arguments, OPTION_NOW);
    const char *pinned = use ? use->argument : getenv("ISODATE_NOW");
    struct value value;
    job_read_clock(job);
    job->reader.now = job->state->now;
    if (use || (pinned && *pinned)) {
        if (!job_read_setting(job, text_of(pinned), &value, problem) ||
            !require_point(&value, problem) || !point_resolve(&value.start, &job->context, problem))
            return blame(problem, use ? "--now" : "ISODATE_NOW", text_of(pinned));
        job->reader.now = job->state->now = point_seconds(&value.start);
        job->clock_is_pinned = true;
    }

    return true;
}

static bool set_up_base(struct job *job, const struct arguments *arguments, struct problem *problem)
{
    const struct option_use *use = last_use(arguments, OPTION_BASE);
    struct value value;
    if (!use)
        return true;
    if (!job_read_setting(job, text_of(use->argument), &value, problem) ||
        !require_point(&value, problem))
        return blame_option(use, problem);
    job->base = value.start;
    job->reader.base = job->style.base = &job->base;
    return true;
}

static bool set_up_axes(struct job *job, struct problem *problem)
{
    for (size_t i = 0; i < job->reader.format_count; i++) {
        struct input_format *format = &job->formats[i];
        if (format_is_axis(format) &&
            !read_axis(&job->reader, format->name, &format->axis, problem))
            return blame(problem, "--input-format", text_of(format->name));
    }
    return true;
}

static bool set_up_precision(struct job *job, const struct arguments *arguments,
                             struct problem *problem)
{
    static const enum unit units[] = {UNIT_YEAR, UNIT_MONTH,  UNIT_DAY,
                                      UNIT_HOUR, UNIT_MINUTE, UNIT_SECOND};
    const int second = (int)COUNT_OF(units) - 1;
    int choice = -1;
    if (!option_choice(arguments, OPTION_PRECISION, &choice, problem))
        return false;
    if (choice >= 0) {
        job->style.has_precision = true;
        job->style.precision = units[choice < second ? choice : second];
        job->style.digits = (uint8_t)(choice > second ? 3 * (choice - second) : 0);
    }
    return true;
}

/* Other tools have a --to that is a bound, a pattern or a zone. */
static bool check_meant_as_form(const struct job *job, const char *argument,
                                struct problem *problem)
{
    struct value value;
    struct problem unread = {.probing = true};
    if (job_read_setting(job, text_of(argument), &value, &unread) && value.type == VALUE_POINT)
        return FAIL(problem, PROBLEM_SYNTAX, "--to takes a form; an upper bound is --until");
    return !strpbrk(argument, "%/") ||
           FAIL(problem, PROBLEM_SYNTAX,
                "--to takes a form; a pattern goes with --format, and a zone with --zone");
}

static bool set_up_form(struct job *job, const struct option_use *to, struct problem *problem)
{
    const char *names[FORM_LIMIT + 1] = {NULL};
    int form = 0;
    if (!to) {
        job_set_form(job, NULL);
        return true;
    }
    if (is_meant_as_axis(to->argument))
        return job_set_format(job, to->argument, problem);
    for (size_t i = 0; forms[i].name; i++)
        names[i] = forms[i].name;
    if ((!form_named(text_of(to->argument)) && !check_meant_as_form(job, to->argument, problem)) ||
        !read_choice(to->argument, names, &form, problem))
        return blame_option(to, problem);
    job_set_form(job, &forms[form]);
    return true;
}

static bool set_up_style(struct job *job, const struct arguments *arguments,
                         struct problem *problem)
{
    if (!set_up_precision(job, arguments, problem) ||
        !set_up_form(job, last_use(arguments, OPTION_TO), problem))
        return false;
    job->style.now = &job->state->now;
    job->style.context = &job->context;
    job->style.basic = last_use(arguments, OPTION_BASIC) != NULL;
    job->quiet = last_use(arguments, OPTION_QUIET) != NULL;

    const struct option_use *format = last_use(arguments, OPTION_FORMAT);
    if (!format || job_set_format(job, format->argument, problem))
        return true;
    if (names_a_file(format->argument))
        problem_add(problem, "; for the -f of GNU date write --file=%.200s", format->argument);
    return false;
}

/* The clock is real, so it is set before the calendar that all other values are read in. */
bool set_up_job(struct job *job, const struct arguments *arguments, struct problem *problem)
{
    return set_up_context(job, arguments, problem) && set_up_reader(job, arguments, problem) &&
           set_up_clock(job, arguments, problem) && set_up_calendar(job, arguments, problem) &&
           set_up_base(job, arguments, problem) && set_up_axes(job, problem) &&
           set_up_style(job, arguments, problem) && set_up_layout(job, arguments, problem);
}

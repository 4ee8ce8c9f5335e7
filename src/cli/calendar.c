#include "cli/calendar.h"

#include <stdlib.h>

/* In the order of calendar_names. */
static const enum calendar named_calendars[] = {
    GREGORIAN,     MODEL_360_DAY, MODEL_365_DAY, MODEL_366_DAY, GREGORIAN,    GREGORIAN_FROM_1582,
    MODEL_360_DAY, MODEL_365_DAY, MODEL_365_DAY, MODEL_366_DAY, MODEL_366_DAY};

static const struct zone *utc_as_system_zone(struct problem *problem)
{
    (void)problem;
    return &zone_utc;
}

bool set_up_calendar(struct job *job, const struct arguments *arguments, struct problem *problem)
{
    const struct option_use *use = last_use(arguments, OPTION_CALENDAR);
    const char *name = use ? use->argument : getenv("ISODATE_CALENDAR");
    int choice;
    if (!name || (!use && *name == '\0'))
        return true;
    if (!read_choice(name, calendar_names, &choice, problem))
        return blame(problem, use ? "--calendar" : "ISODATE_CALENDAR", text_of(name));
    struct context *context = &job->context;
    context->calendar = context->workdays.calendar = named_calendars[choice];
    if (calendar_is_model(context->calendar))
        context->system_zone = utc_as_system_zone;
    job->reader.is_surely_proleptic = text_is(text_of(name), "proleptic_gregorian");
    return true;
}

static bool check_zone(const struct job *job, const struct option_use *use, const struct zone *zone,
                       struct problem *problem)
{
    return !zone || zone_suits_calendar(zone, job->context.calendar, problem) ||
           blame_option(use, problem);
}

bool check_calendar(const struct job *job, const struct arguments *arguments,
                    struct problem *problem)
{
    const enum calendar calendar = job->context.calendar;
    const struct form *form = job->style.form;
    if (!calendar_is_model(calendar))
        return true;
    if (last_use(arguments, OPTION_NOW))
        return require_real_calendar(calendar, "--now", "; to complete values use --base", problem);
    if (job->context.counts_leap_seconds)
        return require_real_calendar(calendar, "a leap second", "", problem);
    if (form && form->needs_real_calendar)
        return require_real_calendar(calendar, form->name, "", problem);
    for (size_t i = 0; i < job->reader.format_count; i++)
        if (job->reader.formats[i].needs_real_calendar)
            return require_real_calendar(calendar, job->reader.formats[i].name, "", problem);
    return check_zone(job, last_use(arguments, OPTION_FROM_ZONE), job->context.input_zone,
                      problem) &&
           check_zone(job, last_use_among(arguments, OPTION_ZONE, OPTION_UTC), job->to_zone,
                      problem) &&
           check_zone(job, last_use(arguments, OPTION_TO_ZONE), job->result_zone, problem);
}

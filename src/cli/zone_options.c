#include "cli/zone_options.h"

#include "run/source.h"
#include "write/forms.h"
#include "zone/find.h"

#include <stdlib.h>
#include <unistd.h>

static bool find_zone_named(const char *name, const struct zone **zone, struct problem *problem)
{
    *zone = text_is(text_of(name), "local") ? zone_of_system(problem)
                                            : zone_find(text_of(name), problem);
    return *zone != NULL;
}

static bool find_zone_of(const struct option_use *use, const struct zone **zone,
                         struct problem *problem)
{
    return !use || find_zone_named(use->argument ? use->argument : "UTC", zone, problem);
}

/* No zone has an equals sign in its name, but a file may. */
static bool add_file_zone(struct job *job, const char *argument, struct problem *problem)
{
    const char *equals = strrchr(argument, '=');
    struct file_zone file_zone;
    if (!find_zone_named(equals + 1, &file_zone.zone, problem))
        return false;
    file_zone.glob = strndup(argument, (size_t)(equals - argument));
    if ((file_zone.glob || FAIL_MEMORY(problem)) &&
        array_append(&job->file_zones, &file_zone, 1, sizeof file_zone, problem))
        return true;
    free(file_zone.glob);
    return false;
}

bool set_up_zones(struct job *job, const struct arguments *arguments, struct problem *problem)
{
    const struct option_use *plain = NULL;
    if (count_uses(arguments, OPTION_ZONE) > 1 && isatty(STDOUT_FILENO))
        note(&job->state->notes,
             "only the last -z counts; for the time in several zones use 'isodate zones'");
    for (size_t i = 0; i < arguments->use_count; i++) {
        const struct option_use *use = &arguments->uses[i];
        if (use->option->id != OPTION_FROM_ZONE)
            continue;
        if (!strchr(use->argument, '='))
            plain = use;
        else if (!add_file_zone(job, use->argument, problem))
            return false;
    }
    return find_zone_of(plain, &job->context.input_zone, problem) &&
           find_zone_of(last_use_among(arguments, OPTION_ZONE, OPTION_UTC), &job->to_zone,
                        problem) &&
           find_zone_of(last_use(arguments, OPTION_TO_ZONE), &job->result_zone, problem);
}

static bool check_file_zone(const struct job *job, const struct file_zone *file_zone,
                            struct problem *problem)
{
    for (size_t i = 0; i < job->operand_count; i++)
        if (file_zone_matches(file_zone, job->operands[i]) && names_an_input(job, job->operands[i]))
            return zone_suits_calendar(file_zone->zone, job->context.calendar, problem);
    return FAIL(problem, PROBLEM_SYNTAX,
                "-Z '%.200s=...' matches no file that is given; for all the input write -Z ZONE",
                file_zone->glob);
}

bool finish_zones(struct job *job, const struct arguments *arguments, struct problem *problem)
{
    const struct style *style = &job->style;
    const bool needs_instants = last_use(arguments, OPTION_FROM_ZONE) || job->to_zone ||
                                job->result_zone ||
                                (style->pattern ? pattern_needs_instant(style->pattern)
                                                : style->form && style->form->writes_instant);
    job->context.watches_folds =
        needs_instants && !job->layout->finds_points && !last_use(arguments, OPTION_DST);
    if (count_uses(arguments, OPTION_FROM_ZONE) > 1 + job->file_zones.count &&
        job->operand_count > 1 && (job->operands_are_files || job->layout->has_cells))
        note(&job->state->notes,
             "only the last -Z counts, for all the files; for a zone each, write "
             "-Z FILE=ZONE, or convert each file first");
    for (size_t i = 0; i < job->file_zones.count; i++)
        if (!check_file_zone(job, (const struct file_zone *)job->file_zones.items + i, problem))
            return false;
    return true;
}

#include "cli/business.h"

#include "holidays/check.h"
#include "holidays/file.h"
#include "read/day_list.h"

#include <errno.h>
#include <fcntl.h>
#include <stdlib.h>
#include <string.h>
#include <unistd.h>

static bool add_file(struct job *job, const char *path, struct keywords keywords,
                     struct problem *problem)
{
    struct records records = {.input.file = open(path, O_RDONLY), .needs_endings = true};
    if (records.input.file < 0)
        return FAIL(problem, PROBLEM_SYSTEM, "%s", strerror(errno));
    struct holiday_list list = {
        .name = path, .keywords = keywords, .context = context_lenient(&job->context)};
    const bool ok = holidays_read(&list, &records, &job->reader, problem);
    input_close(&records.input);
    close(records.input.file);
    if (!ok) {
        holiday_list_free(&list);
        return false;
    }
    holidays_check(&list, job->context.workdays.weekdays, seconds_to_day(job->state->now.whole));
    return holiday_set_add(&job->holidays, &list, problem);
}

static bool gather_keywords(const struct arguments *arguments, struct array *texts,
                            struct problem *problem)
{
    for (const struct option_use *use = arguments->uses;
         use < arguments->uses + arguments->use_count; use++) {
        if (use->option->id != OPTION_HOLIDAYS_WITH)
            continue;
        if (!last_use(arguments, OPTION_HOLIDAYS))
            return FAIL(problem, PROBLEM_SYNTAX, "--holidays-with needs --holidays");
        if (*use->argument == '\0')
            return FAIL(problem, PROBLEM_SYNTAX, "--holidays-with is empty; is a variable unset?");
        if (!array_append(texts, &use->argument, 1, sizeof(const char *), problem))
            return false;
    }
    return true;
}

bool set_up_business_days(struct job *job, const struct arguments *arguments,
                          struct problem *problem)
{
    const struct option_use *use = last_use(arguments, OPTION_WEEKEND);
    weekday_set weekend = EVERY_WEEKDAY & ~MONDAY_TO_FRIDAY;
    if (use && !(read_weekdays(text_of(use->argument), &weekend, problem) &&
                 (weekend != EVERY_WEEKDAY ||
                  FAIL(problem, PROBLEM_INVALID, "that leaves no business day"))))
        return blame_option(use, problem);

    job->context.workdays.weekdays = EVERY_WEEKDAY & ~weekend;

    struct array texts = {0};
    bool ok = gather_keywords(arguments, &texts, problem);
    for (use = arguments->uses; ok && use < arguments->uses + arguments->use_count; use++)
        ok = use->option->id != OPTION_HOLIDAYS ||
             add_file(job, use->argument, (struct keywords){texts.items, texts.count}, problem) ||
             blame_option(use, problem);
    free(texts.items);
    job->context.workdays.holidays = job->holidays.holidays;
    return ok;
}

bool set_up_business_if(struct job *job, const struct arguments *arguments, bool wanted,
                        struct problem *problem)
{
    const struct option_use *use = last_use_among(arguments, OPTION_WEEKEND, OPTION_HOLIDAYS);

    if (!set_up_business_days(job, arguments, problem))
        return false;
    return wanted || !use ||
           FAIL(problem, PROBLEM_SYNTAX, "--%s needs --business", use->option->name);
}

#include "cli/business.h"

#include "holidays/check.h"
#include "holidays/file.h"
#include "read/day_list.h"
#include "read/hours.h"
#include "write/pattern.h"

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
    input_pass_on_warning(&records.input, path, job->context.notes);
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

static bool set_up_hours(struct job *job, const struct arguments *arguments,
                         struct problem *problem)
{
    const struct option_use *use = last_use(arguments, OPTION_BUSINESS_HOURS);
    if (!use)
        return true;
    if (job->context.counts_leap_seconds)
        return FAIL(problem, PROBLEM_SYNTAX,
                    "--business-hours and --leap-seconds do not go together");
    if (count_uses(arguments, OPTION_BUSINESS_HOURS) > 1)
        note(job->context.notes,
             "only the last --business-hours counts; for several spans put commas between them");
    job->context.hours = &job->hours;
    return read_working_hours(&job->reader, text_of(use->argument), &job->hours, problem) ||
           blame_option(use, problem);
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
    return ok && set_up_hours(job, arguments, problem);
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

bool refuse_working_days(const char *cure, struct problem *problem)
{
    return FAIL(problem, PROBLEM_SYNTAX,
                "a working day has no one length, so --business-hours gives no days; %s", cure);
}

bool check_working_time_style(const struct job *job, const struct style *style,
                              struct problem *problem)
{
    const enum unit total = style->form ? style->form->unit : UNIT_CENTURY;
    if (!job->context.hours)
        return true;
    if (style->pattern && pattern_shows_date(style->pattern))
        return refuse_working_days("write hours, as in -f %H:%M", problem);
    if (style->has_precision && style->precision <= UNIT_DAY)
        return refuse_working_days("for whole hours use -p hour", problem);
    return total == UNIT_CENTURY || total > UNIT_DAY ||
           refuse_working_days("use -t hours, or count whole days with --business alone", problem);
}

void note_business_without_hours(const struct job *job)
{
    if (!job->context.hours)
        note(job->context.notes, "--business counts whole days, whatever the hours; for working "
                                 "time add --business-hours=09:00/17:00");
}

#include "cli/business.h"

#include "read/days.h"
#include "stream/records.h"

#include <errno.h>
#include <fcntl.h>
#include <inttypes.h>
#include <stdio.h>
#include <stdlib.h>
#include <string.h>
#include <unistd.h>

struct holiday_list {
    struct job *job; /* owns the array */
    size_t count, capacity;
};

/* Every day that the value touches. An interval's end is excluded, as it is everywhere. */
static bool read_holiday(const struct job *job, struct text text, struct holiday *holiday,
                         struct problem *problem)
{
    struct reader reader = {.context = &job->context,
                            .profile = PROFILE_NONE,
                            .word_zone = job->reader.word_zone,
                            .now = job->reader.now,
                            .keeps_truncated = true};
    struct value value;
    if (!read_value(&reader, text, &value, problem))
        return false;
    if (value_is_truncated(&value) || (value_has_start(&value) && value.start.time_only))
        return FAIL(problem, PROBLEM_INVALID, "a holiday needs its whole date");
    if (value.type == VALUE_POINT) {
        holiday->start = point_day(&value.start);
        holiday->end = day_period_end(holiday->start, value.start.precision);
        return true;
    }
    if (value.type != VALUE_INTERVAL)
        return value_refuse(&value, "expected a date or an interval", problem);
    if (!interval_fill(&value, &job->context, problem))
        return false;
    holiday->start = point_day(&value.start);
    holiday->end = seconds_to_day(value.end.wall - 1) + 1;
    holiday->end = holiday->end < holiday->start ? holiday->start : holiday->end;
    return true;
}

static bool add_line(struct holiday_list *list, const struct record *record,
                     struct problem *problem)
{
    const char *comment = memchr(record->text.bytes, '#', record->text.length);
    const struct text text =
        text_trim(comment ? text_between(record->text.bytes, comment) : record->text);
    if (text.length == 0)
        return true;
    if (list->count == list->capacity) {
        list->capacity = 2 * list->capacity + 64;
        struct holiday *larger = realloc(list->job->holidays, list->capacity * sizeof *larger);
        if (!larger)
            return FAIL_MEMORY(problem);
        list->job->holidays = larger;
    }
    if (read_holiday(list->job, text, &list->job->holidays[list->count++], problem))
        return true;
    char line[32];
    (void)snprintf(line, sizeof line, "line %" PRIu64 ":", record->line);
    return blame(problem, line, text);
}

static bool add_file(struct holiday_list *list, const char *path, struct problem *problem)
{
    struct records records = {.input.file = open(path, O_RDONLY)};
    if (records.input.file < 0)
        return FAIL(problem, PROBLEM_SYSTEM, "%s", strerror(errno));
    bool ok = true;
    struct record record;
    for (enum record_state state; ok && (state = records_next(&records, &record)) != RECORDS_ENDED;)
        ok = state == RECORD_READY ? add_line(list, &record, problem)
                                   : records_fill(&records, problem);
    input_close(&records.input);
    close(records.input.file);
    return ok;
}

bool set_up_business_days(struct job *job, struct problem *problem)
{
    const struct arguments *arguments = &job->arguments;
    const struct option_use *use = last_use(arguments, OPTION_WEEKEND);
    weekday_set weekend = EVERY_WEEKDAY & ~MONDAY_TO_FRIDAY;
    if (use && !(read_weekdays(text_of(use->argument), &weekend, problem) &&
                 (weekend != EVERY_WEEKDAY ||
                  FAIL(problem, PROBLEM_INVALID, "that leaves no business day"))))
        return blame_option(use, problem);

    struct holiday_list list = {.job = job};
    for (use = arguments->uses; use < arguments->uses + arguments->use_count; use++)
        if (use->option->val == OPTION_HOLIDAYS && !add_file(&list, use->argument, problem))
            return blame_option(use, problem);
    job->context.workdays = workdays_with(EVERY_WEEKDAY & ~weekend, job->holidays, list.count);
    return true;
}

bool set_up_business_flag(struct job *job, int flag, bool *wanted, struct problem *problem)
{
    const struct option_use *use = last_use_among(&job->arguments, OPTION_WEEKEND, OPTION_HOLIDAYS);
    *wanted = last_use(&job->arguments, flag) != NULL;
    if (!set_up_business_days(job, problem))
        return false;
    return *wanted || !use ||
           FAIL(problem, PROBLEM_SYNTAX, "--%s needs --business", use->option->longName);
}

#include "cli/business.h"
#include "commands/commands.h"
#include "core/round.h"
#include "read/day_list.h"

enum { OPTION_NUMBER = OPTION_OWN, OPTION_NEXT, OPTION_PREVIOUS, OPTION_IN_MONTH };

static const struct option_row options[] = {
    FLAG("number", 0, OPTION_NUMBER, "print 1 for Monday up to 7 for Sunday"),
    OPTION("next", 0, "DAY", OPTION_NEXT, "print the first such date after the value"),
    OPTION("previous", 0, "DAY", OPTION_PREVIOUS, "print the last such date before the value"),
    OPTION("in-month", 0, "DAY", OPTION_IN_MONTH, "print that day of the value's month"),
    END_OF_OPTIONS,
};

struct finder {
    const struct option_use *search;
    struct day_set wanted;
};

static enum outcome name(const struct job *job, struct value *value, struct problem *problem)
{
    (void)job;
    return outcome_of(require_point(value, problem));
}

static bool find_day(const struct finder *finder, day_number *day, const struct workdays *business,
                     struct problem *problem)
{
    const int id = finder->search->option->id;
    if (id != OPTION_IN_MONTH)
        return day_set_next(&finder->wanted, day, id == OPTION_NEXT ? FORWARD : BACKWARD,
                            business) ||
               FAIL(problem, PROBLEM_RANGE, "no such day lies within the range of years");

    const struct ymd date = day_to_ymd(business->calendar, *day);
    const day_number end = day_period_end(business->calendar, *day, UNIT_MONTH);
    for (*day = day_period_start(business->calendar, *day, UNIT_MONTH); *day < end; ++*day)
        if (day_set_has(&finder->wanted, *day, business))
            return true;
    return FAIL(problem, PROBLEM_UNRESOLVED, "%s %d has no day that is %.80s",
                month_name(date.month), date.year, finder->search->argument);
}

static enum outcome find(const struct job *job, struct value *value, struct problem *problem)
{
    if (!require_point(value, problem) || !point_require_date(&value->start, problem))
        return OUTCOME_FAILED;
    const struct finder *finder = job->stage.state;
    struct point *point = &value->start;
    day_number day = point_day(point);
    if (!find_day(finder, &day, &job->context.workdays, problem))
        return OUTCOME_FAILED;
    day_set_check_cover(&finder->wanted, day, &job->context);
    point->wall = seconds_from_day(day);
    point->time_only = false;
    return outcome_of(point_set_precision(point, UNIT_DAY, 0, problem));
}

static bool prepare(struct job *job, struct arguments *arguments, struct problem *problem)
{
    struct finder *finder = job->stage.state;
    if (!only_one_among(arguments, OPTION_NEXT, OPTION_IN_MONTH, &finder->search, problem))
        return false;
    if (finder->search &&
        !read_day_set(text_of(finder->search->argument), &finder->wanted, problem))
        return blame_option(finder->search, problem);
    job->stage.apply = finder->search ? find : name;
    job->stage.hints.keeps_points = !finder->search;
    if (!set_up_business_days(job, arguments, problem))
        return false;
    if (last_use(arguments, OPTION_NUMBER))
        return job->style.form
                   ? FAIL(problem, PROBLEM_SYNTAX, "--number does not go with --to or --format")
                   : job_set_format(job, "%u", problem);
    return finder->search || job->style.form || job_set_format(job, "%A", problem);
}

const struct command weekday_command = {
    .name = "weekday",
    .operands = "[VALUE...]",
    .summary = "name or find a day of the week",
    .examples = "$ isodate weekday 2024-01-31\n"
                "Wednesday\n"
                "$ isodate weekday --next=mon 2024-01-31\n"
                "2024-02-05\n"
                "$ isodate weekday --in-month=2tue 2024-04\n"
                "2024-04-09\n",
    .brief = "DAY: mon, 15, last, 2tue (the second Tuesday), -1fri, business, -1business.\n",
    .details = "Names the day of the week, or finds a date. DAY is one such as mon, 15, last,\n"
               "2tue (the second Tuesday), -1fri (the last Friday), business or -1business.\n",
    .options = options,
    .groups = {&business_group},
    .state_size = sizeof(struct finder),
    .prepare = prepare,
};

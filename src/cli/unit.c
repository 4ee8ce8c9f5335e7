#include "cli/unit.h"

#include "read/words/duration.h"

static bool read_by_name(const char *unit, struct period *period, struct problem *problem)
{
    static const char *const names[] = {"quarter", "year",   "month",  "week", "day",
                                        "hour",    "minute", "second", NULL};
    int choice;
    if (!read_choice(unit, names, &choice, problem)) {
        problem_add(problem, "%s", is_digit(*unit) ? ", or a duration such as 15m" : "");
        return false;
    }
    *period =
        choice == 0 ? (struct period){.months = 3} : period_of_unit(unit_named(names[choice]));
    return true;
}

static bool read_by_length(const struct job *job, struct text unit, struct period *period,
                           struct problem *problem)
{
    const int64_t day = (int64_t)SECONDS_PER_DAY * BILLION;
    struct duration duration;
    struct decimal seconds;
    if (!job_read_duration(job, unit, &duration, problem))
        return false;
    const bool fits = duration_to_seconds(&duration, &seconds, problem) &&
                      decimal_sign(seconds) > 0 && seconds.whole <= SECONDS_PER_DAY;
    const int64_t length = fits ? seconds.whole * BILLION + seconds.billionths : 0;
    if (length == 0 || day % length != 0)
        return FAIL(problem, PROBLEM_INVALID,
                    "the duration must divide a day; for longer periods write week, month, quarter "
                    "or year");
    *period = length == day ? period_of_unit(UNIT_DAY) : (struct period){.nanoseconds = length};
    return true;
}

bool read_cutting(const struct job *job, const char *text, struct cutting *cutting,
                  struct problem *problem)
{
    *cutting =
        (struct cutting){.is_by_period = is_letter(*text) && !is_meant_as_duration(text_of(text))};
    if (cutting->is_by_period)
        return read_by_name(text, &cutting->period, problem);
    return job_read_length(job, text_of(text), &cutting->duration, problem) &&
           (duration_last_unit(&cutting->duration) != UNIT_CENTURY ||
            FAIL(problem, PROBLEM_INVALID, "it must be more than zero"));
}

bool take_unit(const struct job *job, struct arguments *arguments, const char *command,
               struct period *period, struct problem *problem)
{
    if (arguments->operand_count == 0)
        return FAIL(problem, PROBLEM_SYNTAX, "%s needs a UNIT, such as month, hour or 15m",
                    command);
    const char *unit = take_operand(arguments, 0);
    return (is_meant_as_duration(text_of(unit)) || is_meant_as_clock(text_of(unit))
                ? read_by_length(job, text_of(unit), period, problem)
                : read_by_name(unit, period, problem)) ||
           blame(problem, "UNIT", text_of(unit));
}

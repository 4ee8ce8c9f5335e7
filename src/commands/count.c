#include "cli/summary.h"
#include "cli/unit.h"
#include "commands/commands.h"
#include "commands/count/chart.h"
#include "commands/count/tally.h"
#include "run/emit.h"
#include "write/put.h"

#include <stdlib.h>
#include <unistd.h>

enum { OPTION_SKIP_EMPTY = OPTION_OWN, OPTION_CHART };

static const struct option_row options[] = {
    FLAG("skip-empty", 0, OPTION_SKIP_EMPTY, "leave out periods with nothing in them"),
    FLAG("chart", 0, OPTION_CHART, "draw a bar for each count, as at a terminal"),
    END_OF_OPTIONS,
};

enum { EMPTY_LIMIT = 1000000 };

struct counter {
    struct tally tally;
    bool skips_empty, draws;
};

static size_t add(const struct job *job, const struct moment *moments, size_t count,
                  struct problem *problem)
{
    struct counter *counter = job->stage.state;
    size_t done = 0;
    while (done < count && tally_add(&counter->tally, &moments[done], problem))
        done++;
    return done;
}

/* A period is written as itself, unless a form or a format asks for its start. */
static struct value value_of_row(const struct job *job, const struct tally_row *row,
                                 struct period period)
{
    struct value value = {.type = VALUE_POINT, .start = point_of_moment(&row->start)};
    if (period.nanoseconds != 0 || (job->style.form && job->style.form->write_point))
        return value;
    value.start.precision = period.months == 12 ? UNIT_YEAR
                            : period.months > 0 ? UNIT_MONTH
                            : period.days == 7  ? UNIT_WEEK
                                                : UNIT_DAY;
    value.start.is_quarter = period.months == 3;
    return value;
}

/* Fails if there are too many empty periods, before anything is printed. */
static bool survey(struct run *run, const struct counter *counter, struct chart *chart)
{
    char *label = counter->draws ? output_reserve(&run->output, run->room) : NULL;
    size_t columns = 0;
    uint64_t most = 0;
    uint64_t empty = 0;
    for (struct tally_walk walk = {0}; tally_next(&counter->tally, &walk, counter->skips_empty);) {
        struct value value = value_of_row(run->job, &walk.row, counter->tally.period);
        const char *end = label ? put_result(run, label, &value) : NULL;
        const size_t length = end ? text_characters(text_between(label, end)) : 0;
        columns = length > columns ? length : columns;
        most = walk.row.count > most ? walk.row.count : most;
        if (walk.row.count == 0 && ++empty > EMPTY_LIMIT)
            return FAIL(&run->problem, PROBLEM_SYSTEM,
                        "over a million periods are empty; add --skip-empty, a bound such as "
                        "--since, or a longer UNIT");
    }
    *chart = label ? chart_for(columns, most) : (struct chart){0};
    return true;
}

static void print_counts(struct run *run)
{
    struct counter *counter = run->job->stage.state;
    struct chart chart;
    compact_array_settle(&counter->tally.rows);
    if (is_running(run) && !survey(run, counter, &chart))
        run_abort(run, NULL);
    for (struct tally_walk walk = {0};
         is_running(run) && tally_next(&counter->tally, &walk, counter->skips_empty);) {
        char bar[BAR_ROOM];
        const char *bar_end = put_bar(bar, &chart, walk.row.count);
        const struct extra extras[] = {{EXTRA_COUNT, "count", .count = walk.row.count},
                                       {EXTRA_REMARK, .remark = text_between(bar, bar_end)}};
        if (!emit_alone(run, value_of_row(run->job, &walk.row, counter->tally.period), extras,
                        bar_end > bar ? 2 : 1)) {
            report_result(run, "a period");
            return;
        }
    }
}

static void release(void *state)
{
    free(((struct counter *)state)->tally.rows.elements);
}

static bool prepare(struct job *job, struct arguments *arguments, struct problem *problem)
{
    struct counter *counter = job->stage.state;
    struct period period;
    if (!take_unit(job, arguments, "count", &period, problem))
        return false;
    tally_open(&counter->tally, period, &job->context);
    counter->skips_empty = last_use(arguments, OPTION_SKIP_EMPTY) != NULL;
    counter->draws =
        !job->sink->has_objects && (last_use(arguments, OPTION_CHART) || isatty(STDOUT_FILENO));
    job->stage = (struct stage){counter, release, .add = add, .finish = print_counts};
    return set_up_summary(job, arguments, problem);
}

const struct command count_command = {
    .name = "count",
    .operands = "UNIT [VALUE...]",
    .summary = "how many entries or values in each hour, day, month",
    .examples = "$ printf '%s up\\n' 'Mar 15 09:58:00' 'Mar 15 11:20:00' | isodate count hour -L\n"
                "2026-03-15T09:00:00\t1\n"
                "2026-03-15T10:00:00\t0\n"
                "2026-03-15T11:00:00\t1\n"
                "$ isodate count month -i name db-2026-01-30.sql db-20260131.sql\n"
                "2026-01\t2\n",
    .brief = "UNIT: year, quarter, month, week, day, hour, minute, second, or such as 15m.\n",
    .details = "Prints each period, a tab, and how many values or entries are in it. They may\n"
               "come in any order. UNIT is year, quarter, month, week, day, hour, minute,\n"
               "second, or a duration that divides a day, on each value's own wall clock.\n",
    .options = options,
    .groups = {&selection_group, &business_group},
    .state_size = sizeof(struct counter),
    .prepare = prepare,
};

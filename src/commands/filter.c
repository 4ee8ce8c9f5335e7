#include "cli/conditions.h"

#include "cli/layout_options.h"
#include "commands/commands.h"
#include "commands/filter/bisect.h"
#include "commands/filter/lengths.h"
#include "run/listing.h"
#include "run/rewrite.h"
#include "run/takes.h"

enum { OPTION_INVERT = OPTION_SHORTER + 1, OPTION_SORTED };

static const struct option_row options[] = {
    OPTION("longer", 0, "D", OPTION_LONGER, "select durations and intervals longer than D"),
    OPTION("shorter", 0, "D", OPTION_SHORTER, "select those shorter than D"),
    FLAG("invert", 'v', OPTION_INVERT, "print what is not selected"),
    FLAG("sorted", 0, OPTION_SORTED, "the input is in order, so seek and stop early"),
    END_OF_OPTIONS,
};

struct filter {
    bool inverts, is_sorted;
    bool lists_names;
    struct last_listed last_listed;
    struct length_limits lengths;
};

static bool test_value(const struct job *job, struct value *value, bool *selected,
                       struct problem *problem)
{
    const struct filter *filter = job->stage.state;
    if (!job_move(job, value, problem))
        return false;
    if (filter->lengths.is_given)
        return length_limits_test(&filter->lengths, job, value, selected, problem);
    if (value->type == VALUE_DURATION || value->type == VALUE_INTERVAL)
        return value_refuse(
            value, "expected a date or a time; to select by length use --longer or --shorter",
            problem);
    return require_point(value, problem) && selection_test(&job->state->selection, &value->start,
                                                           &job->context, selected, NULL, problem);
}

static enum outcome test(struct run *run, struct arrival *arrival)
{
    const struct job *job = run->job;
    const struct filter *filter = job->stage.state;
    struct value *value = &arrival->slot.value;
    bool selected = false;
    put_bounds_on_first_day(run, arrival);
    if (arrival->found == FOUND_BAD ||
        (arrival->found == FOUND_VALUE && !test_value(job, value, &selected, &run->problem)))
        return OUTCOME_FAILED;
    struct moment moment;
    if (filter->is_sorted && arrival->found == FOUND_VALUE &&
        moment_of_point(&value->start, &job->context, &moment, &run->problem))
        watch_order(arrival->source, &moment);
    return selected != filter->inverts ? OUTCOME_RESULT : OUTCOME_NOTHING;
}

static void take_one(struct run *run, struct arrival *arrival)
{
    struct filter *filter = run->job->stage.state;
    struct source *source = arrival->source;
    if (arrival->found == FOUND_UNDATED)
        source->entry_is_kept = (run->job->state->selection.count == 0) != filter->inverts;
    if (arrival->found > FOUND_NO_MORE) {
        const bool is_selected = arrival->found >= FOUND_UNDATED &&
                                 (source->saw_entry ? source->entry_is_kept : filter->inverts);
        run->saw_result = run->saw_result || (is_selected && run->job->sink->has_records);
        if (is_selected || (arrival->found == FOUND_HEADING &&
                            !(filter->lists_names && run->job->sink->has_objects)))
            pass_record(run, arrival);
        return;
    }
    if (filter->lists_names && arrival->found <= FOUND_BAD &&
        !check_listable(run->job, arrival->slot.text, &run->problem)) {
        report_slot(run, source, arrival->record, &arrival->slot);
        return;
    }
    const enum outcome outcome = test(run, arrival);
    if (filter->lists_names && arrival->found <= FOUND_BAD)
        watch_folders(&filter->last_listed, arrival->slot.text, outcome == OUTCOME_RESULT,
                      run->job->context.notes);
    /* jq would pass the name in an error's object on to rm like any other. */
    if (filter->lists_names && outcome == OUTCOME_FAILED && run->job->sink->has_objects) {
        report_slot(run, source, arrival->record, &arrival->slot);
        return;
    }
    arrival->found = outcome == OUTCOME_FAILED ? FOUND_BAD : arrival->found;
    source->entry_is_kept =
        !arrival->slot.stands_alone &&
        (outcome == OUTCOME_FAILED ? keeps_bad_value(run) : outcome == OUTCOME_RESULT);
    run->saw_result = run->saw_result || outcome == OUTCOME_RESULT;
    if (outcome != OUTCOME_NOTHING)
        echo_record(run, arrival);
    else if (filter->is_sorted && arrival->found == FOUND_VALUE && arrival->record->line > 0)
        skip_unselected(source, &arrival->slot.value.start);
}

static void echo_selected(struct run *run, struct text lines)
{
    run->saw_result = run->saw_result || lines.length > 0;
    echo_lines(run, lines);
}

static size_t take_many(struct run *run, const struct arrivals *arrivals)
{
    const struct job *job = run->job;
    const struct filter *filter = job->stage.state;
    struct source *source = arrivals->source;
    /* Selected records that touch are copied together. */
    struct text lines = {arrivals->lead.bytes, source->entry_is_kept ? arrivals->lead.length : 0};
    size_t i = 0;
    for (bool selected; i < arrivals->count; i++) {
        const struct moment *moment = &arrivals->moments[i];
        const struct text record = arrivals->records[i];
        if (!selection_test_moment(&job->state->selection, moment, &job->context, &selected,
                                   &run->problem) ||
            (filter->is_sorted && !selected && may_skip_after(source, moment)))
            break;
        if (filter->is_sorted)
            watch_order(source, moment);
        source->entry_is_kept = selected != filter->inverts;
        if (source->entry_is_kept && record.bytes != text_end(lines)) {
            echo_selected(run, lines);
            lines = (struct text){record.bytes, 0};
        }
        lines.length += source->entry_is_kept ? record.length : 0;
    }
    echo_selected(run, lines);
    return i;
}

static bool prepare(struct job *job, struct arguments *arguments, struct problem *problem)
{
    struct filter *filter = job->stage.state;
    filter->inverts = last_use(arguments, OPTION_INVERT) != NULL;
    if (!read_length_limits(job, arguments, &filter->lengths, problem))
        return false;
    filter->is_sorted =
        last_use(arguments, OPTION_SORTED) && !filter->inverts && !filter->lengths.is_given;
    filter->lists_names =
        job_reads_paths(job) && (job_leaves_values(job) || job->sink->has_objects);
    job->stage.take = take_one;
    job->stage.take_many = job_copies_records(job) && !filter->lengths.is_given ? take_many : NULL;
    job->stage.finish = finish_as_grep;
    job->stage.needs.first_value_only = true;
    job->stage.needs.advice_if_quiet = true;
    job->stage.needs.no_input_cure = "to test the present write 'today' or 'now'";
    job->table.keeps_cells = job_leaves_values(job);
    /* The rest of a record that could not be judged must not pass for selected. */
    if (!last_use(arguments, OPTION_ON_ERROR) ||
        (job->layout->keeps_bytes && job->on_error == ON_ERROR_BLANK))
        job->on_error = ON_ERROR_SKIP;
    return set_up_selection(job, arguments, problem) && require_one_column(job, problem);
}

const struct command filter_command = {
    .name = "filter",
    .operands = "[VALUE...]",
    .summary = "select log entries, files or dates by time, as grep does",
    .examples = "$ echo 'Mar 15 11:55:00 web up' | isodate filter --log --since=10m\n"
                "Mar 15 11:55:00 web up\n"
                "$ isodate filter -i name --older-than=30d 20260117.sql 20260314.sql\n"
                "20260117.sql\n"
                "$ isodate filter -q --on=-1business 2024-03-29 && echo 'run the payroll'\n"
                "run the payroll\n",
    .brief = "Exit status: 0 something was selected, 1 nothing, 2 an error.\n",
    .details = "Prints the selected values or lines unchanged. With --log or --scan, a line\n"
               "without a timestamp goes with the line before it.\n"
               "Exit status: 0 something was selected, 1 nothing, 2 an error.\n",
    .options = options,
    .groups = {&selection_group, &business_group},
    .most_used = (const char *const[]){"since", "from", "until", "in", "on", "log", "field",
                                       "invert", "quiet", NULL},
    .state_size = sizeof(struct filter),
    .prepare = prepare,
};

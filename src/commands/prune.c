#include "backups/judge.h"
#include "cli/age.h"
#include "cli/conditions.h"
#include "cli/layout_options.h"
#include "commands/commands.h"
#include "run/listing.h"
#include "run/rewrite.h"
#include "write/put.h"

#include <stdlib.h>

/* The first are in the order of enum keep_reason. */
enum { OPTION_WITHIN = OPTION_OWN + KEEP_WITHIN, OPTION_KEPT, OPTION_SERIES, OPTION_ONE_SERIES };

static const struct option_row options[] = {
    OPTION("keep-last", 0, "N", OPTION_OWN + KEEP_LAST, "keep the N newest"),
    OPTION("keep-hourly", 0, "N", OPTION_OWN + KEEP_HOURLY,
           "keep the newest of each of the last N hours with one"),
    OPTION("keep-daily", 0, "N", OPTION_OWN + KEEP_DAILY, "the same for days"),
    OPTION("keep-weekly", 0, "N", OPTION_OWN + KEEP_WEEKLY, "the same for weeks, from Monday"),
    OPTION("keep-monthly", 0, "N", OPTION_OWN + KEEP_MONTHLY, "the same for months"),
    OPTION("keep-yearly", 0, "N", OPTION_OWN + KEEP_YEARLY, "the same for years"),
    OPTION("keep-within", 0, "DURATION", OPTION_WITHIN, "keep all within DURATION of the newest"),
    FLAG("kept", 0, OPTION_KEPT, "print those that stay instead, with their rules"),
    OPTION("series", 0, "GLOB", OPTION_SERIES, "the names that match are one series; may repeat"),
    FLAG("one-series", 0, OPTION_ONE_SERIES, "all the other names are one series"),
    END_OF_OPTIONS,
};

/* The record that a name came in. */
struct name_record {
    struct whereabouts place;
    const char *file_name; /* for --with-filename */
    size_t start;          /* in the pruner's text */
    uint32_t length;       /* 0 if the name is all of it */
    char ending[3];
    bool is_unreported; /* it has no date, but like names may yet give it one */
};

struct pruner {
    struct retention retention;
    struct series_options series;
    struct array globs;
    struct backup_list list;
    struct array records, text; /* a record for each file */
    struct name_reader names;
    struct name_study study;
    struct input_format by_name;
    bool prints_kept, implies_name;
};

static bool keep_record(struct pruner *pruner, struct run *run, const struct arrival *arrival,
                        struct text name)
{
    const struct record *record = arrival->record;
    const struct text text = !run->job->sink->has_records ? arrival->slot.text : record->text;
    struct name_record kept = {.place = {arrival->source->name, record->line, arrival->slot.label},
                               .file_name = run->file_name,
                               .start = pruner->text.count,
                               .length = text.length == name.length ? 0 : (uint32_t)text.length};
    memcpy(kept.ending, record->ending.bytes, record->ending.length);
    return array_append(&pruner->text, text.bytes, kept.length, 1, &run->problem) &&
           array_append(&pruner->records, &kept, 1, sizeof kept, &run->problem);
}

/* Dates the file by what the loop has read. If it cannot, the problem says why. */
static bool date_arrival(struct pruner *pruner, struct run *run, struct arrival *arrival,
                         struct backup_file *file, struct text name)
{
    const struct job *job = run->job;
    struct slot *slot = &arrival->slot;
    const bool is_joined = job->table.columns[0].joins_next;
    if (arrival->found > FOUND_BAD) {
        slot->text = arrival->record->text;
        return FAIL(&run->problem, PROBLEM_INVALID, "this has no date, so it is left out");
    }
    if (!check_listable(job, slot->text, &run->problem))
        return false;
    file->layout = is_joined ? file->layout : pruner->study.layout;
    return arrival->found == FOUND_VALUE &&
           date_by_value(file, &pruner->names, &slot->value, name.bytes,
                         job->layout->finds_points ? slot->span
                         : is_joined               ? name
                                                   : text_of(""),
                         &run->problem);
}

/* What has no date is never printed, whatever --on-error says. */
static void take_backup(struct run *run, struct arrival *arrival)
{
    const struct job *job = run->job;
    struct pruner *pruner = job->stage.state;
    if (arrival->found == FOUND_HEADING && !job->sink->has_objects)
        pass_record(run, arrival);
    if (arrival->found == FOUND_HEADING ||
        (arrival->found != FOUND_BAD && text_trim(arrival->record->text).length == 0))
        return;
    const struct text name = job->layout->finds_points || arrival->found > FOUND_BAD
                                 ? arrival->record->text
                                 : arrival->slot.text;
    struct backup_file *file = backup_list_add(&pruner->list, name, &run->problem);
    if (!file || !keep_record(pruner, run, arrival, name)) {
        run_abort(run, NULL);
        return;
    }
    const bool is_dated = date_arrival(pruner, run, arrival, file, name);
    const bool may_wait = arrival->found == FOUND_BAD && pruner->study.was_searched &&
                          !job->table.columns[0].joins_next && is_listable(job, name);
    ((struct name_record *)pruner->records.items)[pruner->records.count - 1].is_unreported =
        is_dated || may_wait;
    if (!is_dated && !may_wait)
        report_slot(run, arrival->source, arrival->record, &arrival->slot);
    pruner->study = (struct name_study){0};
}

/* Reads each name that has no date once more, for the words of its fault. */
static void report_undated(struct pruner *pruner, struct run *run)
{
    const struct name_record *records = pruner->records.items;
    for (size_t i = 0; i < pruner->records.count && pruner->implies_name; i++)
        pruner->study.cures_add_usual |= files_of(&pruner->list)[i].is_dated;
    for (size_t i = 0; i < pruner->records.count && is_running(run); i++) {
        struct backup_file *file = &files_of(&pruner->list)[i];
        if (!file->is_dated && records[i].is_unreported &&
            !date_by_name(file, &pruner->names, &run->problem))
            report_text(run, records[i].place, file->name);
    }
}

static void print_file(struct run *run, const struct backup_file *file,
                       const struct name_record *record)
{
    const struct pruner *pruner = run->job->stage.state;
    const struct slot slot = {
        .text = record->length > 0 ? (struct text){(const char *)pruner->text.items + record->start,
                                                   record->length}
                                   : file->name,
        .value = {.type = VALUE_POINT, .start = point_of_moment(&file->time)}};
    const struct extra rules = {EXTRA_WORDS, "rules", .words = keep_reason_names,
                                .chosen_words = file->reasons};
    const struct record line = {slot.text, text_of(record->ending), 0};
    run->file_name = record->file_name;
    emit_start(run);
    output_add(run->to, slot.text);
    emit_end_with(run, &(struct result){&line, &slot, &rules, 1});
}

static void print_files(struct run *run)
{
    const struct job *job = run->job;
    struct pruner *pruner = job->stage.state;
    struct backup_list *list = &pruner->list;
    pruner->names.reader.now = job->state->now;
    /* A model's dates are not in the future, however late they are. */
    pruner->retention.now =
        calendar_is_model(job->context.calendar) ? decimal_of(DECIMAL_LIMIT) : job->state->now;
    if (is_running(run) && !read_alike(list, &pruner->names, &run->problem))
        run_abort(run, NULL);
    report_undated(pruner, run);
    if (is_running(run) &&
        !judge_backups(list, &pruner->retention, &pruner->series, &pruner->names, &run->problem))
        run_abort(run, NULL);
    for (size_t i = 0; i < list->files.count && is_running(run); i++) {
        const struct backup_file *file = &files_of(list)[i];
        if (file->is_dated && (file->reasons != 0) == pruner->prints_kept)
            print_file(run, file, (const struct name_record *)pruner->records.items + i);
    }
}

static void release(void *state)
{
    struct pruner *pruner = state;
    backup_list_free(&pruner->list);
    free(pruner->globs.items);
    free(pruner->records.items);
    free(pruner->text.items);
}

static bool read_rules(const struct job *job, const struct arguments *arguments,
                       struct retention *retention, struct problem *problem)
{
    const struct option_use *use = last_use(arguments, OPTION_WITHIN);
    struct step *span = &retention->span;
    if (use && !read_age(job, use->argument, span, problem))
        return blame_option(use, problem);
    bool has_rule = retention->has_span =
        span->days > 0 || !decimal_is_zero(span->months) || !decimal_is_zero(span->seconds);
    for (enum keep_reason rule = KEEP_LAST; rule < KEEP_WITHIN; rule++) {
        use = last_use(arguments, OPTION_OWN + (int)rule);
        if (use && !read_count_option(use, &retention->counts[rule], problem))
            return false;
        has_rule = has_rule || retention->counts[rule] > 0;
    }
    return has_rule ||
           FAIL(problem, PROBLEM_SYNTAX,
                "prune needs a rule that keeps something, such as --keep-last=3 or --keep-daily=7");
}

static bool read_series(struct pruner *pruner, const struct arguments *arguments,
                        struct problem *problem)
{
    for (const struct option_use *use = arguments->uses;
         use < arguments->uses + arguments->use_count; use++) {
        if (use->option->id != OPTION_SERIES)
            continue;
        if (*use->argument == '\0')
            return FAIL(problem, PROBLEM_SYNTAX, "--series is empty; is a variable unset?");
        if (!array_append(&pruner->globs, &use->argument, 1, sizeof use->argument, problem))
            return false;
    }
    pruner->series = (struct series_options){pruner->globs.items, pruner->globs.count,
                                             last_use(arguments, OPTION_ONE_SERIES) != NULL};
    return true;
}

static void set_up_names(struct job *job, struct pruner *pruner, struct problem *problem)
{
    struct reader *reader = &job->reader;
    job->stage.needs.points_only = true;
    free_values_from_clock(job);
    pruner->implies_name = reader->format_count == 0 && !job->layout->finds_points;
    if (pruner->implies_name) {
        reader->formats = &pruner->by_name;
        reader->format_count = input_format_compile(&pruner->by_name, "name", NULL, problem);
    }
    reader->spelling = &job->state->spelling;
    reader->name_study = &pruner->study;
    reader->now_digits = DECIMAL_DIGITS;
    pruner->names = (struct name_reader){.reader = *reader, .zone = job->to_zone};
    for (size_t i = 0; i < reader->format_count; i++)
        pruner->names.has_pattern |= !reader->formats[i].name;
}

static bool prepare(struct job *job, struct arguments *arguments, struct problem *problem)
{
    struct pruner *pruner = job->stage.state;
    job->stage = (struct stage){pruner, release, .take = take_backup, .finish = print_files};
    if (!job_leaves_values(job))
        return FAIL(problem, PROBLEM_SYNTAX,
                    "prune prints names unchanged, so it takes no option that rewrites them");
    if (!read_rules(job, arguments, &pruner->retention, problem) ||
        !read_series(pruner, arguments, problem))
        return false;
    pruner->prints_kept = last_use(arguments, OPTION_KEPT) != NULL;
    set_up_names(job, pruner, problem);
    job->stage.needs.whole_input = job->table.keeps_cells = job->stage.needs.no_input = true;
    return require_one_column(job, problem);
}

const struct command prune_command = {
    .name = "prune",
    .operands = "RULE... [NAME...]",
    .summary = "list the backups that may go: keep daily, weekly, monthly",
    .examples = "$ isodate prune --keep-last=1 db-2026-03-13.sql db-2026-03-14.sql\n"
                "db-2026-03-13.sql\n"
                "$ isodate prune --kept --keep-daily=1 --keep-monthly=2 20260227.tar 20260314.tar\n"
                "20260227.tar\tmonthly\n"
                "20260314.tar\tdaily,monthly\n",
    .brief = "Prints the names that no rule keeps. It deletes nothing. By file time: -i mtime\n",
    .details = "Prints the backups that no rule keeps, and deletes nothing. The rules are those\n"
               "of restic. Names that differ outside their timestamps are separate series. A\n"
               "name with no date is never printed, nor is one that is dated after now. Look at\n"
               "--kept before you pass the list to rm. See isodate-backups(7).\n",
    .takes_names = true,
    .options = options,
    .state_size = sizeof(struct pruner),
    .prepare = prepare,
};

#include "cli/conditions.h"
#include "cli/layout_options.h"
#include "commands/commands.h"
#include "run/backups.h"
#include "run/rewrite.h"
#include "write/put.h"

/* The first are in the order of enum keep_rule. */
enum { OPTION_WITHIN = OPTION_OWN + KEEP_WITHIN, OPTION_KEPT, OPTION_ONE_SERIES };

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
    FLAG("one-series", 0, OPTION_ONE_SERIES, "do not tell backups apart by their names"),
    END_OF_OPTIONS,
};

struct pruner {
    struct retention retention;
    struct backups backups;
    struct input_format by_name;
    bool prints_kept, is_one_series;
};

/* What has no date is never printed, whatever --on-error says. */
static void take_backup(struct run *run, struct arrival *arrival)
{
    const struct job *job = run->job;
    struct pruner *pruner = job->stage.state;
    struct slot *slot = &arrival->slot;
    if (arrival->found == FOUND_HEADING)
        pass_record(run, arrival);
    if (arrival->found == FOUND_HEADING ||
        (arrival->found != FOUND_BAD && text_trim(arrival->record->text).length == 0))
        return;
    if (arrival->found > FOUND_BAD) {
        slot->text = arrival->record->text;
        problem_set(&run->problem, PROBLEM_INVALID, "this has no date, so it is left out");
    }
    if (arrival->found != FOUND_VALUE || !job_move(job, &slot->value, &run->problem) ||
        !require_point(&slot->value, &run->problem) ||
        (slot->value.start.time_only &&
         !value_refuse(&slot->value, "a backup needs a date", &run->problem)) ||
        !backups_add(&pruner->backups, run, arrival, pruner->is_one_series, &run->problem))
        refuse_record(run, arrival);
}

static void print_backup(struct run *run, const struct backup *backup)
{
    const bool is_json = run->job->json;
    const struct slot slot = {
        .text = backup->text,
        .value = {.type = VALUE_POINT, .start = point_of_moment(&backup->time)}};
    char rules[128];
    char *end = put_string(rules, is_json ? ",\"rules\":[" : "\t");
    for (enum keep_rule rule = 0; rule < KEEP_RULE_COUNT; rule++) {
        if (!(backup->rules >> rule & 1))
            continue;
        end = put_char_if(put_string(put_char_if(end, '"', is_json), keep_rule_names[rule]), '"',
                          is_json);
        end = put_char_if(end, ',', backup->rules >> rule > 1);
    }
    run->file_name = backup->file_name;
    emit_start(run);
    output_add(&run->output, backup->text);
    output_add(&run->output, text_between(rules, is_json || !backup->rules ? rules : end));
    emit_end(run, &(struct record){backup->text, backup->ending, 0}, &slot);
    if (is_json)
        emit_more_keys(run, text_between(rules, put_char(end, ']')));
}

static void print_backups(struct run *run)
{
    struct job *job = run->job;
    struct pruner *pruner = job->stage.state;
    struct backups *backups = &pruner->backups;
    /* A model's dates are not in the future, however late they are. */
    pruner->retention.now =
        calendar_is_model(job->context.calendar) ? decimal_of(DECIMAL_LIMIT) : job->reader.now;
    if (is_running(run) &&
        !backups_judge(backups, &pruner->retention, &job->context, &run->problem))
        run_abort(run, NULL);
    if (backups->count > 1 && backups->series_count == backups->count)
        note(&job->notes, "each name differs from the others outside its timestamp, so each is the "
                          "newest of its own series; to treat them as one, add --one-series");
    for (const struct backup *backup = backups->first; backup && is_running(run);
         backup = backup->next)
        if ((backup->rules != 0) == pruner->prints_kept)
            print_backup(run, backup);
}

static void release(void *state)
{
    backups_free(&((struct pruner *)state)->backups);
}

/* To restic, 6m is six months. Taken for minutes, it would give up nearly all. */
static bool read_span(const struct job *job, const char *text, struct step *span,
                      struct problem *problem)
{
    const char *unit = strchr(text, 'm');
    const char *number = unit;
    while (number && number > text && is_digit(number[-1]))
        number--;
    if (number < unit && !is_letter(unit[1]) && !(number > text && number[-1] == 'h'))
        return FAIL(problem, PROBLEM_SYNTAX,
                    "m is months to restic, but minutes here; write %.*smo or %.*smin",
                    (int)(unit - number), number, (int)(unit - number), number);
    return job_read_step(job, text_of(text), span, problem);
}

static bool read_rules(const struct job *job, const struct arguments *arguments,
                       struct retention *retention, struct problem *problem)
{
    const struct option_use *use = last_use(arguments, OPTION_WITHIN);
    struct step *span = &retention->span;
    if (use && !read_span(job, use->argument, span, problem))
        return blame_option(use, problem);
    span->backward = true;
    bool has_rule = retention->has_span =
        span->days > 0 || !decimal_is_zero(span->months) || !decimal_is_zero(span->seconds);
    for (enum keep_rule rule = KEEP_LAST; rule < KEEP_WITHIN; rule++) {
        use = last_use(arguments, OPTION_OWN + (int)rule);
        if (use && !read_count_option(use, &retention->left[rule], problem))
            return false;
        has_rule = has_rule || retention->left[rule] > 0;
    }
    return has_rule ||
           FAIL(problem, PROBLEM_SYNTAX,
                "prune needs a rule that keeps something, such as --keep-last=3 or --keep-daily=7");
}

static bool prepare(struct job *job, struct arguments *arguments, struct problem *problem)
{
    struct pruner *pruner = job->stage.state;
    if (!job_leaves_values(job))
        return FAIL(problem, PROBLEM_SYNTAX,
                    "prune prints names unchanged, so it takes no option that rewrites them");
    if (!read_rules(job, arguments, &pruner->retention, problem))
        return false;
    pruner->prints_kept = last_use(arguments, OPTION_KEPT) != NULL;
    pruner->is_one_series = last_use(arguments, OPTION_ONE_SERIES) != NULL;
    if (job->reader.format_count == 0 && !job->layout->finds_points) {
        job->reader.formats = &pruner->by_name;
        job->reader.format_count = input_format_compile(&pruner->by_name, "name", NULL, problem);
    }
    job->reader.spelling = &job->spelling;
    job->reader.now_digits = DECIMAL_DIGITS;
    job->may_wait = job->table.keeps_cells = job->allows_no_input = true;
    job->stage = (struct stage){pruner, release, .take = take_backup, .finish = print_backups};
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
               "name with no date is never printed, nor is one that is dated after now.\n",
    .takes_names = true,
    .options = options,
    .state_size = sizeof(struct pruner),
    .prepare = prepare,
};

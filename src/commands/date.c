/* The stand-in for date(1). */
#include "cli/bsd.h"
#include "commands/commands.h"
#include "read/gnu_date.h"
#include "run/doubts.h"
#include "run/emit.h"
#include "run/loop.h"

#include <inttypes.h>
#include <stdio.h>
#include <string.h>

enum {
    OPTION_DATE = OPTION_OWN,
    OPTION_REFERENCE,
    OPTION_FILE,
    OPTION_ISO,
    OPTION_RFC_3339,
    OPTION_MAIL,
    OPTION_ADJUST
};

static const struct option_row options[] = {
    OPTION("date", 'd', "VALUE", OPTION_DATE, "show this rather than now"),
    OPTION("reference", 'r', "FILE", OPTION_REFERENCE,
           "show the file's last change, or that Unix time"),
    OPTION("file", 0, "FILE", OPTION_FILE, "as -d, for each line of the file"),
    OPTION("adjust", 'v', "CHANGE", OPTION_ADJUST,
           "as in BSD: -v-1d, -v+1m, -v1d, -v+fri; may repeat"),
    CHOICE("iso-8601", 'I', "P", OPTION_ISO, WORDS("date", "hours", "minutes", "seconds", "ns"),
           "to the date, hours, minutes, seconds or ns"),
    OPTION("iso", 0, "P", OPTION_ISO, NULL),
    CHOICE("rfc-3339", 0, "P", OPTION_RFC_3339, WORDS("date", "seconds", "ns"),
           "with a space, to the date, seconds or ns"),
    FLAG("rfc-email", 'R', OPTION_MAIL, "as in mail"),
    FLAG("rfc-2822", 0, OPTION_MAIL, NULL),
    FLAG("rfc-822", 0, OPTION_MAIL, NULL),
    END_OF_OPTIONS,
};

enum { ADJUSTMENT_LIMIT = 64 };

struct shown {
    const char *subject; /* the value, or the file of --file */
    char seconds[sizeof "@-9223372036854775808"];
    struct input_format by_file;
    struct adjustment adjustments[ADJUSTMENT_LIMIT];
    size_t adjustment_count;
};

/* What becomes of a point once it is read. The fast path takes this step too. */
static enum outcome adjust(const struct job *job, struct value *value, struct problem *problem)
{
    const struct shown *shown = job->stage.state;
    const struct context *context = &job->context;
    struct point *point = &value->start;
    for (size_t i = 0; i < shown->adjustment_count; i++)
        if (!point_move(point, context->input_zone, context, problem) ||
            !point_adjust(point, shown->adjustments[i], context, problem))
            return OUTCOME_FAILED;
    return outcome_of(point_move(point, job->to_zone, context, problem));
}

static bool read_subject(const struct job *job, struct text text, struct value *value,
                         struct problem *problem)
{
    struct point *point = &value->start;
    const struct reader reader = job_reader(job);
    if (!(reader.format_count > 0 ? read_value : read_as_gnu_date)(&reader, text, value, problem) ||
        !require_point(value, problem) || !point_require_date(point, problem))
        return false;
    point->time_only = false;
    if (point->doubts & job->state->open_doubts & DOUBT_PERIOD_END)
        doubt_result(job, point);
    return adjust(job, value, problem) == OUTCOME_RESULT;
}

/* The source is NULL unless the record is a line of it. */
static void show_record(struct run *run, struct source *source, const struct record *record)
{
    struct slot slot = {.text = record->text};
    emit_start(run);
    if (read_subject(run->job, record->text, &slot.value, &run->problem) &&
        emit_result(run, NULL, &slot)) {
        emit_end(run, record, &slot);
        return;
    }
    emit_cancel(run);
    report_slot(run, source, record, &slot);
    emit_refusal(run, record, slot.text);
}

static void show_value(struct run *run)
{
    const struct shown *shown = run->job->stage.state;
    show_record(run, NULL, &(struct record){.text = text_of(shown->subject)});
}

static void show_lines(struct run *run)
{
    const struct shown *shown = run->job->stage.state;
    struct source source;
    if (source_open(&source, run->job, shown->subject, &run->problem)) {
        for (struct record record; next_record(run, &source, &record);) {
            if (text_trim(record.text).length > 0) {
                show_record(run, &source, &record);
                /* It takes only plain timestamps, which mean the same after -d. */
                source.saw_value = true;
                run_fast_path(run, &source);
            } else {
                emit_start(run);
                emit_end(run, &(struct record){.text = {"", 0}}, NULL);
            }
        }
    } else {
        run_complain(run, &source);
    }
    source_close(&source);
}

/* As GNU date does, this takes any start of a word. */
static bool set_iso_format(struct job *job, const struct option_use *use, struct problem *problem)
{
    static const char *const names[] = {"date", "seconds", "ns", "hours", "minutes", NULL};
    static const char *const patterns[][2] = {{"%F", "%F"},
                                              {"%FT%T%:z", "%F %T%:z"},
                                              {"%FT%T,%N%:z", "%F %T.%N%:z"},
                                              {"%FT%H%:z", "%F %H%:z"},
                                              {"%FT%R%:z", "%F %R%:z"}};
    const struct text typed = text_of(use->argument);
    int choice = 0;
    while (names[choice] &&
           (typed.length == 0 || text_matches(typed, names[choice]) != typed.length))
        choice++;
    if (!names[choice] && !read_choice(use->argument, names, &choice, problem))
        return blame_option(use, problem);
    return job_set_format(job, patterns[choice][use->option->id == OPTION_RFC_3339], problem);
}

static bool set_format(struct job *job, struct arguments *arguments, struct problem *problem)
{
    const struct option_use *use;
    if (!only_one_among(arguments, OPTION_ISO, OPTION_MAIL, &use, problem))
        return false;
    const char *format = arguments->operand_count > 0 ? arguments->operands[0] : NULL;
    if (arguments->operand_count > 1 || (format && format[0] != '+'))
        return FAIL(problem, PROBLEM_SYNTAX,
                    "'%.80s' is no +FORMAT; a value goes after -d, in quotes if it has spaces",
                    arguments->operands[format[0] == '+']);
    if (use && (format || job->style.form))
        return FAIL(problem, PROBLEM_SYNTAX, "--%s and a FORMAT both say how to write; give one",
                    use->option->name);
    if (use && use->option->id != OPTION_MAIL)
        return set_iso_format(job, use, problem);
    if (use) {
        const bool ok = job_set_format(job, "%a, %d %b %Y %T %z", problem);
        job->pattern.names = NULL; /* mail is always in English */
        return ok;
    }
    /* Without a directive it is plain text to date(1), so a template is not taken for that. */
    if (format && format[1] != '\0' && !is_date_format(format))
        return FAIL(problem, PROBLEM_SYNTAX,
                    "+FORMAT needs a directive such as %%F; a template goes with -f");
    return !format || job_set_format(job, format, problem);
}

static bool set_adjustments(struct shown *shown, const struct arguments *arguments,
                            struct problem *problem)
{
    for (const struct option_use *use = arguments->uses;
         use < arguments->uses + arguments->use_count; use++) {
        if (use->option->id != OPTION_ADJUST)
            continue;
        if (shown->adjustment_count == ADJUSTMENT_LIMIT)
            return FAIL(problem, PROBLEM_SYNTAX, "the limit is %d adjustments", ADJUSTMENT_LIMIT);
        if (!read_adjustment(use->argument, &shown->adjustments[shown->adjustment_count++],
                             problem))
            return blame_option(use, problem);
    }
    return true;
}

static bool set_subject(struct job *job, struct arguments *arguments, struct problem *problem)
{
    struct shown *shown = job->stage.state;
    const struct option_use *use;
    int64_t seconds;
    if (!only_one_among(arguments, OPTION_DATE, OPTION_FILE, &use, problem))
        return false;
    shown->subject = use ? use->argument : "now";
    job->stage.feed = use && use->option->id == OPTION_FILE ? show_lines : show_value;
    if (job->reader.format_count > 0) {
        /* BSD's -f, which reads as strptime(3) does. */
        shown->subject = take_operand(arguments, 0);
        job->reader.has_pivot = true;
        job->reader.pivot = 1969;
        return !use ||
               FAIL(problem, PROBLEM_SYNTAX, "--%s and -f PATTERN VALUE both give a time; give one",
                    use->option->name);
    }
    if (use && use->option->id == OPTION_REFERENCE && is_bsd_seconds(use->argument, &seconds)) {
        (void)snprintf(shown->seconds, sizeof shown->seconds, "@%" PRId64, seconds);
        shown->subject = shown->seconds;
    } else if (use && use->option->id == OPTION_REFERENCE) {
        job->reader.formats = &shown->by_file;
        job->reader.format_count = input_format_compile(&shown->by_file, "mtime", NULL, problem);
    }
    return true;
}

static void reinterpret(struct arguments *arguments)
{
    const struct option_use *reference = last_use(arguments, OPTION_REFERENCE);
    const bool writes_as_told = last_use_among(arguments, OPTION_ISO, OPTION_MAIL) &&
                                last_use(arguments, OPTION_FORMAT) && arguments->operand_count == 1;
    int64_t seconds;
    if (last_use(arguments, OPTION_ADJUST) || has_bsd_pattern(arguments) || writes_as_told ||
        (reference && is_bsd_seconds(reference->argument, &seconds)))
        use_bsd_meanings(arguments);
}

static bool prepare(struct job *job, struct arguments *arguments, struct problem *problem)
{
    if (!set_subject(job, arguments, problem) || !set_format(job, arguments, problem) ||
        !set_adjustments(job->stage.state, arguments, problem))
        return false;

    /* To date(1), -u says where a value is as well as where it is shown. */
    const struct option_use *zone = last_use_among(arguments, OPTION_ZONE, OPTION_UTC);
    struct context *context = &job->context;
    if (!context->input_zone)
        context->input_zone = zone && !zone->argument ? &zone_utc : context->system_zone(problem);
    job->to_zone = job->to_zone ? job->to_zone : context->system_zone(problem);
    job->reader.word_zone = context->input_zone;
    job->reader.imitates_date = true;
    job->stage.apply = adjust;

    return context->input_zone && job->to_zone;
}

const struct command date_command = {
    .name = "",
    .operands = "[+FORMAT]",
    .examples = "$ isodate +%F\n"
                "2026-03-15\n"
                "$ isodate -u -d 'last month' -I\n"
                "2026-02-15\n"
                "$ isodate -d @1700000000 -R\n"
                "Tue, 14 Nov 2023 22:13:20 +0000\n",
    .brief = "Shows a time in the system zone, or with -u in UTC, as date(1) does.\n",
    .details = "Shows a time in the system zone, as date(1) does. -d reads what GNU date does,\n"
               "but month ends clamp. BSD's -v, -r SECONDS and -j -f PATTERN VALUE +FORMAT work\n"
               "too. -I needs no argument.\n",
    .takes_no_values = true,
    .options = options,
    .state_size = sizeof(struct shown),
    .reinterpret = reinterpret,
    .prepare = prepare,
};

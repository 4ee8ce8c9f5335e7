/* The stand-in for date(1). */
#include "commands/commands.h"
#include "run/emit.h"

#include <stdio.h>
#include <string.h>

enum { OPTION_DATE = OPTION_OWN, OPTION_REFERENCE, OPTION_ISO, OPTION_RFC_3339, OPTION_MAIL };

static const struct option_row options[] = {
    OPTION("date", 'd', "VALUE", OPTION_DATE, "show this rather than now"),
    OPTION("reference", 'r', "FILE", OPTION_REFERENCE, "show the file's last change"),
    CHOICE("iso-8601", 'I', "P", OPTION_ISO, WORDS("date", "hours", "minutes", "seconds", "ns"),
           "to the date, hours, minutes, seconds or ns"),
    CHOICE("rfc-3339", 0, "P", OPTION_RFC_3339, WORDS("date", "seconds", "ns"),
           "with a space, to the date, seconds or ns"),
    FLAG("rfc-email", 'R', OPTION_MAIL, "as in mail"),
    END_OF_OPTIONS,
};

struct shown {
    const char *subject;
    struct input_format by_file;
};

static bool read_subject(const struct job *job, struct value *value, struct problem *problem)
{
    const struct shown *shown = job->stage.state;

    if (!read_value(&job->reader, text_of(shown->subject), value, problem))
        return false;
    if (value->type == VALUE_DURATION) {
        char moved[VALUE_LENGTH_LIMIT + 8];
        const char *sign = is_sign(*text_trim(text_of(shown->subject)).bytes) ? "" : "+";
        (void)snprintf(moved, sizeof moved, "now %s%s", sign, shown->subject);
        if (!read_value(&job->reader, text_of(moved), value, problem))
            return false;
    }
    if (!require_point(value, problem) || !point_require_date(&value->start, problem))
        return false;
    value->start.time_only = false;
    return point_move(&value->start, job->to_zone, &job->context, problem);
}

static void show(struct run *run)
{
    const struct shown *shown = run->job->stage.state;
    const struct record record = {.text = text_of(shown->subject)};
    struct slot slot = {.text = record.text};
    emit_start(run);
    if (read_subject(run->job, &slot.value, &run->problem) && emit_result(run, NULL, &slot)) {
        emit_end(run, &record, &slot);
        return;
    }
    emit_cancel(run);
    report_slot(run, NULL, &record, &slot);
    emit_error_object(run, &record, slot.text);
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
    if (use)
        return use->option->id == OPTION_MAIL ? job_set_format(job, "%a, %d %b %Y %T %z", problem)
                                              : set_iso_format(job, use, problem);
    /* Without a directive it is plain text to date(1), so a template is not taken for that. */
    return !format || is_date_format(format)
               ? !format || job_set_format(job, format, problem)
               : FAIL(problem, PROBLEM_SYNTAX,
                      "+FORMAT needs a directive such as %%F; a template goes with -f");
}

static bool prepare(struct job *job, struct arguments *arguments, struct problem *problem)
{
    struct shown *shown = job->stage.state;
    const struct option_use *use;
    if (!only_one_among(arguments, OPTION_DATE, OPTION_REFERENCE, &use, problem) ||
        !set_format(job, arguments, problem))
        return false;
    shown->subject = use ? use->argument : "now";
    if (use && use->option->id == OPTION_REFERENCE) {
        job->reader.formats = &shown->by_file;
        job->reader.format_count = input_format_compile(&shown->by_file, "mtime", problem);
    }
    /* To date(1), -u says where a value is as well as where it is shown. */
    const struct option_use *zone = last_use_among(arguments, OPTION_ZONE, OPTION_UTC);
    struct context *context = &job->context;
    if (!context->input_zone)
        context->input_zone = zone && !zone->argument ? &zone_utc : context->system_zone(problem);
    job->to_zone = job->to_zone ? job->to_zone : context->system_zone(problem);
    job->reader.word_zone = context->input_zone;
    job->reader.imitates_date = true;
    job->stage.feed = show;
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
    .details = "Shows a time in the system zone, as date(1) does. Where -d answers, it answers\n"
               "as GNU date, except that month ends clamp and a signed duration is never an\n"
               "offset. -I needs no argument.\n",
    .takes_no_values = true,
    .options = options,
    .state_size = sizeof(struct shown),
    .prepare = prepare,
};

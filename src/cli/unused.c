#include "cli/unused.h"

#include "base/cursor.h"
#include "write/forms.h"

enum circumstance {
    ALWAYS,
    IN_A_LOG,
    INSIDE_LINES,
    BY_NAMED_COLUMNS,
    WITHOUT_BUSINESS_DAYS,
    WITHOUT_CHANGES,
    ON_A_LIST,
    WITHOUT_ISO_TEXT,
    WITH_LINES_UNCHANGED,
    WITHOUT_TEXT_TO_READ,
};

/* Each list of names has a space before and after each name. */
static const struct unused {
    const char *commands; /* NULL for all; "date" is isodate without a command */
    const char *beside;   /* an option that must be given too; may be NULL */
    const char *options;
    enum circumstance circumstance;
    const char *reason;
} table[] = {
    {" count ", NULL, " to-zone ", ALWAYS, "to count by the periods of a zone use -z"},
    {" count gaps ", NULL, " only ", ALWAYS, "the results stand alone already"},
    {" filter prune ", NULL, " only ", ON_A_LIST, "it is for logs, scans and tables"},
    {" zones ", NULL, " zone utc ", WITHOUT_CHANGES, "give each zone as an operand"},
    {" diff ", NULL, " to-zone ", ALWAYS,
     "a length has no zone; to count a zone's days or hours use -z"},
    {" add-duration ", "sum",
     " zone utc to-zone from-zone dst business business-hours leap-seconds overflow ", ALWAYS,
     "--sum adds no duration to a date"},
    {" add-duration ", "sum", " as only with-filename ", ALWAYS, "--sum prints one total"},
    {" sort ", "merge", " buffer-size ", ALWAYS, "--merge keeps one entry of each file"},
    {" sort ", NULL, " zone ", WITH_LINES_UNCHANGED,
     "sort prints its lines unchanged; to rewrite them use --to-zone"},
    {" date stamp ", NULL, " from-zone ", WITHOUT_TEXT_TO_READ,
     "it is for times that are read; to show another zone's clock use -z"},
    {" stamp ", NULL, " on-error ", ALWAYS, "stamp reads no values"},
    {" stamp ", "elapsed", " zone utc to-zone from-zone dst now ", ALWAYS,
     "it gives a length, which has no zone or date"},
    {" stamp ", "delta", " zone utc to-zone from-zone dst now ", ALWAYS,
     "it gives a length, which has no zone or date"},
    {" zones ", NULL, " on-error ", ALWAYS, "zones reads no values"},
    {NULL, NULL, " profile strict ", IN_A_LOG,
     "a log is read in all its usual forms; to check them use --scan"},
    {NULL, NULL, " year-digits ", INSIDE_LINES, "no signed year is sought inside a line"},
    {NULL, NULL, " header ", BY_NAMED_COLUMNS, "it is for columns that are given by number"},
    {NULL, NULL, " weekend holidays ", WITHOUT_BUSINESS_DAYS,
     "nothing asks for business days, as --on=business does"},
    {NULL, NULL, " basic ", WITHOUT_ISO_TEXT,
     "it is for ISO 8601 text, and not for this form or pattern"},
};

static bool speaks_of_business(const char *argument)
{
    for (struct cursor cursor = cursor_over(text_of(argument)); !at_end(&cursor); cursor.at++)
        if (looks_like(&cursor, "BUSINESS") || looks_like(&cursor, "WEEKEND") ||
            looks_like(&cursor, "WEEKDAY"))
            return true;
    return false;
}

bool arguments_name_business(const struct arguments *arguments)
{
    bool does = false;
    for (size_t i = 0; i < arguments->operand_count; i++)
        does = does || speaks_of_business(arguments->operands[i]);
    for (const struct option_use *use = arguments->uses;
         use < arguments->uses + arguments->use_count; use++)
        does = does || (use->argument && use->option->id != OPTION_HOLIDAYS &&
                        speaks_of_business(use->argument));
    return does || last_use_among(arguments, OPTION_BUSINESS, OPTION_BUSINESS_HOURS);
}

static bool has_named_column(const struct table *columns)
{
    for (size_t i = 0; i < columns->count; i++)
        if (!columns->columns[i].is_numbered)
            return true;
    return false;
}

static bool is_given(const struct arguments *arguments, const char *name)
{
    for (size_t i = 0; i < arguments->use_count; i++)
        if (strcmp(arguments->uses[i].option->name, name) == 0)
            return true;
    return false;
}

static bool holds(enum circumstance circumstance, const struct job *job,
                  const struct arguments *arguments, bool names_business)
{
    const struct form *form = job->style.form;
    switch (circumstance) {
    case ALWAYS:
        return true;
    case IN_A_LOG:
        return job_reads_logs(job);
    case INSIDE_LINES:
        return job->layout->finds_points;
    case BY_NAMED_COLUMNS:
        return has_named_column(&job->table);
    case WITHOUT_BUSINESS_DAYS:
        return !names_business;
    case WITHOUT_CHANGES:
        return !is_given(arguments, "changes");
    case ON_A_LIST:
        return job->layout == &values_layout && !job->sink->has_objects;
    case WITHOUT_ISO_TEXT:
        return form && (form->write_point || form->write_length) && !form_is_iso(form) &&
               !text_is_listed(text_of(form->name), " alternative rfc9557 tai ") &&
               !job->sink->has_objects;
    case WITH_LINES_UNCHANGED:
        return job_copies_records(job);
    case WITHOUT_TEXT_TO_READ:
        return !is_given(arguments, "date") && !is_given(arguments, "file") &&
               !is_given(arguments, "now") && job->reader.format_count == 0 &&
               !is_given(arguments, "to") && !is_given(arguments, "adjust");
    }
    return false;
}

void note_unused_options(const struct command *command, const struct job *job,
                         const struct arguments *arguments, bool names_business)
{
    const struct text command_name = text_of(*command->name ? command->name : "date");
    for (const struct unused *row = table; row < table + COUNT_OF(table); row++) {
        /* Each row may have its note, though all share their wording. */
        struct notes notes = {.print = job->state->notes.print, .is_quiet = job->quiet};
        for (size_t i = 0; i < arguments->use_count; i++) {
            const char *name = arguments->uses[i].option->name;
            if (text_is_listed(text_of(name), row->options) &&
                (!row->commands || text_is_listed(command_name, row->commands)) &&
                (!row->beside || is_given(arguments, row->beside)) &&
                holds(row->circumstance, job, arguments, names_business))
                note(&notes, "--%s changes nothing here: %s", name, row->reason);
        }
    }
}

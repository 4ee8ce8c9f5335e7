#include "cli/layout_options.h"

#include "run/source.h"

#include <string.h>

/* In the order of their options. */
static const struct layout *const layouts[] = {&scan_layout, &log_layout, &table_layout,
                                               &table_layout};

static bool add_column(struct table *table, struct text name, bool joins_next,
                       struct problem *problem)
{
    struct cursor digits = cursor_over(name);
    int32_t number = 1;
    const bool is_numbered = name.length > 0 && digits_at(&digits, 0) == name.length;
    if ((is_numbered && !take_run(&digits, 1, 9, &number)) || number < 1 ||
        text_trim(name).length == 0)
        return FAIL(problem, PROBLEM_SYNTAX, "expected a column's name, or its number from 1");
    if (table->count == COLUMN_LIMIT)
        return FAIL(problem, PROBLEM_SYNTAX, "the limit is %d columns", COLUMN_LIMIT);
    table->columns[table->count++] =
        (struct column){name, is_numbered, joins_next, .index = (size_t)number - 1};
    return true;
}

static bool add_columns(struct table *table, const struct option_use *use, struct problem *problem)
{
    for (const char *name = use->argument;; name++) {
        const size_t length = strcspn(name, use->option->id == OPTION_FIELDS ? ",+" : "");
        const struct text text = {name, length};
        if (!add_column(table, use->option->id == OPTION_FIELDS ? text_trim(text) : text,
                        name[length] == '+', problem))
            return blame_option(use, problem);
        name += length;
        if (*name == '\0')
            return true;
    }
}

static bool set_up_delimiter(struct table *table, const struct option_use *use,
                             struct problem *problem)
{
    static const char *const tab_names[] = {"\\t", "tab", NULL};
    const struct text name = text_of(use->argument);
    table->delimiter_is_given = true;
    table->delimiter[0] = (char)(text_is_among(name, tab_names) ? '\t'
                                 : text_is(name, "blank")       ? BLANKS
                                                                : *name.bytes);
    if (text_is_among(name, tab_names) || text_is(name, "blank") ||
        (name.length == 1 && !is_one_of(*name.bytes, "\"\r\n")))
        return true;
    problem_set(problem, PROBLEM_SYNTAX,
                "expected 'tab', 'blank', or one ASCII character other than a quote or a line end");
    return blame_option(use, problem);
}

static bool set_up_table(struct job *job, const struct arguments *arguments,
                         const struct option_use *field, struct problem *problem)
{
    struct table *table = &job->table;
    if (count_uses(arguments, OPTION_FIELD) > 1)
        note(&job->state->notes, "only the last -k counts; for several columns write --fields=A,B");
    for (size_t i = 0; i < arguments->use_count; i++) {
        const struct option_use *use = &arguments->uses[i];
        if (((field && use == field) || use->option->id == OPTION_FIELDS) &&
            !add_columns(table, use, problem))
            return false;
        if (use->option->id == OPTION_AS && job->result_count < COLUMN_LIMIT)
            job->results[job->result_count++] = use->argument;
    }
    table->skips_header = last_use(arguments, OPTION_HEADER) != NULL;
    job->reader.in_column = true;
    const struct option_use *delimiter = last_use(arguments, OPTION_DELIMITER);
    return !delimiter || set_up_delimiter(table, delimiter, problem);
}

static bool set_up_on_error(struct job *job, const struct arguments *arguments,
                            struct problem *problem)
{
    int on_error =
        job->layout->keeps_bytes && job->sink->has_records ? ON_ERROR_KEEP : ON_ERROR_SKIP;
    if (!option_choice(arguments, OPTION_ON_ERROR, &on_error, problem))
        return false;
    job->on_error = (enum on_error)on_error;
    return true;
}

static const struct sink *sink_for(const struct arguments *arguments)
{
    const bool is_alone = last_use(arguments, OPTION_ONLY) != NULL;
    if (last_use(arguments, OPTION_JSON))
        return is_alone ? &json_result_sink : &json_record_sink;
    return is_alone ? &result_sink : &record_sink;
}

bool set_up_layout(struct job *job, const struct arguments *arguments, struct problem *problem)
{
    const struct option_use *chosen;
    const struct option_use *detail = last_use_among(arguments, OPTION_DELIMITER, OPTION_AS);
    const struct option_use *key = last_use(arguments, OPTION_KEY);
    if (!only_one_among(arguments, OPTION_SCAN, OPTION_FIELDS, &chosen, problem))
        return false;
    job->layout = chosen ? layouts[chosen->option->id - OPTION_SCAN]
                  : key  ? &log_layout
                         : &values_layout;
    if (detail && !job->layout->has_cells)
        return FAIL(problem, PROBLEM_SYNTAX, "--%s needs --field%s", detail->option->name,
                    detail->option->id == OPTION_DELIMITER && strlen(detail->argument) > 2
                        ? "; to give a date as to date(1), leave out the command, and options such "
                          "as -i that date(1) lacks: isodate -d VALUE +FORMAT"
                        : "");
    if (key && job->layout != &log_layout)
        return FAIL(problem, PROBLEM_SYNTAX, "--key and %s do not go together",
                    job->layout->option);

    if (count_uses(arguments, OPTION_KEY) > 1)
        note(&job->state->notes,
             "only the last --key counts; for several keys of JSON Lines write --fields=A,B");
    job->key = key ? key->argument : NULL;
    job->sink = sink_for(arguments);
    job->with_filename = last_use(arguments, OPTION_WITH_FILENAME) != NULL;
    job->line_end = last_use(arguments, OPTION_NULL) ? '\0' : '\n';
    job->operands_are_files = job->layout == &log_layout;
    if (job_reads_logs(job) && !last_use(arguments, OPTION_DST))
        job->context.dst = DST_ORDER;
    return (!job->layout->has_cells || set_up_table(job, arguments, chosen, problem)) &&
           set_up_on_error(job, arguments, problem);
}

static size_t count_values(const struct table *table)
{
    size_t values = 0;
    for (size_t i = 0; i < table->count; i++)
        values += !table->columns[i].joins_next;
    return values;
}

bool require_one_column(const struct job *job, struct problem *problem)
{
    return count_values(&job->table) <= 1 ||
           FAIL(problem, PROBLEM_SYNTAX,
                "this command goes by one column; give one, or join two with +");
}

bool require_whole_values(const struct job *job, struct problem *problem)
{
    return !job->layout->finds_points
               ? require_one_column(job, problem)
               : FAIL(problem, PROBLEM_SYNTAX,
                      "%s finds dates and times, not repeats or durations; try --field",
                      job->layout->option);
}

static bool check_results(struct job *job, struct problem *problem)
{
    const size_t values = count_values(&job->table);
    const size_t results = job->table.is_pair ? 1 : values;
    job->table.may_share_columns = job->result_count > 0 || !job->sink->has_records;
    if (job->table.is_pair && values != 2)
        return FAIL(problem, PROBLEM_SYNTAX, "diff takes two columns, as in --fields=START,END");
    if (job->result_count > 0 && job->result_count != results)
        return FAIL(problem, PROBLEM_SYNTAX, "each result needs one --as, so here that is %zu",
                    results);
    return results == job->table.count || job->table.may_share_columns || job->table.keeps_cells ||
           job->quiet ||
           FAIL(problem, PROBLEM_SYNTAX,
                "two cells give one result, so name its column with --as=NAME");
}

static bool check_formats(const struct job *job, struct problem *problem)
{
    for (size_t i = 0; i < job->reader.format_count; i++) {
        const struct input_format *format = &job->reader.formats[i];
        if (format->subject == READS_SCHEDULES && !job->stage.next)
            return FAIL(problem, PROBLEM_SYNTAX, "-i %s goes with expand-repeat or --in",
                        format->name);
        if (format_is_axis(format) && job->layout == &scan_layout)
            return FAIL(problem, PROBLEM_SYNTAX,
                        "a scan cannot tell a count from other numbers; use --log for the one that "
                        "opens a line, or --field");
        if (format->is_name_format && job->layout->finds_points)
            return FAIL(problem, PROBLEM_SYNTAX,
                        "--name-format reads whole lines or cells; with %s give the format to -i",
                        job->layout->option);
        if (format->subject > READS_NUMBERS && job->layout->finds_points)
            return FAIL(problem, PROBLEM_SYNTAX,
                        "-i %s reads whole lines or cells, so leave out %s", format->name,
                        job->layout->option);
    }
    return true;
}

bool finish_layout(struct job *job, struct problem *problem)
{
    const struct layout *layout = job->layout;
    /* An operand is a line here, so a file's name would be copied out with no complaint. */
    for (size_t i = 0; layout->finds_points && !job->operands_are_files && i < job->operand_count;
         i++)
        if (names_a_file(job->operands[i]))
            return FAIL(problem, PROBLEM_SYNTAX,
                        "operands are text; to read the file, write < %.200s", job->operands[i]);
    return check_formats(job, problem) && (!layout->has_cells || check_results(job, problem));
}

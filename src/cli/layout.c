#include "cli/layout.h"

#include "cli/advice.h"

#include <string.h>

static bool set_up_column(struct job *job, const struct option_use *field, struct problem *problem)
{
    struct column *column = &job->column;
    int64_t number = 1;
    if (!read_whole_number(field->argument, &number))
        column->name = field->argument;
    if (number < 1 || number > INT32_MAX || text_trim(text_of(field->argument)).length == 0) {
        problem_set(problem, PROBLEM_SYNTAX, "expected a column's name, or its number from 1");
        return blame_option(field, problem);
    }
    column->index = (size_t)number - 1;
    column->skips_header = last_use(&job->arguments, OPTION_HEADER) != NULL;

    const struct option_use *use = last_use(&job->arguments, OPTION_DELIMITER);
    if (!use)
        return true;
    static const char *const tab_names[] = {"\\t", "tab", NULL};
    const char *delimiter = text_is_among(text_of(use->argument), tab_names) ? "\t" : use->argument;
    if (strlen(delimiter) != 1 || strchr("\"\r\n", *delimiter)) {
        problem_set(problem, PROBLEM_SYNTAX,
                    "expected 'tab', or one ASCII character other than a quote or a line end");
        return blame_option(use, problem);
    }
    column->delimiter[0] = *delimiter;
    column->delimiter_is_given = true;
    return true;
}

bool set_up_layout(struct job *job, struct problem *problem)
{
    static const char *const on_error_names[] = {"skip", "keep", "blank", "stop", NULL};
    const struct arguments *arguments = &job->arguments;
    const struct option_use *field = last_use(arguments, OPTION_FIELD);
    const struct option_use *detail = last_use_among(arguments, OPTION_DELIMITER, OPTION_HEADER);
    const bool scans = last_use(arguments, OPTION_SCAN) != NULL;
    if (field && scans)
        return FAIL(problem, PROBLEM_SYNTAX, "--scan and --field do not go together");
    if (detail && !field)
        return FAIL(problem, PROBLEM_SYNTAX, "--%s needs --field", detail->option->longName);
    job->layout = field ? LAYOUT_FIELD : scans ? LAYOUT_SCAN : LAYOUT_VALUES;

    int on_error = job->layout == LAYOUT_VALUES ? ON_ERROR_SKIP : ON_ERROR_KEEP;
    if (!option_choice(arguments, OPTION_ON_ERROR, on_error_names, &on_error, problem))
        return false;
    job->on_error = (enum on_error)on_error;
    return !field || set_up_column(job, field, problem);
}

bool check_layout(const struct job *job, struct problem *problem)
{
    if (job->layout == LAYOUT_SCAN && (job->action.next || job->action.finish))
        return FAIL(problem, PROBLEM_SYNTAX,
                    "--scan finds dates and times, not repeats or durations; try --field");
    /* An operand is a line here, so a file's name would be copied out with no complaint. */
    for (size_t i = 0; job->layout != LAYOUT_VALUES && i < job->arguments.operand_count; i++) {
        const char *operand = job->arguments.operands[i];
        if (names_a_file(operand))
            return FAIL(problem, PROBLEM_SYNTAX,
                        "operands are text; to read the file, write < %.200s", operand);
    }
    return true;
}

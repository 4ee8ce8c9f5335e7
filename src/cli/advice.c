#include "cli/advice.h"

#include "stream/scan.h"

#include <sys/stat.h>

bool names_a_file(const char *operand)
{
    struct stat status;
    return !strchr(operand, ':') && !is_digit(*operand) && stat(operand, &status) == 0 &&
           S_ISREG(status.st_mode);
}

/* Whether the line has a timestamp, and more words or cells beside it. */
static bool has_timestamp_inside(const struct reader *reader, struct text line)
{
    struct scanner scanner = scanner_over(reader, line);
    struct problem unneeded;
    struct text span;
    struct value value;
    return scanner_next(&scanner, &span, &value, &unneeded) == SCAN_FOUND &&
           span.length < text_trim(line).length;
}

void advise_on_record(struct run *run, const struct record *record)
{
    const struct job *job = run->job;
    struct problem *problem = &run->problem;
    if (problem->kind != PROBLEM_SYNTAX || record->text.length > VALUE_LENGTH_LIMIT)
        return;
    if (job->layout == LAYOUT_FIELD && record->line == 1 && !job->column.name &&
        !record->is_unclosed)
        problem_add(problem, "; if this row is a header, add --header");
    else if (job->layout == LAYOUT_VALUES && record->line == 0 && names_a_file(record->text.bytes))
        problem_add(problem, "; to read the file, write < %s", record->text.bytes);
    else if (job->layout == LAYOUT_VALUES && record->line > 0 &&
             has_timestamp_inside(&job->reader, record->text))
        problem_add(problem, "; for a log use --scan, for a table --field");
}

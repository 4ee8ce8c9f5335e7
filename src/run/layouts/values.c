/* The default layout: each record is one value. */
#include "read/parts/trial.h"
#include "run/source.h"

/* Whether the line has a timestamp, and more words or cells beside it. */
static bool has_timestamp_inside(const struct source *source, struct text line)
{
    struct trial trial;
    struct log log = log_for(NULL, source->reader.now.whole);
    struct value value;
    trial_open(&trial, &source->reader);
    const struct entry entry = log_read(&log, &trial.reader, line, &value, &trial.problem);
    return entry.result == SCAN_FOUND && entry.span.length < text_trim(line).length;
}

/* Adds the cure, if the record suggests that an option or a redirection is missing. */
static void advise(const struct source *source, const struct record *record,
                   struct problem *problem)
{
    if (problem->kind != PROBLEM_SYNTAX || record->text.length > VALUE_LENGTH_LIMIT ||
        source->job->quiet)
        return;
    if (record->line == 0 && names_a_file(record->text.bytes))
        problem_add(
            problem,
            "; to read the file, write < %s, or add --log; for its date, -i mtime or -i name",
            record->text.bytes);
    else if (record->line > 0 && !source->job->stage.next &&
             has_timestamp_inside(source, record->text))
        problem_add(problem, "; for a log use --log, for other text --scan, for a table --field");
}

static enum match_result find(struct source *source, const struct record *record, struct slot *slot,
                              struct problem *problem)
{
    if (slot->number > 0)
        return FOUND_NO_MORE;
    if (record->line > 0 && text_trim(record->text).length == 0)
        return FOUND_BLANK;
    slot->text = slot->span = record->text;
    const enum match_result found = source_read(source, &source->sequence, slot, problem);
    if (found == FOUND_BAD)
        advise(source, record, problem);
    return found;
}

const struct layout values_layout = {.find = find};

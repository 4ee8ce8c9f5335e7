#include "run/source.h"

#include <errno.h>
#include <fcntl.h>
#include <string.h>
#include <sys/stat.h>
#include <unistd.h>

void source_set_clock(struct source *source)
{
    struct reader *reader = &source->reader;
    reader->now = source->job->state->now;
    source->log.history.latest =
        reader->now.whole < source->changed_at ? reader->now.whole : source->changed_at;
}

bool source_open(struct source *source, const struct job *job, const char *path,
                 struct problem *problem)
{
    const bool is_named = path && strcmp(path, "-") != 0;
    *source = (struct source){
        .job = job,
        .layout = job->layout,
        .name = is_named ? path : NULL,
        .records = {.input.file = is_named ? open(path, O_RDONLY | O_CLOEXEC) : STDIN_FILENO,
                    .needs_endings = job->layout->keeps_bytes,
                    .only_ending = job->line_end == '\0' ? &job->line_end : NULL},
        .reader = job->reader,
        .changed_at = INT64_MAX,
        .log = log_for(job->key, 0),
        .table = job->table,
    };
    if (source->records.input.file < 0)
        return FAIL(problem, PROBLEM_SYSTEM, "%s%s", strerror(errno),
                    strchr(path ? path : "", ' ') ? "; operands are files here, so pipe text in"
                                                  : "");
    source->context = job->context;
    source->context.input_zone = job_zone_of_file(job, path);
    if (source->context.input_zone != job->context.input_zone)
        source->reader.context = &source->context;
    struct stat status;
    if (job_reads_logs(job) && fstat(source->records.input.file, &status) == 0 &&
        S_ISREG(status.st_mode))
        source->changed_at = status.st_mtime;
    source->reader.history = job_reads_logs(job) ? &source->log.history : NULL;
    source_set_clock(source);
    return true;
}

bool source_check_not_output(const struct source *source, struct problem *problem)
{
    struct stat input, output;
    return source->job->quiet || fstat(STDOUT_FILENO, &output) != 0 || !S_ISREG(output.st_mode) ||
           fstat(source->records.input.file, &input) != 0 || input.st_dev != output.st_dev ||
           input.st_ino != output.st_ino ||
           FAIL(problem, PROBLEM_SYSTEM,
                "the input file is also the output; write to another file");
}

void source_close(struct source *source)
{
    input_close(&source->records.input);
    if (source->name && source->records.input.file >= 0)
        close(source->records.input.file);
}

enum match_result source_find(struct source *source, const struct record *record, struct slot *slot,
                              struct problem *problem)
{
    if (source->ending[0] == '\0')
        memcpy(source->ending, record->ending.bytes, record->ending.length);
    slot->label.length = 0;
    slot->stands_alone = slot->joins_columns = false;
    source->saw_text = source->saw_text || text_trim(record->text).length > 0;
    const enum match_result found = source->layout->find(source, record, slot, problem);
    source->saw_value = source->saw_value || found <= FOUND_BAD;
    source->reader.is_among_others = source->reader.is_among_others || found == FOUND_VALUE;
    source->saw_entry = source->saw_entry || found <= FOUND_BAD || found == FOUND_UNDATED;
    return found;
}

struct text source_ending(const struct source *source)
{
    return source->ending[0] ? text_of(source->ending) : (struct text){&source->job->line_end, 1};
}

uint64_t source_line_of(struct source *source, const struct record *record)
{
    struct text_gap *gap = &source->skipped;
    uint64_t lines = 0;
    char block[INPUT_BLOCK];
    while (gap->start < gap->end) {
        const int64_t left = gap->end - gap->start;
        const ssize_t got =
            pread(source->records.input.file, block,
                  left < INPUT_BLOCK ? (size_t)left : INPUT_BLOCK, (off_t)gap->start);
        gap->start = got > 0 ? gap->start + got : gap->end;
        for (ssize_t i = 0; i < got; i++)
            lines += block[i] == source->job->line_end;
    }
    source->records.lines += lines;
    return record->line + lines;
}

bool names_a_file(const char *operand)
{
    struct stat status;
    return !strchr(operand, ':') && !is_digit(*operand) && stat(operand, &status) == 0 &&
           S_ISREG(status.st_mode);
}

/* For --field: whether it is a file, or is meant as one, and is no row or value. */
static bool names_a_table(const struct job *job, const char *operand)
{
    static const char *const endings[] = {".csv", ".tsv", ".jsonl", ".ndjson", ".json",
                                          ".gz",  ".zst", ".xz",    ".bz2",    NULL};
    const char *ending = strrchr(operand, '.');
    struct problem problem = {.probing = true};
    struct value value;
    struct stat status;
    if (names_a_file(operand))
        return true;
    if (strcmp(operand, "-") == 0 || strpbrk(operand, table_delimiters(&job->table)) ||
        read_value(&job->reader, text_of(operand), &value, &problem))
        return false;
    return stat(operand, &status) == 0 || (ending && text_is_among(text_of(ending), endings));
}

bool names_an_input(const struct job *job, const char *operand)
{
    struct problem problem = {.probing = true};
    struct value value;
    struct stat status;
    if (job->operands_are_files || job->layout->has_cells)
        return job->operands_are_files || names_a_table(job, operand);
    return job->stage.needs.reads_files && stat(operand, &status) == 0 &&
           !S_ISDIR(status.st_mode) &&
           !read_value(&job->reader, text_of(operand), &value, &problem);
}

#include "run/loop.h"

#include "run/takes.h"

#include <errno.h>
#include <stdlib.h>
#include <string.h>
#include <sys/stat.h>
#include <unistd.h>

static bool check_first_line(const struct record *record, struct problem *problem)
{
    return !looks_like_utf16(record->text) ||
           FAIL(problem, PROBLEM_SYSTEM,
                "the input looks like UTF-16 without a byte-order mark; convert it with "
                "iconv -f UTF-16%s",
                record->text.bytes[0] ? "LE" : "BE");
}

static void name_source(struct run *run, const struct source *source)
{
    if (run->job->with_filename)
        run->file_name = source->name ? source->name : "(standard input)";
}

void run_fast_path(struct run *run, struct source *source)
{
    name_source(run, source);
    if (run->job->fast_path && source->saw_value && is_running(run) && !source->is_spent)
        run->job->fast_path(run, source);
}

static bool find_record(struct run *run, struct source *source, struct record *record,
                        bool may_use_fast_path)
{
    const struct job *job = run->job;
    struct records *records = &source->records;
    while (is_running(run) && !source->is_spent) {
        records->delimiters = source_delimiters(source);
        const enum record_state state = records_next(records, record);
        if (state == RECORDS_ENDED)
            return false;
        if (state == RECORD_READY &&
            (record->line > 1 || source->is_raw || check_first_line(record, &run->problem)))
            return true;
        /* The read may block, and whoever follows a log should not wait for the next line. */
        run_flush(run);
        const bool was_empty = !records->input.buffer;
        if (state == RECORD_READY ||
            (was_empty && !source_check_not_output(source, &run->problem)) ||
            (is_running(run) && !records_fill(records, &run->problem)))
            run_give_up(run, source);
        if (was_empty && !run->has_written && records->input.had_utf8_bom)
            run->owes_bom = job_keeps_bytes(job) && !job->with_filename;
        job_read_clock(job);
        source_set_clock(source);
        if (state == RECORD_NEEDS_INPUT && may_use_fast_path)
            run_fast_path(run, source);
    }
    return false;
}

bool next_record(struct run *run, struct source *source, struct record *record)
{
    return find_record(run, source, record, false);
}

static void watch_table_kind(struct run *run, const struct source *source)
{
    const struct job *job = run->job;
    if (run->table_kind && run->table_kind != source->layout && sink_copies_input(job->sink) &&
        !job->stage.add)
        note(job->context.notes,
             "some files are CSV and some are JSON Lines, so the output is neither");
    run->table_kind = source->layout;
}

void take_record(struct run *run, struct source *source, const struct record *record)
{
    const struct job *job = run->job;
    struct arrival arrival;
    name_source(run, source);
    arrival.source = source;
    arrival.record = record;
    arrival.slot.number = 0;
    arrival.found = source_find(source, record, &arrival.slot, &run->problem);
    run->is_held = job->layout->has_cells && !source->table.found;
    if (source->table.found)
        watch_table_kind(run, source);
    if (arrival.found == FOUND_BAD && run->problem.kind == PROBLEM_SYSTEM)
        run_give_up(run, source);
    else
        (job->stage.take ? job->stage.take : map_record)(run, &arrival);
}

void finish_source(struct run *run, struct source *source)
{
    const struct layout *layout = source->layout;
    if (run->job->stage.end_source)
        run->job->stage.end_source(run, source);
    input_pass_on_warning(&source->records.input, source->name, run->job->context.notes);
    if (is_running(run) && !source->has_failed && layout->close &&
        !layout->close(source, &run->problem))
        run_give_up(run, source);
}

static const char *no_input_cure(const struct job *job)
{
    return job->stage.needs.no_input_cure ? job->stage.needs.no_input_cure
                                          : "for the present write 'now'";
}

static void run_input(struct run *run, struct source *source)
{
    if (!source->name && !source->records.input.ended && isatty(STDIN_FILENO))
        report("reading values from the terminal, up to Ctrl-D; %s", no_input_cure(run->job));
    for (struct record record; find_record(run, source, &record, true);) {
        take_record(run, source, &record);
        run_fast_path(run, source);
    }
}

static void run_operand(struct run *run, struct source *source, const char *operand)
{
    const size_t length = strlen(operand);
    char *padded = calloc(length + INPUT_PADDING, 1);
    if (!padded) {
        run->output.error = ENOMEM;
        return;
    }
    memcpy(padded, operand, length + 1);
    take_record(run, source,
                &(struct record){.text = {padded, length}, .ending = {&run->job->line_end, 1}});
    free(padded);
}

/* A timer or a cron job gives a command no input: closed, or /dev/null. */
static bool has_no_input(void)
{
    struct stat input, null;
    if (fstat(STDIN_FILENO, &input) != 0)
        return true;
    return S_ISCHR(input.st_mode) && stat("/dev/null", &null) == 0 && input.st_rdev == null.st_rdev;
}

static void run_file(struct run *run, const char *path)
{
    struct source source;
    if (source_open(&source, run->job, path, &run->problem)) {
        run_input(run, &source);
        finish_source(run, &source);
    } else {
        run_complain(run, &source);
    }
    source_close(&source);
}

/* Operands that are lines of text are one source, together with standard input for "-". */
static void run_inputs(struct run *run)
{
    const struct job *job = run->job;
    struct source source;
    (void)source_open(&source, job, NULL, &run->problem);
    if (job->operand_count == 0 && !job->layout->keeps_bytes && !job->stage.needs.no_input &&
        (!job->quiet || job->stage.needs.advice_if_quiet) && has_no_input())
        warning(&job->state->notes, "no value was given, and there is no input; %s",
                no_input_cure(job));
    if (job->operand_count == 0)
        run_input(run, &source);
    for (size_t i = 0; i < job->operand_count && is_running(run); i++) {
        const char *operand = job->operands[i];
        if (names_an_input(job, operand))
            run_file(run, operand);
        else if (strcmp(operand, "-") == 0)
            run_input(run, &source);
        else
            run_operand(run, &source, operand);
    }
    finish_source(run, &source);
    source_close(&source);
}

static enum status close_run(struct run *run)
{
    if (!run->aborted)
        output_flush_before(&run->output, output_position(&run->output));
    /* Some file systems report a failed write only on closing. */
    if (!run->output.error && close(STDOUT_FILENO) != 0 && errno != EBADF && errno != EINTR)
        run->output.error = errno;
    if (run->output.error)
        return report_write_error(run->output.error);
    return run->saw_trouble ? STATUS_TROUBLE : run->saw_invalid ? STATUS_INVALID : STATUS_OK;
}

enum status run_job(const struct job *job)
{
    struct run run;
    run_open(&run, job);
    if (job->stage.feed)
        job->stage.feed(&run);
    else
        run_inputs(&run);
    if (job->stage.finish)
        job->stage.finish(&run);
    const enum status status = close_run(&run);
    output_close(&run.output);
    repeats_finish(&run.repeats);
    output_close(&run.header);
    output_close(&run.last_entry);
    free(run.fast_memory);
    return status;
}

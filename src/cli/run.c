#include "cli/run.h"

#include "cli/batch.h"
#include "cli/record.h"

#include <errno.h>
#include <stdlib.h>
#include <string.h>
#include <unistd.h>

static bool is_running(const struct run *run)
{
    return !run->stopped && !run->output.error;
}

static void run_input(struct run *run, struct records *records)
{
    struct job *job = run->job;
    if (!records->input.ended && isatty(STDIN_FILENO))
        report("reading values from the terminal; end with Ctrl-D, or give one such as 'now'");

    const bool in_batches = job_batches_lines(job);
    uint64_t next_batch = 1; /* the first line may need a closer look */
    while (is_running(run)) {
        if (in_batches && records->lines >= next_batch)
            next_batch = batch_lines(run, records);
        struct record record;
        records->delimiters = job->layout == LAYOUT_FIELD ? column_delimiters(&job->column) : NULL;
        const enum record_state state = records_next(records, &record);
        if (state == RECORDS_ENDED)
            return;
        if (state == RECORD_READY) {
            run_record(run, &record);
            continue;
        }
        /* The read may block, and whoever follows a log should not wait for the next line. */
        run_flush(run);
        const bool was_empty = records->input.encoding == ENCODING_UNKNOWN;
        if (is_running(run) && !records_fill(records, &run->problem))
            run_abort(run);
        if (was_empty)
            run->owes_mark = records->input.had_utf8_mark && records->needs_endings && !job->json;
        job_read_clock(job);
    }
}

static void run_operand(struct run *run, const char *operand)
{
    const size_t length = strlen(operand);
    char *padded = calloc(length + INPUT_PADDING, 1);
    if (!padded) {
        run->output.error = ENOMEM;
        return;
    }
    memcpy(padded, operand, length + 1);
    run_record(run, &(struct record){.text = {padded, length}, .ending = {"\n", 1}});
    free(padded);
}

static enum status close_run(struct run *run)
{
    struct job *job = run->job;
    if (is_running(run) && job->layout == LAYOUT_FIELD &&
        !column_check_found(&job->column, &run->problem))
        run_abort(run);
    if (is_running(run) && job->action.finish)
        run_finish(run);
    if (!run->aborted)
        output_flush(&run->output);

    /* Some file systems report a failed write only on closing. */
    if (!run->output.error && close(STDOUT_FILENO) != 0 && errno != EBADF && errno != EINTR)
        run->output.error = errno;
    if (run->output.error)
        return report_write_error(run->output.error);
    if (run->aborted || (run->saw_invalid && job->action.selects))
        return STATUS_TROUBLE;
    return run->saw_invalid || (job->action.selects && !run->saw_result) ? STATUS_INVALID
                                                                         : STATUS_OK;
}

enum status run_job(struct job *job)
{
    const struct arguments *arguments = &job->arguments;
    struct records records = {.input.file = STDIN_FILENO,
                              .needs_endings = job->layout != LAYOUT_VALUES};
    struct run run;
    run_open(&run, job);

    if (arguments->operand_count == 0)
        run_input(&run, &records);
    for (size_t i = 0; i < arguments->operand_count && is_running(&run); i++) {
        if (strcmp(arguments->operands[i], "-") == 0)
            run_input(&run, &records);
        else
            run_operand(&run, arguments->operands[i]);
    }
    const enum status status = close_run(&run);
    input_close(&records.input);
    output_close(&run.output);
    return status;
}

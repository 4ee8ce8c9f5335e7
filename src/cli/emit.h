/* The state of a run, and how results and errors leave it. */
#ifndef ISODATE_CLI_EMIT_H
#define ISODATE_CLI_EMIT_H

#include "cli/job.h"
#include "stream/output.h"
#include "stream/records.h"

struct run {
    struct job *job;
    struct output output;
    struct problem problem;
    size_t room;    /* for any one result */
    bool echoes;    /* a result is printed as it came in */
    bool owes_mark; /* a byte-order mark, to go before the first output */
    bool last_was_selected;
    bool saw_result, saw_invalid;
    bool stopped, aborted;
};

void run_open(struct run *run, struct job *job);

/* Writes the output so far, unless it is held back until the column is found. */
void run_flush(struct run *run);

static inline void run_flush_if_full(struct run *run)
{
    if (output_mark(&run->output) >= OUTPUT_BLOCK)
        run_flush(run);
}

/* Reports run->problem, which is no value's fault, and ends the run. */
void run_abort(struct run *run);

/* Starts a record's output, and returns the mark for emit_end or output_rewind. */
size_t emit_start(struct run *run);

/* Writes a value in the job's style, and leaves it as it was shown. Needs run->room. */
char *put_result(struct run *run, char *out, struct value *value);

/* The same, at the end of the output. False if the value cannot be shown. */
bool emit_value(struct run *run, struct value *value);

/* Ends a record's output. JSON describes value, read from source; both may be NULL. */
void emit_end(struct run *run, size_t mark, const struct record *record, const struct value *value,
              const struct text *source);

/* Outputs the record as it came in. */
void emit_unchanged(struct run *run, const struct record *record, const struct value *value);

/* Reports run->problem for the text of a bad value, in JSON too, and ends the run if need be. */
void emit_error(struct run *run, const struct record *record, struct text text);

/* What else should stand in the output for that value: skip, keep or blank. */
enum on_error error_leaves(const struct run *run);

#endif

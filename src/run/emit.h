/* The state of a run, and how results and errors leave it. */
#ifndef ISODATE_RUN_EMIT_H
#define ISODATE_RUN_EMIT_H

#include "run/repeats.h"
#include "run/source.h"

struct run {
    const struct job *job;
    struct output output;
    struct output *to;       /* where records are put: the output, or the entries that sort keeps */
    struct fast_state *fast; /* the fast path's own, from its first use on */
    void *fast_memory;       /* which has that in it */
    struct problem problem;
    struct repeats repeats;
    size_t room;           /* for any one result */
    size_t record_start;   /* in the output, while a record is being written */
    const char *file_name; /* to go before each line, for --with-filename; else NULL */
    bool is_in_record;
    bool is_held;     /* output waits until the column is found */
    bool owes_bom;    /* a byte-order mark, to go before the first output */
    bool owes_ending; /* the last record had none, which the next one needs */
    bool has_written;
    struct output header;            /* the first that a file had */
    struct output last_entry;        /* kept only while DOUBT_UNIQUE is open */
    const struct layout *table_kind; /* of the last row of a table */
    bool saw_result, saw_invalid, saw_trouble;
    bool stopped, aborted;
};

void run_open(struct run *run, const struct job *job);

static inline bool is_running(const struct run *run)
{
    return !run->stopped && !run->output.error && !run->to->error;
}

/* Writes the records that are complete, unless they are held back. */
void run_flush(struct run *run);

static inline void run_flush_if_full(struct run *run)
{
    if (output_position(&run->output) >= OUTPUT_BLOCK)
        run_flush(run);
}

/* Reports run->problem, which is no value's fault. source may be NULL. */
void run_complain(struct run *run, const struct source *source);

/* The same, and gives up the source. The run ends too, unless it has other files. */
void run_give_up(struct run *run, struct source *source);

/* The same, and ends the run. */
void run_abort(struct run *run, const struct source *source);

/* A record's output lies between emit_start and either emit_end or emit_cancel. */
void emit_start(struct run *run);
void emit_cancel(struct run *run);

void emit_end_with(struct run *run, const struct result *result);

/* The same with no extras. slot may be NULL. */
static inline void emit_end(struct run *run, const struct record *record, const struct slot *slot)
{
    emit_end_with(run, &(struct result){.record = record, .slot = slot});
}

/* Writes a value in the job's style, and leaves it as it was shown. Needs run->room. */
char *put_result(struct run *run, char *out, struct value *value);

/* The same, at the end of the output. False if the value cannot be shown. source may be NULL. */
bool emit_result(struct run *run, const struct source *source, struct slot *slot);

/* Outputs a result that belongs to no record. False if the value cannot be shown. */
bool emit_alone(struct run *run, struct value value, const struct extra *extras, size_t count);

/* Outputs the record as it came in. */
void emit_unchanged(struct run *run, const struct record *record, const struct slot *slot);

/* The same for records that the fast path gave, if job_copies_records. */
void echo_lines(struct run *run, struct text lines);

/* Reports run->problem for a bad value, and ends the run if need be. source may be NULL. */
void report_slot(struct run *run, struct source *source, const struct record *record,
                 const struct slot *slot);

/* The same for a value whose record is gone. */
void report_text(struct run *run, struct whereabouts place, struct text text);

/* The same for a result that belongs to no record. */
void report_result(struct run *run, const char *subject);

/* Outputs what the sink has for that problem: in JSON, an object. */
void emit_refusal(struct run *run, const struct record *record, struct text value);

#endif

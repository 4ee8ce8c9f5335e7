/* One input: its records, and all that its earlier ones have told about it. */
#ifndef ISODATE_RUN_SOURCE_H
#define ISODATE_RUN_SOURCE_H

#include "core/sequence.h"
#include "find/log/learn.h"
#include "find/scan/scan.h"
#include "run/job.h"
#include "run/json_lines.h"

struct source {
    const struct job *job;
    const struct layout *layout; /* the job's, unless the input turns out to be of a kindred one */
    const char *name;            /* NULL for standard input */
    struct records records;
    struct context context; /* the job's, if -Z gives this file a zone of its own */
    struct reader reader;
    struct sequence sequence;
    bool is_raw; /* its bytes are only copied, and need not be text */
    bool saw_text, saw_value;
    bool saw_entry;              /* a value, or a record that has none */
    char ending[3];              /* of its lines so far, as a string */
    bool entry_is_kept;          /* the last entry was selected, so its other lines are too */
    bool has_sought, has_latest; /* for --sorted */
    int64_t latest;              /* likewise: the latest instant so far */

    bool has_failed;    /* it could not be read or understood, which was reported */
    bool is_spent;      /* --sorted has passed the upper bound */
    int64_t changed_at; /* the file's last change; INT64_MAX if it is no regular file */
    struct text_gap {
        int64_t start, end;
    } skipped; /* bytes that a seek passed over, whose lines are not counted yet */

    uint64_t fast_from_line; /* the fast path pauses until then; 0 while it knows nothing of this
                                source */

    /* Each layout's own. */
    struct scanner scanner;
    struct log log;
    bool has_first_day;  /* bounds that are times alone were put on the log's first day */
    bool has_open_order; /* no later date in the log settles the order of day and month */
    struct table table;
    struct json_lines json_lines;
    struct sequence column_sequences[COLUMN_LIMIT];
};

/* Opens a file, or standard input for NULL or "-". Close the source either way, and do not move it.
 */
bool source_open(struct source *source, const struct job *job, const char *path,
                 struct problem *problem);
void source_close(struct source *source);

/* Fails if it is the very file that the output goes to, which would then grow for ever. */
bool source_check_not_output(const struct source *source, struct problem *problem);

/* Gives its reader the job's clock, after that was read again. */
void source_set_clock(struct source *source);

/* The layout's find. */
enum match_result source_find(struct source *source, const struct record *record, struct slot *slot,
                              struct problem *problem);

/* The layout's delimiters; NULL if every line is a record. */
static inline const char *source_delimiters(const struct source *source)
{
    return source->layout->delimiters ? source->layout->delimiters(source) : NULL;
}

/* How its lines end. */
struct text source_ending(const struct source *source);

/* The number of a record's line in the whole input. */
uint64_t source_line_of(struct source *source, const struct record *record);

/*
 * Reads a value for a layout. In a repeated hour, the values before it decide which one is meant.
 */
static inline enum match_result source_read(struct source *source, struct sequence *sequence,
                                            struct slot *slot, struct problem *problem)
{
    if (!read_value(&source->reader, slot->text, &slot->value, problem))
        return FOUND_BAD;
    if (slot->value.type == VALUE_POINT)
        sequence_resolve_fold(sequence, &slot->value.start, source->reader.context);
    return FOUND_VALUE;
}

/* Whether an operand is a file's name, and could hardly be a value. */
bool names_a_file(const char *operand);

/* Whether the job reads an operand as a file, and not as a value or a line. */
bool names_an_input(const struct job *job, const char *operand);

#endif

/*
 * A stage is a command as the loop sees it. The loop calls take for each record, and finish after
 * the last. Either may put out nothing, one result or many.
 */
#ifndef ISODATE_RUN_STAGE_H
#define ISODATE_RUN_STAGE_H

#include "core/moment.h"
#include "core/round.h"
#include "run/layout.h"

struct job;
struct run;

/* A record, with the first value that the layout found in it. */
struct arrival {
    struct source *source;
    const struct record *record;
    enum match_result found;
    struct slot slot;
};

/* Records in a row with one valid point each, as the fast path has read them and moved them. */
struct arrivals {
    struct source *source;
    struct text lead; /* lines before the first, which belong to the entry above */
    const struct moment *moments;
    const struct text *records; /* each with the lines that belong to it, for echo_lines */
    size_t count;
};

enum outcome {
    OUTCOME_FAILED,
    OUTCOME_RESULT,
    OUTCOME_NOTHING,
    OUTCOME_REMARK, /* nothing, and the words of the problem tell the user why */
};

static inline enum outcome outcome_of(bool ok)
{
    return ok ? OUTCOME_RESULT : OUTCOME_FAILED;
}

/* Puts a result in *value. */
typedef enum outcome value_step(const struct job *job, struct value *value,
                                struct problem *problem);

/* For the fast path. Where one of these is set, it says all that apply does to a point. */
struct apply_hints {
    bool keeps_points;           /* it only refuses other kinds of value */
    const struct step *step;     /* it adds this */
    const struct point *origin;  /* it subtracts this */
    struct point *previous;      /* it subtracts this, and then puts the point here */
    const struct period *period; /* it rounds to this */
    enum rounding rounding;
};

/* What a stage tells the loop and the layouts about itself. All zeros suits most. */
struct stage_needs {
    bool first_value_only; /* of a line in a scan; the others need not be found */
    bool whole_input;      /* nothing is printed before the input ends, so it may be read twice */
    bool all_entries;      /* it keeps them, so a copy of a pipe costs little more */
    bool no_input;         /* there is a result even if there is no input */
    bool points_only;      /* no value is a duration, whatever -i says */
    bool reads_files;      /* an operand that names a file, and is no value, is read */
    bool advice_if_quiet;  /* under -q the exit status is its answer, which could mislead */
    const char *no_input_cure; /* NULL for the usual advice */
};

/* All but state may be NULL. */
struct stage {
    void *state;                  /* the command's own */
    void (*release)(void *state); /* frees what that points to */

    struct stage_needs needs;

    /* Takes the place of reading the inputs one after another. */
    void (*feed)(struct run *run);
    /* The default is map_record. */
    void (*take)(struct run *run, struct arrival *arrival);
    /*
     * Takes a batch from the fast path, and returns how many records it did. The rest go to take.
     */
    size_t (*take_many)(struct run *run, const struct arrivals *arrivals);
    /* After the last record of each source. */
    void (*end_source)(struct run *run, struct source *source);
    /* It is called even if the run was stopped. */
    void (*finish)(struct run *run);

    /* What becomes of one value, for the ready-made steps of run/takes.h. */
    value_step *apply; /* turns a value into its first result */
    value_step *next;  /* gives each further one, until there is nothing */
    struct apply_hints hints;
    /* For cli/summary.h. Returns how many it took; if that is too few, the problem says why. */
    size_t (*add)(const struct job *job, const struct moment *moments, size_t count,
                  struct problem *problem);
};

#endif

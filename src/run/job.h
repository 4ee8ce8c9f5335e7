/* Everything that the options decide, settled once before the first value. */
#ifndef ISODATE_RUN_JOB_H
#define ISODATE_RUN_JOB_H

#include "core/round.h"
#include "core/selection.h"
#include "read/reader.h"
#include "run/layout.h"
#include "run/report.h"
#include "stream/table.h"
#include "write/style.h"

enum outcome {
    OUTCOME_FAILED,
    OUTCOME_RESULT,
    OUTCOME_NOTHING,
    OUTCOME_REMARK, /* nothing, and the words of the problem tell the user why */
};

struct job;
struct run;

/* Puts a result in *value. */
typedef enum outcome value_step(const struct job *job, struct value *value,
                                struct problem *problem);

static inline enum outcome outcome_of(bool ok)
{
    return ok ? OUTCOME_RESULT : OUTCOME_FAILED;
}

/* What a command does. Any step may be NULL. */
struct stage {
    void *state;                    /* the command's own */
    void (*release)(void *state);   /* frees what that points to */
    value_step *apply;              /* turns a value into its first result */
    value_step *next;               /* gives each further one, until there is nothing */
    value_step *finish;             /* gives the only result, after the last value */
    void (*drive)(struct run *run); /* takes the place of the loop over the input */
    bool selects;          /* as grep does: a result stands for its input, and sets the status */
    bool selects_the_rest; /* what has no value is then selected too */
    bool sorts, reverses;  /* records are printed at the end, in order of time */
    bool takes_pairs;      /* two columns are read as the start and end of one value */
    bool has_memory;       /* a result depends on the values before */
    bool keeps_points;     /* apply only refuses other kinds of value */
    bool tells_profiles;   /* JSON has "conforms" */

    /* Where one of these is set, it says all that apply does to a point. */
    const struct step *step;     /* it adds this */
    const struct point *origin;  /* it subtracts this */
    const struct period *period; /* it rounds to this */
    enum rounding rounding;
};

enum on_error { ON_ERROR_SKIP, ON_ERROR_KEEP, ON_ERROR_BLANK, ON_ERROR_STOP };

struct job {
    const char *const *operands;
    size_t operand_count;
    bool operands_are_files;

    struct context context;
    struct reader reader;
    const struct zone *to_zone;     /* for values, before the command; NULL if they stay */
    const struct zone *result_zone; /* for results, after it; likewise */
    struct stage stage;
    struct style style;
    enum on_error on_error;
    bool json, quiet;
    bool only;     /* results are printed without what stands around them */
    char line_end; /* LF, or NUL for --null */
    bool clock_is_pinned;

    const struct layout *layout;
    struct table table;                /* as the options describe it */
    const char *results[COLUMN_LIMIT]; /* the names of columns to add */
    size_t result_count;
    const char *key; /* of a log's timestamp; NULL for the usual ones */
    bool is_sorted;  /* the user says that the input is in order */

    /* May be NULL. Does unread records as the loop would, up to one that it must leave. */
    void (*fast_path)(struct run *run, struct source *source);
    /* May be NULL. Outputs all further results of stage.next, and returns the outcome that ends
     * them. */
    enum outcome (*fast_results)(struct run *run);

    /* What the members above point to. */
    struct notes notes;
    struct point base;
    struct input_format *formats;
    struct pattern pattern;
    struct names names;
    struct spelling spelling;
    struct selection selection;
    struct holiday *holidays;
};

/* A job starts as all zeros, and can be freed at any stage. */
void job_free(struct job *job);

/* Writes by a pattern, a template or a form's name. The text must last as long as the job. */
bool job_set_format(struct job *job, const char *format, struct problem *problem);

/* Gives a compiled pattern the names of --locale, and notes what looks amiss in it. */
void job_prepare_pattern(struct job *job, struct pattern *pattern);

/* Has each value's spelling recorded, if the form needs it. */
void job_set_form(struct job *job, const struct form *form);

/* Brings "now" up to date, unless it is pinned. */
void job_read_clock(struct job *job);

/* Reads a value that is given once, as an option's argument: by default, or else by -i. */
bool job_read_setting(const struct job *job, struct text text, struct value *value,
                      struct problem *problem);

/* Moves a value into the --zone, if there is one. */
static inline bool job_move(const struct job *job, struct value *value, struct problem *problem)
{
    return !job->to_zone || value_move(value, job->to_zone, &job->context, problem);
}

/* Takes a value that was read through the zone and the command. */
static inline enum outcome job_apply(const struct job *job, struct value *value,
                                     struct problem *problem)
{
    if (!job_move(job, value, problem))
        return OUTCOME_FAILED;
    return job->stage.apply ? job->stage.apply(job, value, problem) : OUTCOME_RESULT;
}

/* Whether records are printed as they came in, rather than with results in them. */
static inline bool job_echoes(const struct job *job)
{
    return (job->stage.selects || job->stage.sorts) && style_is_plain(&job->style) &&
           !job->result_zone && job->result_count == 0;
}

/* Fails unless the value is a point. */
static inline bool require_point(const struct value *value, struct problem *problem)
{
    return value->type == VALUE_POINT || value_refuse(value, "expected a date or a time", problem);
}

#endif

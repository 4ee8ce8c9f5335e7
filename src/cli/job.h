/* Everything that the options decide, settled once before the first value. */
#ifndef ISODATE_CLI_JOB_H
#define ISODATE_CLI_JOB_H

#include "cli/arguments.h"
#include "cli/report.h"
#include "core/selection.h"
#include "read/reader.h"
#include "stream/column.h"
#include "write/style.h"

enum outcome {
    OUTCOME_FAILED,
    OUTCOME_RESULT,
    OUTCOME_NOTHING,
    OUTCOME_REMARK, /* nothing, and the words of the problem tell the user why */
};

struct job;

/* Puts a result in *value. */
typedef enum outcome action_step(const struct job *job, struct value *value,
                                 struct problem *problem);

static inline enum outcome outcome_of(bool ok)
{
    return ok ? OUTCOME_RESULT : OUTCOME_FAILED;
}

/* What a command does. Any step may be NULL. */
struct action {
    action_step *apply;      /* turns a value into its first result */
    action_step *next;       /* gives each further one, until there is nothing */
    action_step *finish;     /* gives the only result, after the last value */
    const struct step *step; /* if set, all that apply does to a point is add this */
    bool selects;            /* as grep does: a result stands for its input, and sets the status */
    bool selects_the_rest;   /* what has no value is then selected too */
    bool tells_profiles;     /* JSON has "conforms" */
};

enum layout { LAYOUT_VALUES, LAYOUT_SCAN, LAYOUT_FIELD };
enum on_error { ON_ERROR_SKIP, ON_ERROR_KEEP, ON_ERROR_BLANK, ON_ERROR_STOP };

struct job {
    struct arguments arguments;
    struct context context;
    struct reader reader;
    const struct zone *to_zone; /* NULL if values stay where they are */
    struct action action;
    struct style style;
    enum layout layout;
    struct column column;
    enum on_error on_error;
    bool json, quiet;
    bool clock_is_pinned;

    /* What the members above point to. */
    struct point base;
    struct input_format *formats;
    struct pattern pattern;
    struct selection selection;
    struct holiday *holidays;
};

/* A job starts as all zeros, and can be freed at any stage. */
void job_free(struct job *job);

/* Writes by a pattern, a template or a form's name. The text must last as long as the job. */
bool job_set_format(struct job *job, const char *format, struct problem *problem);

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
    return job->action.apply ? job->action.apply(job, value, problem) : OUTCOME_RESULT;
}

/* Fails unless the value is a point. */
static inline bool require_point(const struct value *value, struct problem *problem)
{
    return value->type == VALUE_POINT || value_refuse(value, "expected a date or a time", problem);
}

#endif

/* Everything that the options decide. It is settled before the first value, and const after. */
#ifndef ISODATE_RUN_JOB_H
#define ISODATE_RUN_JOB_H

#include "base/array.h"
#include "core/selection.h"
#include "find/formats.h"
#include "holidays/set.h"
#include "read/reader.h"
#include "run/report.h"
#include "run/sink.h"
#include "run/stage.h"
#include "stream/table.h"
#include "write/style.h"

enum on_error { ON_ERROR_SKIP, ON_ERROR_KEEP, ON_ERROR_BLANK, ON_ERROR_STOP };

/* The input zone of the files whose names match. */
struct file_zone {
    char *glob;
    const struct zone *zone;
};

/* What the job points to that changes during the run. Commands have stage.state besides. */
struct job_state {
    struct decimal now; /* when the last input came; reader.now is when the run began */
    struct notes notes;
    doubt_set open_doubts;      /* those that may yet change a result, and have had no note */
    bool is_watching_epochs;    /* for such a result, which only the general code can see */
    bool has_clock_setting;     /* it took -i clock to read a duration among the arguments */
    struct spelling spelling;   /* of the value in hand */
    struct selection selection; /* its times alone move to the first day of each log */
};

struct job {
    struct job_state *state;
    const char *const *operands;
    size_t operand_count;
    bool operands_are_files;

    struct context context;
    struct array file_zones; /* of struct file_zone, from -Z GLOB=ZONE */
    struct reader reader;
    const struct zone *to_zone;     /* for values, before the command; NULL if they stay */
    const struct zone *result_zone; /* for results, after it; likewise */
    struct stage stage;
    struct style style;
    enum on_error on_error;
    const struct sink *sink;
    bool quiet;
    bool tells_profiles; /* JSON has "conforms" */
    char line_end;       /* LF, or NUL for --null */
    bool with_filename;
    bool with_input; /* each result has a tab and the text that it comes from after it */
    bool clock_is_pinned;

    const struct layout *layout;
    struct table table;                /* as the options describe it */
    const char *results[COLUMN_LIMIT]; /* the names of columns to add */
    size_t result_count;
    const char *key; /* of a log's timestamp; NULL for the usual ones */

    /* May be NULL. Does unread records as the loop would, up to one that it must leave. */
    void (*fast_path)(struct run *run, struct source *source);
    /* May be NULL. Outputs all further results of stage.next, and returns the outcome that ends
     * them. */
    enum outcome (*fast_results)(struct run *run);

    /* What the members above point to. */
    struct point base;
    struct input_format *formats;
    struct pattern pattern;
    struct axis axis;
    struct names names;
    struct schedule *schedules;
    struct holiday_set holidays;
    struct working_hours hours;
};

/* A job and its state start as all zeros, and can be freed at any stage. */
void job_free(struct job *job);

/* Writes by a pattern, a template, an axis or a form's name. The text must last as long as the job.
 */
bool job_set_format(struct job *job, const char *format, struct problem *problem);

/* Gives a note if a template seems to mix up mm and MM, or D and DD. */
void job_check_template(struct job *job, const struct pattern *pattern);

/* Has each value's spelling recorded, if the form needs it. */
void job_set_form(struct job *job, const struct form *form);

/* Whether it matches the path as given, or without its folders. */
bool file_zone_matches(const struct file_zone *file_zone, const char *path);

/* The zone of the first glob that matches, or else that of a plain -Z; or NULL. */
const struct zone *job_zone_of_file(const struct job *job, const char *path);

/* Brings "now" up to date, unless it is pinned. */
void job_read_clock(const struct job *job);

/* The job's reader, with "now" up to date. */
static inline struct reader job_reader(const struct job *job)
{
    struct reader reader = job->reader;
    reader.now = job->state->now;
    return reader;
}

/* Reads a value that is given once, as an option's argument: by default, or else by -i. */
bool job_read_setting(const struct job *job, struct text text, struct value *value,
                      struct problem *problem);

/* Whether the text has the shape of 1:30 or 01:30:00. */
bool is_meant_as_clock(struct text text);

/* As job_read_setting, for a duration. */
bool job_read_duration(const struct job *job, struct text text, struct duration *duration,
                       struct problem *problem);

/* And for one that is not negative. */
bool job_read_length(const struct job *job, struct text text, struct duration *duration,
                     struct problem *problem);

static inline bool job_reads_logs(const struct job *job)
{
    return job->layout == &log_layout;
}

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

/*
 * Whether no option asks for values to be rewritten, so that filter and sort can print records as
 * they are.
 */
static inline bool job_leaves_values(const struct job *job)
{
    return style_is_plain(&job->style) && !job->result_zone && job->result_count == 0;
}

/* Whether a record can be put out by copying its bytes. */
static inline bool job_copies_records(const struct job *job)
{
    return job_leaves_values(job) && sink_copies_input(job->sink);
}

/* Whether line ends and a byte-order mark go out as they came in. */
static inline bool job_keeps_bytes(const struct job *job)
{
    return job->layout->keeps_bytes && sink_copies_input(job->sink);
}

/* Fails unless the value is a point. */
static inline bool require_point(const struct value *value, struct problem *problem)
{
    return value->type == VALUE_POINT || value_refuse(value, "expected a date or a time", problem);
}

#endif

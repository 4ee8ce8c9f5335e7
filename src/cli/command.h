/* What a command is: its help, its options, and what it makes of a value. */
#ifndef ISODATE_CLI_COMMAND_H
#define ISODATE_CLI_COMMAND_H

#include "cli/arguments.h"
#include "run/job.h"

enum { OWN_GROUP_LIMIT = 2 };

struct command {
    const char *name;     /* empty for the one that stands in for date(1) */
    const char *alias;    /* may be NULL */
    const char *operands; /* as the usage line shows them */
    const char *summary;
    const char *examples; /* a transcript; the tests run it */
    const char *details;
    const char *brief; /* one line of that, for -h */
    bool takes_no_values;
    bool takes_names;                 /* its operands are the names of files, whatever -i says */
    const struct option_row *options; /* may be NULL */
    const struct option_group *groups[OWN_GROUP_LIMIT]; /* those it shares with some others */
    /* May be NULL. The names of the options that --help lists first, and then NULL. */
    const char *const *most_used;

    size_t state_size; /* of job->stage.state, which starts as all zeros */

    /* May be NULL. Changes the arguments before the shared options are read. */
    void (*reinterpret)(struct arguments *arguments);
    /* Reads its options, takes the operands that are not values, and sets job->stage. */
    bool (*prepare)(struct job *job, struct arguments *arguments, struct problem *problem);
};

/* All the command's options. The last group has none. */
void command_groups(const struct command *command, struct option_group groups[GROUP_LIMIT + 1]);

/* Whether an operand is a +FORMAT, and not a value with a sign. */
bool is_date_format(const char *operand);

/* Takes the first operand that is one as the job's format, unless the job has a form already. */
bool take_format_operand(struct job *job, struct arguments *arguments, struct problem *problem);

/* An -i clock that was added for a duration among the arguments must leave the values readable. */
void free_values_from_clock(struct job *job);

/* Fills in a job that starts as all zeros. Free it either way. */
bool command_make_job(const struct command *command, struct job *job, struct arguments *arguments,
                      struct problem *problem);

/* Runs the command on a command line whose first word is its name. all_commands is for advice. */
enum status command_main(const struct command *command, const struct command *const *all_commands,
                         size_t count, const char *const *words);

#endif

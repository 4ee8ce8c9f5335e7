/* A command line, taken apart by popt. Every string points into argv. */
#ifndef ISODATE_CLI_ARGUMENTS_H
#define ISODATE_CLI_ARGUMENTS_H

#include "base/problem.h"
#include "base/text.h"
#include "cli/options.h"

enum { GROUP_LIMIT = 10 };

struct option_use {
    const struct option_row *option;
    const char *argument; /* NULL for a flag */
    bool is_short;        /* it was given by its letter */
};

struct arguments {
    struct option_use *uses;
    size_t use_count;
    const char **operands;
    size_t operand_count;
    const char *unknown_option; /* if that is why they could not be parsed */
};

/* words[0] is the command; groups ends in one without options. Free the arguments either way. */
bool arguments_parse(struct arguments *arguments, const struct option_group *groups, size_t count,
                     const char *const *words, struct problem *problem);
void arguments_free(struct arguments *arguments);

/* The last use of an option with an id from first to last; NULL if there is none. */
const struct option_use *last_use_among(const struct arguments *arguments, int first, int last);

static inline const struct option_use *last_use(const struct arguments *arguments, int id)
{
    return last_use_among(arguments, id, id);
}

size_t count_uses(const struct arguments *arguments, int id);

/* The last in *use, for options that exclude each other. */
bool only_one_among(const struct arguments *arguments, int first, int last,
                    const struct option_use **use, struct problem *problem);

/* Removes and returns an operand. */
const char *take_operand(struct arguments *arguments, size_t index);

/* Puts the option and its argument before the words of a problem, and returns false. */
bool blame_option(const struct option_use *use, struct problem *problem);

/* Finds text among names, which ends in NULL. The problem lists them. */
bool read_choice(const char *text, const char *const *names, int *index, struct problem *problem);

/* The same for an option's argument, among its choices. *index stays as it is if the option is not
 * used. */
bool option_choice(const struct arguments *arguments, int id, int *index, struct problem *problem);

/* Decimal digits and nothing else. */
bool read_whole_number(const char *text, int64_t *number);

#endif

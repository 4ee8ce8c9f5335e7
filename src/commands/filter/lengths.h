/* The conditions --longer and --shorter. */
#ifndef ISODATE_COMMANDS_FILTER_LENGTHS_H
#define ISODATE_COMMANDS_FILTER_LENGTHS_H

#include "cli/arguments.h"
#include "run/job.h"

enum { OPTION_LONGER = OPTION_OWN, OPTION_SHORTER };

/* What is selected lies strictly between the two. */
struct length_limits {
    bool is_given;
    struct decimal above, below;
};

bool read_length_limits(const struct job *job, const struct arguments *arguments,
                        struct length_limits *limits, struct problem *problem);

/* Fails unless the value has a length. */
bool length_limits_test(const struct length_limits *limits, const struct job *job,
                        const struct value *value, bool *selected, struct problem *problem);

#endif

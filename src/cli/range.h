/* The operands START END [STEP] and START STEP END of expand-repeat. */
#ifndef ISODATE_CLI_RANGE_H
#define ISODATE_CLI_RANGE_H

#include "cli/arguments.h"
#include "core/pieces.h"
#include "run/job.h"

struct range_operands {
    const char *rest[2];    /* all NULL if the operands are no range */
    const char *clock_step; /* the one of those that is a step such as 01:30:00; or NULL */
};

/* If the operands are a range, takes all but START from them. */
struct range_operands take_range_operands(const struct job *job, struct arguments *arguments);

/* Turns START, which is in *value, into the repeat that the range stands for. */
bool range_from_operands(const struct job *job, struct range_operands operands, bool as_intervals,
                         struct value *value, struct problem *problem);

/* Or into the interval that has END in it, to be cut so. A STEP must say the same. */
bool interval_from_operands(const struct job *job, struct range_operands operands,
                            const struct cutting *cutting, struct value *value,
                            struct problem *problem);

#endif

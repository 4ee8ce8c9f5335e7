/* The ways in which a record that has arrived can leave. */
#ifndef ISODATE_RUN_REWRITE_H
#define ISODATE_RUN_REWRITE_H

#include "run/emit.h"

/*
 * Outputs it with results in the place of its values. The first has been through the command, or
 * is FOUND_BAD. Later ones are moved into the zone, and then given to apply unless that is NULL.
 */
void rewrite_record(struct run *run, struct arrival *arrival, value_step *apply);

/* Outputs a row with an empty cell where its result would be. */
void emit_without_value(struct run *run, const struct arrival *arrival);

/* Outputs it as it came in, unless an option asks for its values to be written anew. */
void echo_record(struct run *run, struct arrival *arrival);

/* Outputs one that has no slot. */
void pass_record(struct run *run, const struct arrival *arrival);

/* Reports run->problem for its value, and outputs nothing of it. */
void refuse_record(struct run *run, const struct arrival *arrival);

/* Whether a bad value's own text stays in the output. */
bool keeps_bad_value(const struct run *run);

#endif

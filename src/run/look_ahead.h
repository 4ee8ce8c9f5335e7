/* Lets the later entries of a log settle what an early one leaves open. */
#ifndef ISODATE_RUN_LOOK_AHEAD_H
#define ISODATE_RUN_LOOK_AHEAD_H

#include "run/source.h"

/*
 * After an entry was read: looks further on, if that could change its reading and the rest of the
 * log can be read twice. Returns whether to read the entry again. If the looking itself fails, so
 * does the entry, with PROBLEM_SYSTEM.
 */
bool look_ahead(struct source *source, struct entry *entry, const struct value *value,
                struct problem *problem);

#endif

/* Merges inputs that are each in order, holding one entry of each. */
#ifndef ISODATE_RUN_SORT_MERGE_H
#define ISODATE_RUN_SORT_MERGE_H

#include "run/emit.h"

/* A stage's drive. */
void merge_inputs(struct run *run);

#endif

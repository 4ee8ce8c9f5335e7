/* Merges inputs that are each in order, holding one entry of each. */
#ifndef ISODATE_RUN_MERGE_H
#define ISODATE_RUN_MERGE_H

#include "run/emit.h"

/* An action's drive. */
void merge_inputs(struct run *run);

#endif

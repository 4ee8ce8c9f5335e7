/* Makes values of the cells that a layout has put in source->table, be they CSV's or JSON's. */
#ifndef ISODATE_RUN_LAYOUTS_CELLS_H
#define ISODATE_RUN_LAYOUTS_CELLS_H

#include "run/source.h"

/* The columns from first up to end give one value, or for a pair of values, one result. */
struct group {
    size_t first, end;
};

/*
 * Finds a row's group by its number from 0; false past the last. Results in place come in the order
 * of their columns, and added ones in the order given.
 */
bool find_group(const struct source *source, size_t number, struct group *group);

/* Fills in all of the slot but its span. */
enum match_result read_cells(struct source *source, const struct record *record, struct group group,
                             struct slot *slot, struct problem *problem);

#endif

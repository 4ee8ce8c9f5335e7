/* An array that grows at its end. */
#ifndef ISODATE_BASE_ARRAY_H
#define ISODATE_BASE_ARRAY_H

#include "base/problem.h"

/* Starts as all zeros. The owner frees the items. */
struct array {
    void *items;
    size_t count, capacity;
};

/* Copies count items of that size to the end, which may move those that are there. */
bool array_append(struct array *array, const void *items, size_t count, size_t size,
                  struct problem *problem);

#endif

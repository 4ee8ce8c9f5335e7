/*
 * A growing array that compacts itself: whenever it is full, it is sorted and neighbours are joined
 * where the caller says they can be. So it grows only with the elements that stay apart.
 */
#ifndef ISODATE_BASE_COMPACT_ARRAY_H
#define ISODATE_BASE_COMPACT_ARRAY_H

#include <stdbool.h>
#include <stddef.h>

/* Starts as all zeros, but for element_size, compare, join and context. */
struct compact_array {
    size_t element_size;
    int (*compare)(const void *a, const void *b);
    /* Makes an element also stand for the one after it in order, or returns false. */
    bool (*join)(void *element, const void *next, const void *context);
    const void *context;
    char *elements;
    size_t count, capacity;
};

static inline void *compact_array_at(const struct compact_array *compact_array, size_t index)
{
    return compact_array->elements + index * compact_array->element_size;
}

/* Room for one more at the end, or NULL if memory runs out. The others may move. */
void *compact_array_add(struct compact_array *compact_array);

/* Sorts the elements, and joins all that can be. */
void compact_array_settle(struct compact_array *compact_array);

#endif

#include "base/compact_array.h"

#include <stdint.h>
#include <stdlib.h>
#include <string.h>

void compact_array_settle(struct compact_array *compact_array)
{
    size_t in_order = 1;
    size_t kept = compact_array->count > 0;
    while (in_order < compact_array->count &&
           compact_array->compare(compact_array_at(compact_array, in_order - 1),
                                  compact_array_at(compact_array, in_order)) <= 0)
        in_order++;
    if (in_order < compact_array->count)
        qsort(compact_array->elements, compact_array->count, compact_array->element_size,
              compact_array->compare);
    for (size_t i = 1; i < compact_array->count; i++)
        if (!compact_array->join(compact_array_at(compact_array, kept - 1),
                                 compact_array_at(compact_array, i), compact_array->context))
            memmove(compact_array_at(compact_array, kept++), compact_array_at(compact_array, i),
                    compact_array->element_size);
    compact_array->count = kept;
}

void *compact_array_add(struct compact_array *compact_array)
{
    enum { LEAST_ROOM = 256 };
    if (compact_array->count == compact_array->capacity) {
        compact_array_settle(compact_array);
        const size_t capacity = 2 * compact_array->count + LEAST_ROOM;
        char *elements =
            capacity < SIZE_MAX / 2 / compact_array->element_size
                ? realloc(compact_array->elements, capacity * compact_array->element_size)
                : NULL;
        if (!elements)
            return NULL;
        compact_array->elements = elements;
        compact_array->capacity = capacity;
    }
    return compact_array_at(compact_array, compact_array->count++);
}

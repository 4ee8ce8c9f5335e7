#include "base/array.h"

#include <stdlib.h>

bool array_append(struct array *array, const void *items, size_t count, size_t size,
                  struct problem *problem)
{
    if (!array->items || count > array->capacity - array->count) {
        const size_t capacity = array->capacity + array->capacity / 2 + count + 8;
        void *larger =
            capacity < SIZE_MAX / 2 / size ? realloc(array->items, capacity * size) : NULL;
        if (!larger)
            return FAIL_MEMORY(problem);
        array->items = larger;
        array->capacity = capacity;
    }
    memcpy((char *)array->items + array->count * size, items, count * size);
    array->count += count;
    return true;
}

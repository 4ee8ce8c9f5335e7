#include "run/pile.h"

#include <stdint.h>
#include <stdlib.h>
#include <string.h>

void pile_settle(struct pile *pile)
{
    size_t in_order = 1;
    size_t kept = pile->count > 0;
    while (in_order < pile->count &&
           pile->compare(pile_at(pile, in_order - 1), pile_at(pile, in_order)) <= 0)
        in_order++;
    if (in_order < pile->count)
        qsort(pile->elements, pile->count, pile->element_size, pile->compare);
    for (size_t i = 1; i < pile->count; i++)
        if (!pile->join(pile_at(pile, kept - 1), pile_at(pile, i), pile->context))
            memmove(pile_at(pile, kept++), pile_at(pile, i), pile->element_size);
    pile->count = kept;
}

void *pile_add(struct pile *pile)
{
    enum { LEAST_ROOM = 256 };
    if (pile->count == pile->capacity) {
        pile_settle(pile);
        const size_t capacity = 2 * pile->count + LEAST_ROOM;
        char *elements = capacity < SIZE_MAX / 2 / pile->element_size
                             ? realloc(pile->elements, capacity * pile->element_size)
                             : NULL;
        if (!elements)
            return NULL;
        pile->elements = elements;
        pile->capacity = capacity;
    }
    return pile_at(pile, pile->count++);
}

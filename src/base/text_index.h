/* Gives each different text a number, from 0 in the order in which they come. */
#ifndef ISODATE_BASE_TEXT_INDEX_H
#define ISODATE_BASE_TEXT_INDEX_H

#include "base/array.h"

/* Starts as all zeros. It keeps its own copy of each text. */
struct text_index {
    struct array bytes, entries;
    size_t *slots; /* a hash table of numbers plus one */
    size_t slot_count;
};

static inline size_t text_index_count(const struct text_index *index)
{
    return index->entries.count;
}

/* Sets *number to that of the text, which is added if it is new. */
bool text_index_add(struct text_index *index, struct text text, size_t *number,
                    struct problem *problem);

bool text_index_has(const struct text_index *index, struct text text);

void text_index_free(struct text_index *index);

#endif

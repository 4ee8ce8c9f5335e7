#include "base/text_index.h"

#include <stdlib.h>

struct entry {
    uint64_t hash;
    size_t start, length; /* in the bytes */
};

static uint64_t mix(uint64_t hash, uint64_t word)
{
    hash = (hash ^ word) * 0x9e3779b97f4a7c15U;
    return hash ^ hash >> 29;
}

static uint64_t hash_of(struct text text)
{
    uint64_t hash = text.length;
    uint64_t word = 0;
    size_t i = 0;
    for (; text.length - i >= sizeof word; i += sizeof word)
        hash = mix(hash, *(uint64_t *)memcpy(&word, text.bytes + i, sizeof word));
    for (; i < text.length; i++)
        word = word << 8 | (unsigned char)text.bytes[i];
    hash = mix(hash, word);
    hash *= 0xbf58476d1ce4e5b9U;
    return hash ^ hash >> 32;
}

/* The slot that has the text, or else the empty one where it belongs. */
static size_t *find_slot(const struct text_index *index, struct text text, uint64_t hash)
{
    const struct entry *entries = index->entries.items;
    const char *bytes = index->bytes.items;
    for (uint64_t i = hash;; i++) {
        size_t *slot = &index->slots[i & (index->slot_count - 1)];
        if (*slot == 0)
            return slot;
        const struct entry *entry = &entries[*slot - 1];
        if (entry->hash == hash && entry->length == text.length &&
            memcmp(bytes + entry->start, text.bytes, text.length) == 0)
            return slot;
    }
}

static bool grow(struct text_index *index, struct problem *problem)
{
    const size_t count = index->slot_count > 0 ? 4 * index->slot_count : 16;
    const struct entry *entries = index->entries.items;
    size_t *slots = calloc(count, sizeof *slots);
    if (!slots)
        return FAIL_MEMORY(problem);
    for (size_t number = 0; number < index->entries.count; number++) {
        uint64_t i = entries[number].hash;
        while (slots[i & (count - 1)] != 0)
            i++;
        slots[i & (count - 1)] = number + 1;
    }
    free(index->slots);
    index->slots = slots;
    index->slot_count = count;
    return true;
}

bool text_index_add(struct text_index *index, struct text text, size_t *number,
                    struct problem *problem)
{
    const struct entry entry = {hash_of(text), index->bytes.count, text.length};
    if (index->entries.count >= index->slot_count / 2 && !grow(index, problem))
        return false;
    size_t *slot = find_slot(index, text, entry.hash);
    if (*slot == 0) {
        if (!array_append(&index->bytes, text.bytes, text.length, 1, problem) ||
            !array_append(&index->entries, &entry, 1, sizeof entry, problem))
            return false;
        *slot = index->entries.count;
    }
    *number = *slot - 1;
    return true;
}

bool text_index_has(const struct text_index *index, struct text text)
{
    return index->slot_count > 0 && *find_slot(index, text, hash_of(text)) != 0;
}

void text_index_free(struct text_index *index)
{
    free(index->bytes.items);
    free(index->entries.items);
    free(index->slots);
    *index = (struct text_index){0};
}

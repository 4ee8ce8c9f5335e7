/* Entries in memory, each as it will be written, with its place in the order of time. */
#ifndef ISODATE_COMMANDS_SORT_ENTRIES_H
#define ISODATE_COMMANDS_SORT_ENTRIES_H

#include "commands/sort/key.h"
#include "run/emit.h"

/* Starts as all zeros. */
struct entries {
    struct output text;     /* each entry behind its length */
    struct sort_key *keys;  /* the low bits of each say where its entry starts */
    struct sort_key *spare; /* for sorting */
    size_t count, capacity;
    bool is_open; /* lines may still be added to the last */
};

/* What all the entries of a run are ordered by. Lengths count only while there are no points. */
struct ordering {
    bool reverses;
    bool has_points;
    uint64_t length_count;
};

/* On failure, each of these sets run->output.error. */

/*
 * Adds a record as a new entry. A heading has KEY_FIRST, and what has no time KEY_LAST. A line
 * that belongs to the entry above joins it or, if that is gone, gets the key given for it.
 */
void entries_take(struct run *run, struct entries *entries, struct arrival *arrival,
                  struct ordering *ordering, struct sort_key key_above);

/* Adds so many of the arrivals. The last entry must be of their source. */
void entries_take_many(struct run *run, struct entries *entries, const struct arrivals *arrivals,
                       size_t count, bool reversed);

/* Equal times keep their order. */
void entries_sort(struct run *run, struct entries *entries);

/* The text of an entry. No lines can be added to the last after this. */
struct text entries_text(struct entries *entries, size_t index);

/* What the entries take up, with the room to sort them. */
static inline size_t entries_size(const struct entries *entries)
{
    return output_position(&entries->text) + 2 * sizeof(struct sort_key) * entries->count;
}

/* entries_clear keeps the memory for more entries. */
void entries_clear(struct entries *entries);
void entries_free(struct entries *entries);

#endif

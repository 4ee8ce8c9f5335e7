#include "run/sort/sort.h"

#include "run/rewrite.h"

#include <errno.h>
#include <stdlib.h>
#include <string.h>

typedef uint32_t entry_length;

static void close_entry(struct sorter *sorter, struct output *output)
{
    if (sorter->count == 0 || output->error)
        return;
    const uint64_t length = output_mark(output) - sorter->entry_start - sizeof(entry_length);
    const entry_length stored = (entry_length)length;
    memcpy(output->buffer + sorter->entry_start, &stored, sizeof stored);
    output->error = stored == length ? 0 : ENOMEM;
}

/* Ends the last entry, and starts another at the end of the output. Its key is KEY_FIRST so far. */
static void sorter_open_entry(struct sorter *sorter, struct output *output)
{
    close_entry(sorter, output);
    if (sorter->count == sorter->capacity) {
        const size_t capacity = sorter->capacity + sorter->capacity / 4 + 4096;
        struct sort_key *keys = capacity < SIZE_MAX / sizeof *keys
                                    ? realloc(sorter->keys, capacity * sizeof *keys)
                                    : NULL;
        if (!keys) {
            output->error = ENOMEM;
            return;
        }
        sorter->keys = keys;
        sorter->capacity = capacity;
    }
    if (!output_reserve(output, sizeof(entry_length)))
        return;
    sorter->entry_start = output_mark(output);
    sorter->keys[sorter->count++] = (struct sort_key){0, sorter->entry_start};
    output->at += sizeof(entry_length);
}

static void sorter_set_key(struct sorter *sorter, struct sort_key key)
{
    if (sorter->count > 0)
        sorter->keys[sorter->count - 1] =
            (struct sort_key){key.high, key.low | sorter->entry_start};
}

void sorter_take(struct run *run, struct arrival *arrival)
{
    struct sorter *sorter = run->job->stage.state;
    run->is_captured = true;
    sorter->has_mark = sorter->has_mark || run->owes_mark;
    run->owes_mark = false;
    /* Lines before a source's first entry come first, as a heading does. */
    if (arrival->finding != FOUND_CONTINUATION || !arrival->source->saw_value)
        sorter_open_entry(sorter, &run->output);
    if (arrival->finding != FOUND_CONTINUATION)
        sorter_set_key(sorter, emit_keyed(run, arrival, sorter->reverses));
    else
        emit_continuation(run, arrival);
}

size_t sorter_take_many(struct run *run, const struct arrivals *arrivals)
{
    struct sorter *sorter = run->job->stage.state;
    if (arrivals->source->entry_is_kept)
        echo_lines(run, arrivals->lead);
    for (size_t i = 0; i < arrivals->count; i++) {
        sorter_open_entry(sorter, &run->output);
        sorter_set_key(sorter, key_of_moment(&arrivals->moments[i], sorter->reverses));
        echo_lines(run, arrivals->records[i]);
        arrivals->source->entry_is_kept = true;
    }
    return arrivals->count;
}

/* Sorts keys that both arrays hold into the second. No two keys are equal. */
enum { DIGIT_BITS = 11, DIGIT_VALUES = 1 << DIGIT_BITS };

/* Some bits of a key, counted from the lowest above its offset. */
static ALWAYS_INLINE size_t digit_of(struct sort_key key, unsigned shift)
{
    enum { LOW_BITS = 64 - OFFSET_BITS };
    const uint64_t bits = shift < LOW_BITS
                              ? key.low >> (OFFSET_BITS + shift) | key.high << (LOW_BITS - shift)
                              : key.high >> (shift - LOW_BITS);
    return (size_t)(bits % DIGIT_VALUES);
}

/*
 * A radix sort, over only those bits in which keys differ. Returns the array that has the
 * result.
 */
static const struct sort_key *sort_keys(struct sort_key *keys, struct sort_key *spare, size_t count)
{
    enum { KEY_BITS = 128 - OFFSET_BITS };
    struct sort_key differences = {0, 0};
    bool is_sorted = true;
    for (size_t i = 1; i < count; i++) {
        differences = (struct sort_key){differences.high | (keys[i].high ^ keys[0].high),
                                        differences.low | (keys[i].low ^ keys[0].low)};
        is_sorted &= key_is_before(keys[i - 1], keys[i]);
    }
    for (unsigned shift = 0; !is_sorted && shift < KEY_BITS; shift++) {
        if (digit_of(differences, shift) % 2 == 0)
            continue;
        size_t starts[DIGIT_VALUES + 1] = {0};
        for (size_t i = 0; i < count; i++)
            starts[digit_of(keys[i], shift) + 1]++;
        for (size_t digit = 1; digit < DIGIT_VALUES; digit++)
            starts[digit] += starts[digit - 1];
        for (size_t i = 0; i < count; i++)
            spare[starts[digit_of(keys[i], shift)]++] = keys[i];
        struct sort_key *const sorted = spare;
        spare = keys;
        keys = sorted;
        shift += DIGIT_BITS - 1;
    }
    return keys;
}

static const char *entry_of(const struct output *entries, struct sort_key key)
{
    return entries->buffer + (key.low & (((uint64_t)1 << OFFSET_BITS) - 1));
}

static void write_entries(struct run *run, const struct output *entries,
                          const struct sort_key *keys)
{
    enum { LOOKAHEAD = 16 };
    const struct sorter *sorter = run->job->stage.state;
    if (sorter->has_mark)
        output_add(&run->output, text_of(UTF8_MARK));
    for (size_t i = 0; i < sorter->count && !run->output.error; i++) {
        const char *entry = entry_of(entries, keys[i]);
        entry_length length;
        if (i + LOOKAHEAD < sorter->count)
            __builtin_prefetch(entry_of(entries, keys[i + LOOKAHEAD]));
        memcpy(&length, entry, sizeof length);
        output_add(&run->output, (struct text){entry + sizeof length, length});
        run_flush_if_full(run);
    }
}

void sorter_finish(struct run *run)
{
    struct sorter *sorter = run->job->stage.state;
    close_entry(sorter, &run->output);
    struct output entries = run->output;
    struct sort_key *spare = is_running(run) ? malloc((sorter->count + 1) * sizeof *spare) : NULL;
    output_open(&run->output, entries.file);
    run->is_captured = run->is_held = run->is_in_record = false;
    if (spare && sorter->count > 0) {
        write_entries(run, &entries, sort_keys(sorter->keys, spare, sorter->count));
    } else if (!spare && !run->stopped) {
        problem_set(
            &run->problem, PROBLEM_SYSTEM,
            "out of memory; split the input, sort each part, and join them with sort --merge");
        run_abort(run, NULL);
    }
    free(spare);
    free(sorter->keys);
    output_close(&entries);
}

#include "run/sort.h"

#include "run/process.h"

#include <string.h>
#include <stdlib.h>
#include <errno.h>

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

void sorter_open_entry(struct sorter *sorter, struct output *output)
{
    close_entry(sorter, output);
    if (sorter->count == sorter->capacity) {
        const size_t capacity = sorter->capacity + sorter->capacity / 4 + 4096;
        struct sort_key *keys = capacity < SIZE_MAX / sizeof *keys ? realloc(sorter->keys, capacity * sizeof *keys) : NULL;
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

void sorter_take(struct run *run, struct source *source, const struct record *record,
                 struct slot *slot, enum finding finding)
{
    struct sorter *sorter = run->sorter;
    run->is_captured = true;
    sorter->has_mark = sorter->has_mark || run->owes_mark;
    run->owes_mark = false;
    /* Lines before a source's first entry come first, as a heading does. */
    if (finding != FOUND_CONTINUATION || !source->saw_value)
        sorter_open_entry(sorter, &run->output);
    if (finding != FOUND_CONTINUATION)
        sorter_set_key(sorter, emit_keyed(run, source, record, slot, finding));
    else if (!source->saw_value || source->entry_is_selected)
        pass_record(run, source, record, finding);
}

static void merge_runs(const struct sort_key *from, size_t middle, size_t count, struct sort_key *to)
{
    const struct sort_key *left = from;
    const struct sort_key *right = from + middle;
    if (middle < count && key_is_before(*right, right[-1])) {
        while (left < from + middle && right < from + count) {
            /* Without a branch, which would guess wrong half the time. */
            const bool takes_right = key_is_before(*right, *left);
            *to++ = *(takes_right ? right : left);
            right += takes_right;
            left += !takes_right;
        }
    }
    const size_t rest = (size_t)(from + middle - left);
    memcpy(to, left, rest * sizeof *to);
    memcpy(to + rest, right, (size_t)(from + count - right) * sizeof *to);
}

/* Sorts keys that both arrays hold into the second. No two keys are equal. */
static void merge_sort(struct sort_key *spare, struct sort_key *keys, size_t count)
{
    if (count < 2)
        return;
    merge_sort(keys, spare, count / 2);
    merge_sort(keys + count / 2, spare + count / 2, count - count / 2);
    merge_runs(spare, count / 2, count, keys);
}

static const char *entry_of(const struct output *entries, struct sort_key key)
{
    return entries->buffer + (key.low & (((uint64_t)1 << OFFSET_BITS) - 1));
}

static void write_entries(struct run *run, const struct output *entries)
{
    enum { LOOKAHEAD = 16 };
    const struct sorter *sorter = run->sorter;
    if (sorter->has_mark)
        output_add(&run->output, text_of(UTF8_MARK));
    for (size_t i = 0; i < sorter->count && !run->output.error; i++) {
        const char *entry = entry_of(entries, sorter->keys[i]);
        entry_length length;
        if (i + LOOKAHEAD < sorter->count)
            __builtin_prefetch(entry_of(entries, sorter->keys[i + LOOKAHEAD]));
        memcpy(&length, entry, sizeof length);
        output_add(&run->output, (struct text){entry + sizeof length, length});
        run_flush_if_full(run);
    }
}

void sorter_finish(struct run *run)
{
    struct sorter *sorter = run->sorter;
    close_entry(sorter, &run->output);
    struct output entries = run->output;
    struct sort_key *spare = is_running(run) ? malloc((sorter->count + 1) * sizeof *spare) : NULL;
    output_open(&run->output, entries.file);
    run->is_captured = run->is_held = run->is_in_record = false;
    if (spare && sorter->count > 0) {
        memcpy(spare, sorter->keys, sorter->count * sizeof *spare);
        merge_sort(spare, sorter->keys, sorter->count);
        write_entries(run, &entries);
    } else if (!spare && !run->stopped) {
        problem_set(&run->problem, PROBLEM_SYSTEM,
                    "out of memory; split the input, sort each part, and join them with sort --merge");
        run_abort(run, NULL);
    }
    free(spare);
    free(sorter->keys);
    output_close(&entries);
}

#include "commands/sort/spill.h"

#include "stream/temporary.h"

#include "run/doubts.h"
#include <errno.h>
#include <stdlib.h>
#include <string.h>
#include <unistd.h>

/* In the file, each entry follows its key, whose low bits hold the entry's length. */
struct run_reader {
    struct feed feed;
    int file;
    int64_t offset, end;
    struct output held; /* what has been read */
    size_t taken, block;
};

static void flush_spill(struct run *run, struct spill *spill)
{
    spill->size += (int64_t)output_position(&spill->output);
    output_flush_before(&spill->output, output_position(&spill->output));
    if (spill->output.error && is_running(run)) {
        (void)temporary_refuse(spill->output.error, &run->problem);
        run_abort(run, NULL);
    }
}

NEVER_INLINE static void doubt_repeat(struct run *run, struct text entry)
{
    struct output *last = &run->last_entry;
    if (last->buffer && output_position(last) == entry.length &&
        memcmp(last->buffer, entry.bytes, entry.length) == 0)
        voice_doubt(run->job, DOUBT_UNIQUE);
    if (last->buffer)
        output_rewind(last, 0);
    output_add(last, entry);
}

void put_entry(struct run *run, struct spill *spill, struct sort_key key, struct text text)
{
    if (!spill) {
        if (run->job->state->open_doubts & DOUBT_UNIQUE)
            doubt_repeat(run, text);
        output_add(&run->output, text);
        run_flush_if_full(run);
        return;
    }
    if (!spill->output.buffer) {
        output_open(&spill->output, temporary_open(&run->problem));
        if (spill->output.file < 0)
            run_abort(run, NULL);
    }
    key = key_with_tie(key, text.length);
    output_add(&spill->output, (struct text){(const char *)&key, sizeof key});
    output_add(&spill->output, text);
    if (output_position(&spill->output) >= OUTPUT_BLOCK)
        flush_spill(run, spill);
}

void spill_end_run(struct run *run, struct spill *spill)
{
    int64_t *ends = realloc(spill->ends, (spill->run_count + 1) * sizeof *ends);
    if (!ends) {
        run->output.error = ENOMEM;
        return;
    }
    if (spill->output.buffer)
        flush_spill(run, spill);
    spill->ends = ends;
    ends[spill->run_count++] = spill->size;
}

/* A heap with the least key at the top. The low bits of each key are the number of its feed. */
static ALWAYS_INLINE void sift_down(struct sort_key *heap, size_t count, size_t place,
                                    struct sort_key key)
{
    for (size_t child; (child = 2 * place + 1) < count; place = child) {
        child += child + 1 < count && key_is_before(heap[child + 1], heap[child]);
        if (key_is_before(key, heap[child]))
            break;
        heap[place] = heap[child];
    }
    heap[place] = key;
}

void merge_feeds(struct run *run, void *feeds, size_t count, size_t element_size,
                 feed_advance *advance, struct spill *into)
{
    struct sort_key *heap = calloc(count + 1, sizeof *heap);
    size_t left = 0;
    if (!heap) {
        run->output.error = ENOMEM;
        return;
    }
    for (size_t i = 0; i < count; i++) {
        struct feed *feed = (void *)((char *)feeds + i * element_size);
        if (advance(run, feed))
            heap[left++] = key_with_tie(feed->key, i);
    }
    for (size_t i = left / 2; i > 0; i--)
        sift_down(heap, left, i - 1, heap[i - 1]);
    while (left > 0 && is_running(run)) {
        const size_t number = (size_t)(heap[0].low & TIE_MASK);
        struct feed *feed = (void *)((char *)feeds + number * element_size);
        put_entry(run, into, feed->key, feed->text);
        const struct sort_key next =
            advance(run, feed) ? key_with_tie(feed->key, number) : heap[--left];
        sift_down(heap, left, 0, next);
    }
    free(heap);
}

/* Reads until it holds so many bytes that are not taken. */
static bool hold(struct run *run, struct run_reader *reader, size_t size)
{
    struct output *held = &reader->held;
    while (output_position(held) - reader->taken < size) {
        const size_t kept = output_position(held) - reader->taken;
        const size_t block = size - kept > reader->block ? size - kept : reader->block;
        const size_t wanted = reader->end - reader->offset < (int64_t)block
                                  ? (size_t)(reader->end - reader->offset)
                                  : block;
        if (kept > 0)
            memmove(held->buffer, held->buffer + reader->taken, kept);
        if (reader->taken > 0)
            output_rewind(held, kept);
        reader->taken = 0;
        const ssize_t got = output_reserve(held, wanted)
                                ? pread(reader->file, held->at, wanted, (off_t)reader->offset)
                                : -1;
        if (got <= 0) {
            problem_set(&run->problem, PROBLEM_SYSTEM, "cannot read a temporary file: %s",
                        strerror(got < 0 ? errno : EIO));
            run_abort(run, NULL);
            return false;
        }
        held->at += got;
        reader->offset += got;
    }
    return true;
}

static bool read_entry(struct run *run, struct feed *feed)
{
    struct run_reader *reader = (struct run_reader *)feed;
    if ((reader->offset == reader->end && reader->taken == output_position(&reader->held)) ||
        !hold(run, reader, sizeof feed->key))
        return false;
    memcpy(&feed->key, reader->held.buffer + reader->taken, sizeof feed->key);
    reader->taken += sizeof feed->key;
    const size_t length = (size_t)(feed->key.low & TIE_MASK);
    if (!hold(run, reader, length))
        return false;
    feed->text = (struct text){reader->held.buffer + reader->taken, length};
    reader->taken += length;
    return true;
}

static void merge_runs(struct run *run, const struct spill *spill, size_t first, size_t count,
                       size_t block, struct spill *into)
{
    struct run_reader *readers = calloc(count + 1, sizeof *readers);
    if (!readers) {
        run->output.error = ENOMEM;
        return;
    }
    for (size_t i = 0; i < count; i++)
        readers[i] = (struct run_reader){.file = spill->output.file,
                                         .offset = first + i > 0 ? spill->ends[first + i - 1] : 0,
                                         .end = spill->ends[first + i],
                                         .block = block};
    merge_feeds(run, readers, count, sizeof *readers, read_entry, into);
    for (size_t i = 0; i < count; i++)
        output_close(&readers[i].held);
    free(readers);
}

static void spill_free(struct spill *spill)
{
    if (spill->output.buffer && spill->output.file >= 0)
        close(spill->output.file);
    output_close(&spill->output);
    free(spill->ends);
    *spill = (struct spill){0};
}

void spill_finish(struct run *run, struct spill *spill, size_t memory)
{
    enum { BLOCK = 32 * 1024, LEAST_AT_ONCE = 8 };
    const size_t at_once = memory / BLOCK / 2 > LEAST_AT_ONCE ? memory / BLOCK / 2 : LEAST_AT_ONCE;
    while (spill->run_count > at_once && is_running(run)) {
        struct spill fewer = {0};
        for (size_t first = 0; first < spill->run_count && is_running(run); first += at_once) {
            const size_t left = spill->run_count - first;
            merge_runs(run, spill, first, left < at_once ? left : at_once, BLOCK, &fewer);
            spill_end_run(run, &fewer);
        }
        spill_free(spill);
        *spill = fewer;
    }
    if (is_running(run))
        merge_runs(run, spill, 0, spill->run_count, BLOCK, NULL);
    spill_free(spill);
}

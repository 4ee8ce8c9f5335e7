#include "run/sort/merge.h"

#include "run/loop.h"
#include "run/rewrite.h"
#include "run/sort/order.h"
#include "run/sort/sort.h"

#include <errno.h>
#include <inttypes.h>
#include <stdio.h>
#include <stdlib.h>
#include <string.h>

struct feed {
    struct source source;
    struct output entry; /* the first record of its next entry, as it will be written */
    struct sort_key key;
    bool has_entry;
};

struct merge {
    struct run *run;
    struct output heading; /* the last that was written */
    FILE *unreadable;      /* what comes last; NULL while there is none */
};

static void swap_outputs(struct run *run, struct output *other)
{
    const struct output output = run->output;
    run->output = *other;
    *other = output;
    run->is_captured = !run->is_captured;
}

/* Moves what the feed holds to the output, or to what comes last. */
static void release(struct merge *merge, struct feed *feed)
{
    struct run *run = merge->run;
    const struct text text = output_since(&feed->entry, 0);
    output_rewind(&feed->entry, 0);
    run->output.error = run->output.error ? run->output.error : feed->entry.error;
    if (feed->key.high != KEY_LAST.high) {
        output_add(&run->output, text);
        run_flush_if_full(run);
        return;
    }
    merge->unreadable = merge->unreadable ? merge->unreadable : tmpfile();
    if (!merge->unreadable || fwrite(text.bytes, 1, text.length, merge->unreadable) != text.length)
        run->output.error = errno;
}

/* Tables that are merged have one header between them. */
static void release_heading(struct merge *merge, struct feed *feed)
{
    const struct text text = output_since(&feed->entry, 0);
    if (feed->source.table.row_is_header && text.length == output_mark(&merge->heading) &&
        memcmp(text.bytes, merge->heading.buffer, text.length) == 0) {
        output_rewind(&feed->entry, 0);
    } else if (feed->source.table.row_is_header) {
        output_rewind(&merge->heading, 0);
        output_add(&merge->heading, text);
    }
    output_add(&merge->run->output, output_since(&feed->entry, 0));
    output_rewind(&feed->entry, 0);
}

/* Passes on the rest of the entry in hand, and stops at the first record of the next. */
static void advance(struct merge *merge, struct feed *feed)
{
    struct run *run = merge->run;
    struct source *source = &feed->source;
    feed->has_entry = false;
    for (struct record record; !feed->has_entry && next_record(run, source, &record);) {
        struct arrival arrival = {.source = source, .record = &record};
        const enum finding finding = arrival.finding =
            source_find(source, &record, &arrival.slot, &run->problem);
        struct sort_key key = feed->key;
        if (run->owes_mark)
            output_add(&run->output, text_of(UTF8_MARK));
        run->owes_mark = false;
        swap_outputs(run, &feed->entry);
        if (finding == FOUND_BAD && run->problem.kind == PROBLEM_SYSTEM)
            run_give_up(run, source);
        else if (finding != FOUND_CONTINUATION)
            key =
                emit_keyed(run, &arrival, ((const struct sorter *)run->job->stage.state)->reverses);
        else
            emit_continuation(run, &arrival);
        swap_outputs(run, &feed->entry);

        feed->has_entry = finding == FOUND_VALUE && key.high != KEY_LAST.high;
        if (feed->has_entry && feed->key.high != KEY_LAST.high && key_is_before(key, feed->key))
            note(&run->job->notes,
                 "%.200s is out of order at line %" PRIu64
                 ", and so is the result; sort without --merge",
                 source->name ? source->name : "the input", record.line);
        feed->key = finding == FOUND_HEADING ? feed->key : key;
        if (finding == FOUND_HEADING)
            release_heading(merge, feed);
        else if (!feed->has_entry)
            release(merge, feed);
    }
    if (!feed->has_entry)
        finish_source(run, source);
}

static void write_unreadable(struct run *run, FILE *file)
{
    rewind(file);
    for (char *out; (out = output_reserve(&run->output, OUTPUT_BLOCK)) && is_running(run);) {
        run->output.at += fread(out, 1, OUTPUT_BLOCK, file);
        run->output.error = ferror(file) ? errno : 0;
        if (run->output.at == out)
            break;
        run_flush(run);
    }
    (void)fclose(file);
}

static void merge_feeds(struct merge *merge, struct feed *feeds, size_t count)
{
    struct run *run = merge->run;
    for (size_t i = 0; i < count; i++) {
        output_open(&feeds[i].entry, -1);
        if (source_open(&feeds[i].source, run->job,
                        run->job->operand_count > 0 ? run->job->operands[i] : NULL, &run->problem))
            advance(merge, &feeds[i]);
        else
            run_complain(run, &feeds[i].source);
    }
    while (is_running(run)) {
        struct feed *first = NULL;
        for (size_t i = 0; i < count; i++)
            if (feeds[i].has_entry && (!first || key_is_before(feeds[i].key, first->key)))
                first = &feeds[i];
        if (!first)
            break;
        release(merge, first);
        advance(merge, first);
    }
    for (size_t i = 0; i < count; i++) {
        source_close(&feeds[i].source);
        output_close(&feeds[i].entry);
    }
}

void merge_inputs(struct run *run)
{
    const size_t count = run->job->operand_count > 0 ? run->job->operand_count : 1;
    struct feed *feeds = calloc(count, sizeof *feeds);
    struct merge merge = {.run = run};
    output_open(&merge.heading, -1);
    if (feeds && !merge.heading.error)
        merge_feeds(&merge, feeds, count);
    else
        run->output.error = ENOMEM;
    if (merge.unreadable)
        write_unreadable(run, merge.unreadable);
    output_close(&merge.heading);
    free(feeds);
}

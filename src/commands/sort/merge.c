#include "commands/sort/merge.h"

#include "commands/sort/entries.h"
#include "run/loop.h"

#include <errno.h>
#include <inttypes.h>
#include <stdlib.h>
#include <unistd.h>

enum { MOST_FILES = 1024, MERGE_MEMORY = 4 << 20 };

struct merged_file {
    struct feed feed;
    struct source source;
    struct entries entries; /* read, and not yet merged from next on */
    size_t next;
    struct sort_key latest; /* of the last entry that was read, with no tie */
};

void merger_take(struct run *run, struct arrival *arrival)
{
    struct merger *merger = run->job->stage.state;
    struct merged_file *file = merger->reading;
    if (run->owes_bom)
        output_add(&run->output, text_of(UTF8_BOM));
    run->owes_bom = false;
    entries_take(run, &file->entries, arrival, &merger->ordering, file->latest);
    if (file->entries.count == 0 || arrival->found == FOUND_HEADING)
        return;
    const struct sort_key key = key_with_tie(file->entries.keys[0], 0);
    if (file->latest.high != KEY_LAST.high && key_is_before(key, file->latest)) {
        note(&run->job->state->notes,
             "%.200s is out of order at line %" PRIu64
             ", and so is the result; sort without --merge",
             file->source.name ? file->source.name : "the input", arrival->record->line);
        merger->saw_disorder = true;
    }
    file->latest = key;
}

/* It stops at the first entry that is out of order, which then gets its note. */
size_t merger_take_many(struct run *run, const struct arrivals *arrivals)
{
    const struct merger *merger = run->job->stage.state;
    struct merged_file *file = merger->reading;
    size_t count = 0;
    for (; count < arrivals->count; count++) {
        const struct sort_key key =
            key_of_moment(&arrivals->moments[count], merger->ordering.reverses);
        if (!merger->saw_disorder && key_is_before(key, file->latest))
            break;
        file->latest = key;
    }
    entries_take_many(run, &file->entries, arrivals, count, merger->ordering.reverses);
    return count;
}

/* Reads one record, and as many more as the fast path can do without a message. */
static bool refill(struct run *run, struct merged_file *file)
{
    struct merger *merger = run->job->stage.state;
    struct record record;
    merger->reading = file;
    entries_clear(&file->entries);
    file->next = 0;
    if (!next_record(run, &file->source, &record)) {
        finish_source(run, &file->source);
        return false;
    }
    take_record(run, &file->source, &record);
    if (file->entries.count > 0 && file->entries.keys[0].high == file->latest.high)
        run_fast_path(run, &file->source);
    return true;
}

static bool advance(struct run *run, struct feed *feed)
{
    struct merger *merger = run->job->stage.state;
    struct merged_file *file = (struct merged_file *)feed;
    for (;;) {
        while (file->next == file->entries.count)
            if (!refill(run, file))
                return false;
        feed->key = file->entries.keys[file->next];
        feed->text = entries_text(&file->entries, file->next++);
        if (feed->key.high != KEY_LAST.high)
            return true;
        put_entry(run, &merger->last, KEY_LAST, feed->text);
    }
}

/* Beside the files, there must be descriptors for two spills, a pipe and a zone. */
static bool has_spare_descriptors(size_t count)
{
    if (count == 0)
        return true;
    const int spare = dup(STDOUT_FILENO);
    if (spare < 0)
        return errno != EMFILE && errno != ENFILE;
    const bool has_more = has_spare_descriptors(count - 1);
    close(spare);
    return has_more;
}

/* Opens the inputs from *next on, as many as may be open at once. Returns how many. */
static size_t open_files(struct run *run, struct merged_file *files, size_t *next, size_t total)
{
    enum { SPARE = 8 };
    const struct job *job = run->job;
    size_t count = 0;
    while (*next < total && count < MOST_FILES && (count == 0 || has_spare_descriptors(SPARE))) {
        struct merged_file *file = &files[count];
        *file = (struct merged_file){0};
        if (source_open(&file->source, job, job->operand_count > 0 ? job->operands[*next] : NULL,
                        &run->problem))
            count++;
        else
            run_complain(run, &file->source);
        /* Small blocks keep many files in the processor's cache. */
        file->source.records.input.block =
            total > MERGE_MEMORY / INPUT_BLOCK / 4 ? INPUT_BLOCK / 4 : 0;
        ++*next;
    }
    return count;
}

void merger_feed(struct run *run)
{
    struct merger *merger = run->job->stage.state;
    const size_t total = run->job->operand_count > 0 ? run->job->operand_count : 1;
    struct merged_file *files = calloc(total < MOST_FILES ? total : MOST_FILES, sizeof *files);
    struct spill groups = {0};
    if (!files) {
        run->output.error = ENOMEM;
        return;
    }
    for (size_t next = 0; next < total && is_running(run);) {
        const size_t count = open_files(run, files, &next, total);
        struct spill *into = next < total || groups.run_count > 0 ? &groups : NULL;
        merge_feeds(run, files, count, sizeof *files, advance, into);
        if (into)
            spill_end_run(run, into);
        for (size_t i = 0; i < count; i++) {
            source_close(&files[i].source);
            entries_free(&files[i].entries);
        }
    }
    free(files);
    spill_finish(run, &groups, MERGE_MEMORY);
    spill_end_run(run, &merger->last);
    spill_finish(run, &merger->last, MERGE_MEMORY);
}

#include "commands/sort/sorter.h"

#include <errno.h>

/* After the first spill, text and keys keep the memory that each has, so neither may grow. */
static bool is_full(const struct sorter *sorter)
{
    const struct entries *entries = &sorter->entries;
    if (sorter->text_limit == 0)
        return entries_size(entries) >= sorter->buffer_size / 4 * 3;
    return output_position(&entries->text) >= sorter->text_limit ||
           entries->count >= sorter->count_limit;
}

static void put_entries(struct run *run, struct entries *entries, struct spill *spill)
{
    entries_sort(run, entries);
    for (size_t i = 0; i < entries->count && is_running(run); i++)
        put_entry(run, spill, entries->keys[i], entries_text(entries, i));
    if (spill)
        spill_end_run(run, spill);
    entries_clear(entries);
}

void sorter_take(struct run *run, struct arrival *arrival)
{
    struct sorter *sorter = run->job->stage.state;
    sorter->has_mark = sorter->has_mark || run->owes_bom;
    run->owes_bom = false;
    if (arrival->found != FOUND_CONTINUATION && is_full(sorter)) {
        const size_t share = sorter->buffer_size / 16;
        if (sorter->text_limit == 0) {
            sorter->text_limit = output_position(&sorter->entries.text) + share;
            sorter->count_limit = sorter->entries.count + share / (2 * sizeof(struct sort_key));
        }
        put_entries(run, &sorter->entries, &sorter->spill);
    }
    entries_take(run, &sorter->entries, arrival, &sorter->ordering, KEY_LAST);
}

size_t sorter_take_many(struct run *run, const struct arrivals *arrivals)
{
    struct sorter *sorter = run->job->stage.state;
    const size_t count = is_full(sorter) ? 0 : arrivals->count;
    entries_take_many(run, &sorter->entries, arrivals, count, sorter->ordering.reverses);
    return count;
}

void sorter_finish(struct run *run)
{
    struct sorter *sorter = run->job->stage.state;
    run->is_held = false;
    if (is_running(run) && sorter->spill.run_count > 0)
        put_entries(run, &sorter->entries, &sorter->spill);
    if (is_running(run) && sorter->has_mark)
        output_add(&run->output, text_of(UTF8_BOM));
    if (is_running(run))
        put_entries(run, &sorter->entries, NULL);
    entries_free(&sorter->entries);
    spill_finish(run, &sorter->spill, sorter->buffer_size);
    if (run->output.error == ENOMEM) {
        run->output.error = 0;
        problem_set(&run->problem, PROBLEM_SYSTEM,
                    "out of memory; give a smaller --buffer-size, or use --merge if the files are "
                    "each in order");
        run_abort(run, NULL);
    }
}

#include "fast/fast.h"

#include "fast/batch.h"
#include "write/forms.h"

#include <stdlib.h>

#ifdef WITH_WIDE_PATH
#include <cpuid.h>

static bool ask_processor(void)
{
    enum { SAVES_WIDE_REGISTERS = 6 };
    unsigned a, b, c, d;
    if (!__get_cpuid(1, &a, &b, &c, &d) || !(c & bit_OSXSAVE) || !(c & bit_POPCNT))
        return false;
    __asm__ volatile("xgetbv" : "=a"(a), "=d"(d) : "c"(0));
    return (a & SAVES_WIDE_REGISTERS) == SAVES_WIDE_REGISTERS &&
           __get_cpuid_count(7, 0, &a, &b, &c, &d) && (b & bit_AVX2) && (b & bit_BMI) &&
           (b & bit_BMI2);
}

/* __builtin_cpu_supports would ask at every start, which is slow in a virtual machine. */
static bool has_wide_vectors(void)
{
    static bool asked, answer;
    if (!asked)
        answer = ask_processor();
    asked = true;
    return answer;
}
#define FOR_THIS_PROCESSOR(function) (has_wide_vectors() ? function##_wide : (function))
#else
#define FOR_THIS_PROCESSOR(function) (function)
#endif

/* False if there is no memory for it. calloc leaves pages untouched, but does not align vectors. */
static bool has_state(struct run *run)
{
    enum { ALIGNMENT = alignof(struct fast_state) };
    if (run->fast)
        return true;
    char *memory = run->fast_memory = calloc(1, sizeof *run->fast + ALIGNMENT);
    if (!memory)
        return false;
    run->fast = (void *)(memory + (ALIGNMENT - (uintptr_t)memory % ALIGNMENT));
    run->fast->cache.store = &run->fast->store;
    return true;
}

static void do_records(struct run *run, struct source *source)
{
    if (source->records.lines >= source->fast_from_line && !run->owes_bom && !run->owes_ending &&
        !run->job->state->is_watching_epochs && records_unread(&source->records).length > 0 &&
        has_state(run))
        FOR_THIS_PROCESSOR(do_batches)(run, source);
}

static enum outcome do_further_results(struct run *run)
{
    return has_state(run) ? FOR_THIS_PROCESSOR(do_results)(run)
                          : outcome_of(FAIL_MEMORY(&run->problem));
}

bool reads_groups(const struct job *job)
{
    bool joins = job->table.is_pair || job->result_count > 0 ||
                 (!job->sink->has_records && job->table.count > 1);
    for (size_t i = 0; i < job->table.count; i++)
        joins = joins || job->table.columns[i].joins_next;
    return joins;
}

static bool can_map(const struct job *job)
{
    const bool is_same = style_respells(&job->style);
    if (job->stage.take || job->with_filename ||
        (job->reader.spelling && (!is_same || job->style.has_precision)))
        return false;
    if (job->sink->has_objects)
        return job->layout == &values_layout && !is_same;
    return !reads_groups(job) || (!is_same && (!job->sink->has_records || job->result_count > 0));
}

/* A command that reads its inputs itself (stage.feed) expects one record at a time. */
bool can_deliver_singly(const struct job *job)
{
    const bool has_one_value = job->layout == &values_layout || job->layout == &log_layout;
    return has_one_value && !job->reader.spelling && !job->stage.feed;
}

enum delivery delivery_for(const struct job *job)
{
    for (size_t i = 0; i < job->reader.format_count; i++)
        if (job->reader.formats[i].subject > READS_NUMBERS)
            return DELIVER_NOTHING;
    if (job->stage.next || (job->layout == &scan_layout && job->reader.format_count > 1))
        return DELIVER_NOTHING;
    if (job->stage.take_many)
        return DELIVER_TOGETHER;
    if (can_map(job))
        return DELIVER_MAPPED;
    return can_deliver_singly(job) ? DELIVER_SINGLY : DELIVER_NOTHING;
}

void add_fast_path(struct job *job)
{
    /*
     * The fast path checks no range within the years 1 to 9999, and this calendar starts in 1582.
     */
    if (job->context.calendar == GREGORIAN_FROM_1582)
        return;
    if (delivery_for(job) != DELIVER_NOTHING)
        job->fast_path = do_records;
    if (job->stage.next && job->layout == &values_layout && !job->sink->has_objects &&
        !job->quiet && !job->reader.spelling && !job->with_filename && !job->with_input)
        job->fast_results = do_further_results;
}

#include "commands/sort/entries.h"

#include "core/length.h"
#include "run/rewrite.h"

#include <errno.h>
#include <inttypes.h>
#include <stdlib.h>
#include <string.h>

typedef uint32_t entry_length;

/* Once a record is among the entries, the run's own output is in use again. */
static void stop_keeping(struct run *run)
{
    run->output.error = run->output.error ? run->output.error : run->to->error;
    run->to = &run->output;
}

static void close_entry(struct entries *entries, struct output *text)
{
    if (!entries->is_open || text->error)
        return;
    const size_t start = (size_t)(entries->keys[entries->count - 1].low & TIE_MASK);
    const uint64_t length = output_position(text) - start - sizeof(entry_length);
    const entry_length stored = (entry_length)length;
    memcpy(text->buffer + start, &stored, sizeof stored);
    text->error = stored == length ? 0 : ENOMEM;
    entries->is_open = false;
}

static bool make_room(struct entries *entries)
{
    const size_t capacity = entries->capacity + entries->capacity / 4 + 256;
    struct sort_key *keys =
        capacity < SIZE_MAX / sizeof *keys ? realloc(entries->keys, capacity * sizeof *keys) : NULL;
    if (keys) {
        entries->keys = keys;
        entries->capacity = capacity;
    }
    return keys != NULL;
}

/* Ends the last entry, and starts another at the end of the text. */
static ALWAYS_INLINE void open_entry(struct entries *entries, struct output *text,
                                     struct sort_key key)
{
    close_entry(entries, text);
    if (entries->count == entries->capacity && !make_room(entries))
        text->error = ENOMEM;
    if (text->error || !output_reserve(text, sizeof(entry_length)))
        return;
    entries->keys[entries->count++] = key_with_tie(key, output_position(text));
    entries->is_open = true;
    text->at += sizeof(entry_length);
}

static bool key_of_duration(const struct job *job, const struct value *value,
                            struct ordering *ordering, struct sort_key *key,
                            struct problem *problem)
{
    struct decimal seconds;
    if (!value_length(value, job->reader.base, &job->context, &seconds, problem))
        return false;
    if (decimal_magnitude(seconds).whole >= LENGTH_KEY_LIMIT - 1)
        return FAIL(problem, PROBLEM_RANGE,
                    "out of range: sort takes durations of up to 550,000 years");
    *key = key_of_length(seconds, ordering->reverses);
    ordering->length_count++;
    return true;
}

/* At the first point, the durations before it become values that could not be used. */
static void give_up_lengths(struct run *run, struct entries *entries,
                            const struct ordering *ordering)
{
    size_t kept = 0;
    close_entry(entries, &entries->text);
    for (size_t i = 0; i < entries->count; i++) {
        const struct sort_key key = entries->keys[i];
        if (!key_is_past_points(key))
            entries->keys[kept++] = key;
        else if (run->job->on_error != ON_ERROR_SKIP)
            entries->keys[kept++] = key_with_tie(KEY_LAST, key.low & TIE_MASK);
    }
    entries->count = kept;
    problem_set(&run->problem, PROBLEM_UNRESOLVED,
                "a duration has no place among dates and times, and there %s %" PRIu64
                " before the first of those",
                ordering->length_count == 1 ? "is" : "are", ordering->length_count);
    report_result(run, "the input");
}

/* Moves the value into the zone too. */
static struct sort_key key_of_arrival(struct run *run, struct entries *entries,
                                      struct arrival *arrival, struct ordering *ordering)
{
    struct value *value = &arrival->slot.value;
    struct moment moment;
    struct sort_key key;
    if (arrival->found != FOUND_VALUE)
        return arrival->found == FOUND_HEADING ? KEY_FIRST : KEY_LAST;
    if (value->type == VALUE_DURATION && !ordering->has_points) {
        if (key_of_duration(run->job, value, ordering, &key, &run->problem))
            return key;
    } else if ((value_has_start(value) ||
                value_refuse(value, "sort needs a date or a time to go by", &run->problem)) &&
               moment_of_point(&value->start, &run->job->context, &moment, &run->problem) &&
               job_move(run->job, value, &run->problem)) {
        if (!ordering->has_points && ordering->length_count > 0)
            give_up_lengths(run, entries, ordering);
        ordering->has_points = true;
        return key_of_moment(&moment, ordering->reverses);
    }
    arrival->found = FOUND_BAD;
    return KEY_LAST;
}

void entries_take(struct run *run, struct entries *entries, struct arrival *arrival,
                  struct ordering *ordering, struct sort_key key_above)
{
    struct source *source = arrival->source;
    struct record record = *arrival->record;
    struct arrival ended = *arrival;
    /* A last line without an end may not stay the last. */
    record.ending = record.ending.length > 0 ? record.ending : source_ending(source);
    ended.record = &record;
    run->to = &entries->text;
    /* Lines before a source's first entry come first, as a heading does. */
    if (ended.found != FOUND_CONTINUATION)
        open_entry(entries, &entries->text, key_of_arrival(run, entries, &ended, ordering));
    else if (!source->saw_entry || !entries->is_open)
        open_entry(entries, &entries->text, source->saw_entry ? key_above : KEY_FIRST);

    if (ended.found < FOUND_NO_MORE)
        echo_record(run, &ended);
    else if (ended.found != FOUND_CONTINUATION || !source->saw_entry || source->entry_is_kept)
        pass_record(run, &ended);
    if (ended.found != FOUND_CONTINUATION)
        source->entry_is_kept = ended.found != FOUND_BAD || run->job->on_error != ON_ERROR_SKIP;
    stop_keeping(run);
}

void entries_take_many(struct run *run, struct entries *entries, const struct arrivals *arrivals,
                       size_t count, bool reversed)
{
    run->to = &entries->text;
    if (arrivals->source->entry_is_kept)
        echo_lines(run, arrivals->lead);
    for (size_t i = 0; i < count; i++) {
        open_entry(entries, &entries->text, key_of_moment(&arrivals->moments[i], reversed));
        echo_lines(run, arrivals->records[i]);
    }
    arrivals->source->entry_is_kept = arrivals->source->entry_is_kept || count > 0;
    stop_keeping(run);
}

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
static struct sort_key *sort_keys(struct sort_key *keys, struct sort_key *spare, size_t count)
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

void entries_sort(struct run *run, struct entries *entries)
{
    close_entry(entries, &entries->text);
    struct sort_key *spare = entries->text.error
                                 ? NULL
                                 : realloc(entries->spare, (entries->capacity + 1) * sizeof *spare);
    if (!spare) {
        run->output.error = ENOMEM;
        return;
    }
    struct sort_key *sorted = sort_keys(entries->keys, spare, entries->count);
    entries->spare = sorted == spare ? entries->keys : spare;
    entries->keys = sorted;
}

struct text entries_text(struct entries *entries, size_t index)
{
    enum { LOOKAHEAD = 16 };
    const char *entry = entries->text.buffer + (entries->keys[index].low & TIE_MASK);
    entry_length length;
    close_entry(entries, &entries->text);
    if (index + LOOKAHEAD < entries->count)
        __builtin_prefetch(entries->text.buffer +
                           (entries->keys[index + LOOKAHEAD].low & TIE_MASK));
    memcpy(&length, entry, sizeof length);
    return (struct text){entry + sizeof length, entries->text.error ? 0 : length};
}

void entries_clear(struct entries *entries)
{
    entries->text.at = entries->text.buffer;
    entries->count = 0;
    entries->is_open = false;
}

void entries_free(struct entries *entries)
{
    output_close(&entries->text);
    free(entries->keys);
    free(entries->spare);
    *entries = (struct entries){0};
}

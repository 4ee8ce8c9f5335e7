#include "cli/batch.h"

#include "cli/gather.h"
#include "cli/wide.h"
#include "core/stamp_math.h"
#include "write/common.h"
#include "write/value.h"

/* A batch costs the same however short it is, so unusual lines in a row suspend batching. */
enum { SHORT_BATCH = 4, PAUSE_LINES = 16 };

static struct gathered batch;
static struct stamps *const stamps = &batch.stamps;
static struct value values[BATCH_SIZE];

static bool prints_results_as_text(const struct job *job)
{
    return !job->json && !job->quiet && !job->action.selects && !job->action.finish;
}

bool job_batches_lines(const struct job *job)
{
    return prints_results_as_text(job) && !job->action.next && reader_takes_common(&job->reader);
}

bool job_batches_results(const struct job *job)
{
    return prints_results_as_text(job) && job->action.next && job->layout == LAYOUT_VALUES;
}

/* Does the job's one move or one addition on the stamps. False, with nothing changed, if it is
 * more. */
static ALWAYS_INLINE bool make_results_as_stamps(const struct job *job)
{
    const struct step *step = job->action.step;
    if (!style_is_plain(&job->style))
        return false;
    if (!job->action.apply)
        return job->to_zone ? stamps_move(stamps, job->to_zone) : !job->context.input_zone;
    return step && step_suits_stamps(step) && !job->to_zone && !job->context.input_zone &&
           job->context.overflow == OVERFLOW_CLAMP && !job->context.counts_leap_seconds &&
           stamps_add(stamps, step);
}

/* Takes the stamps through the zone and the command as values. Returns how many got through. */
static ALWAYS_INLINE size_t make_results(const struct job *job, struct problem *problem)
{
    size_t count = 0;
    for (; count < stamps->count; count++) {
        struct point *point = &values[count].start;
        values[count].type = VALUE_POINT;
        if (!common_to_point(&job->reader, stamp_at(stamps, count), point) ||
            (job->to_zone && !point_is_date(point) &&
             !point_move(point, job->to_zone, &job->context, problem)))
            break;
    }
    for (size_t i = 0; job->action.apply && i < count; i++)
        if (job->action.apply(job, &values[i], problem) != OUTCOME_RESULT)
            return i;
    return count;
}

/* Makes stamps of the first values, as far as they are to be written as stamps. */
static ALWAYS_INLINE void make_stamps(const struct style *style, size_t count)
{
    struct stamp stamp;
    size_t made = 0;
    for (count = style_is_plain(style) ? count : 0;
         made < count && values[made].type == VALUE_POINT &&
         stamp_of_point(&values[made].start, &stamp);
         made++)
        stamps_set(stamps, made, stamp);
    stamps->count = made;
}

/*
 * Writes the stamps, then the values from there up to count, and returns how many that was. Each
 * is a line, or if around is not NULL, goes in its place in the input that starts there.
 */
static ALWAYS_INLINE size_t write_batch(struct run *run, size_t count, const char *around)
{
    const struct places *places = &batch.places;
    char *out = output_reserve(
        &run->output, count * run->room + (around ? (size_t)(places->lines[count] - around) : 0));
    if (!out)
        return 0;
    struct common_spellings spellings;
    const size_t stamp_count = stamps->count;
    if (stamp_count > 0)
        common_spell_all(stamps, &spellings);

    size_t done = 0;
    for (; done < count; done++) {
        char *start =
            around ? put_text(out, text_between(around, places->values[done].bytes)) : out;
        char *end = done < stamp_count ? common_put_at(start, &spellings, stamps, done)
                                       : put_result(run, start, &values[done]);
        if (done >= stamp_count && !end)
            break;
        out = around ? end : put_char(end, '\n');
        around = around ? text_end(places->values[done]) : NULL;
    }
    run->output.at = around ? put_text(out, text_between(around, places->lines[done])) : out;
    run_flush_if_full(run);
    return done;
}

/* Returns how many values it did. */
static ALWAYS_INLINE size_t do_lines(struct run *run, struct records *records, struct text unread)
{
    const struct job *job = run->job;
    const bool whole_lines = job->layout == LAYOUT_VALUES;
    if (whole_lines)
        gather_whole_lines(unread, &batch);
    else
        gather_inside_lines(job, unread, &batch);
    if (stamps->count > 0)
        common_convert_all(&batch.texts, stamps);

    size_t count = stamps->count;
    if (count > 0 && !make_results_as_stamps(job)) {
        count = make_results(job, &run->problem);
        make_stamps(&job->style, count);
    }
    count = whole_lines ? write_batch(run, count, NULL) : write_batch(run, count, unread.bytes);
    records_skip(records, (size_t)(batch.places.lines[count] - unread.bytes),
                 whole_lines ? count : batch.places.lines_before[count]);
    return count;
}

static ALWAYS_INLINE size_t do_values(struct run *run, size_t count)
{
    make_stamps(&run->job->style, count);
    return write_batch(run, count, NULL);
}

WIDE static size_t do_lines_wide(struct run *run, struct records *records, struct text unread)
{
    return do_lines(run, records, unread);
}

WIDE static size_t do_values_wide(struct run *run, size_t count)
{
    return do_values(run, count);
}

uint64_t batch_lines(struct run *run, struct records *records)
{
    const struct job *job = run->job;
    size_t total = 0;
    if (run->owes_mark || (job->layout == LAYOUT_FIELD && !column_is_settled(&job->column)))
        return 0;
    for (size_t count = BATCH_SIZE; count == BATCH_SIZE; total += count) {
        const struct text unread = records_unread(records);
        if (unread.length == 0)
            return 0;
        count = has_wide_vectors() ? do_lines_wide(run, records, unread)
                                   : do_lines(run, records, unread);
    }
    return total < SHORT_BATCH ? records->lines + PAUSE_LINES : 0;
}

enum outcome batch_results(struct run *run, const struct value *first)
{
    const struct job *job = run->job;
    enum outcome outcome = OUTCOME_RESULT;
    values[0] = *first;
    for (size_t count = 1; outcome == OUTCOME_RESULT && !run->output.error; count = 0) {
        while (count < BATCH_SIZE &&
               (outcome = job->action.next(job, &values[count], &run->problem)) == OUTCOME_RESULT)
            count++;
        if ((has_wide_vectors() ? do_values_wide(run, count) : do_values(run, count)) < count &&
            !run->output.error)
            return OUTCOME_FAILED;
    }
    return outcome;
}

/* Takes a few dozen lines through each stage together, so that the processor works on several at
 * once. */
#include "fast/fast.h"

#include "fast/write.h"
#include "run/bisect.h"
#include "run/sort.h"
#include "write/forms.h"
#include "write/json.h"

#include <string.h>

#ifdef WIDE_PATH
#define do_batches do_batches_wide
#define do_results do_results_wide
#endif

static struct batch batch;

NEVER_INLINE static void find_values(struct source *source, struct text unread)
{
    const struct layout *layout = source->job->layout;
    if (layout == &values_layout)
        fill_batch(&batch, source, unread, IN_VALUES);
    else if (layout == &table_layout)
        fill_batch(&batch, source, unread, IN_ROWS);
    else if (layout == &log_layout)
        fill_batch(&batch, source, unread, IN_LOG);
    else
        fill_batch(&batch, source, unread, IN_TEXT);
}

/* Cuts the batch before the line of a find. */
static void cut_batch(size_t failed)
{
    while (failed > 0 && batch.finds[failed - 1].line == batch.finds[failed].line)
        failed--;
    batch.count = failed;
}

/* Gives a floating time the offset of its zone, where that takes no choice. */
static ALWAYS_INLINE bool place_in(const struct zone *local, struct point *point)
{
    const struct zone_era *era =
        local && !point_is_date(point) ? zone_steady_era(local, point->wall, 0) : NULL;
    if (era) {
        point->offset = era->offset;
        point->offset_kind = local->is_utc ? OFFSET_Z : OFFSET_NUMBER;
        point->zone = local;
    }
    return era != NULL;
}

static const struct zone *zone_for_floating(const struct job *job)
{
    const struct zone *local = batch.count > 0 && point_is_floating(&batch.finds[0].value.start)
                                   ? local_zone_if_any(&job->context)
                                   : NULL;
    return local && !local->has_unknown_time ? local : NULL;
}

NEVER_INLINE static void move_all(struct run *run, const struct zone *zone)
{
    const struct zone *local = zone_for_floating(run->job);
    const enum offset_kind kind = zone->is_utc ? OFFSET_Z : OFFSET_NUMBER;
    for (size_t i = 0; i < batch.count; i++) {
        struct value *value = &batch.finds[i].value;
        struct point *point = &value->start;
        if (point->offset_kind == OFFSET_NONE ? !place_in(local, point) : point_is_date(point)) {
            if (!value_move(value, zone, &run->job->context, &run->problem))
                cut_batch(i);
            continue;
        }
        const int64_t instant = point->wall - point->offset;
        point->zone = zone;
        point->offset = zone_offset_at(zone, instant);
        point->offset_kind = kind;
        point->wall = instant + point->offset;
    }
}

/* diff -t seconds, between two points of one kind, is one subtraction. */
static bool only_subtracts(const struct job *job)
{
    const struct point *origin = job->action.origin;
    const struct form *form = job->style.form;
    return origin && !origin->is_now && !origin->leap_second && !job->context.counts_leap_seconds &&
           !job->json && (point_is_floating(origin) || !point_is_date(origin)) && form &&
           strcmp(form->name, "seconds") == 0 && !job->style.has_precision && !job->result_zone;
}

NEVER_INLINE static void apply_all(struct run *run, bool subtracts)
{
    const struct job *job = run->job;
    if (!job->action.apply || subtracts) {
        if (job->to_zone)
            move_all(run, job->to_zone);
        return;
    }
    for (size_t i = 0; i < batch.count; i++)
        if (job_apply(job, &batch.finds[i].value, &run->problem) != OUTCOME_RESULT)
            cut_batch(i);
}

/* How the results of one job are written. */
struct writer {
    struct run *run;
    const struct source *source;
    bool subtracts, writes_epochs, has_stencils, is_same;
};

NEVER_INLINE static char *put_generally(char *out, const struct writer *writer, struct find *find)
{
    struct run *run = writer->run;
    const struct job *job = run->job;
    if (writer->is_same || (writer->subtracts &&
                            job->action.apply(job, &find->value, &run->problem) != OUTCOME_RESULT))
        return NULL;
    char *end = put_result(run, out, &find->value);
    if (!end || !job->layout->quote || job->only)
        return end;
    struct slot slot;
    slot.text = find->text;
    return job->layout->quote(writer->source, &slot, out, end);
}

/* -t same gives a note where the result is finer than the input, and that is the general writer's.
 */
static ALWAYS_INLINE bool fits_input(const struct find *find, const struct point *point)
{
    const struct point *input = &find->shape->point;
    return point->precision == input->precision && point->digits == input->digits &&
           (point->precision == UNIT_SECOND || point->wall % unit_seconds(point->precision) == 0);
}

static ALWAYS_INLINE char *put_find(char *out, const struct writer *writer, struct find *find)
{
    struct point *point = &find->value.start;
    const struct job *job = writer->run->job;
    const bool is_point = find->value.type == VALUE_POINT;
    const bool has_offset = point->offset_kind != OFFSET_NONE;
    char *end = NULL;
    if (writer->is_same && (!is_point || !fits_input(find, point)))
        return NULL;
    if (writer->is_same && find->shape->is_epoch)
        return *find->text.bytes == '0'
                   ? NULL
                   : put_scaled_seconds(out, point_seconds(point), find->shape->epoch_digits,
                                        find->shape->epoch_decimals);
    if (writer->has_stencils && is_point)
        end = put_by_stencil(out, writer->run, writer->source, find, point);
    else if (writer->writes_epochs && is_point && has_offset)
        end = put_scaled_seconds(out, point_seconds(point), job->style.form->digits, 0);
    else if (writer->subtracts &&
             (has_offset ? !point_is_floating(job->action.origin)
                         : point_is_floating(point) && point_is_floating(job->action.origin)))
        end = put_decimal(
            out, decimal_subtract(point_seconds(point), point_seconds(job->action.origin)), 0);
    return end ? end : put_generally(out, writer, find);
}

static struct writer writer_for(struct run *run, const struct source *source)
{
    const struct job *job = run->job;
    const struct form *form = job->style.form;
    return (struct writer){run,
                           source,
                           only_subtracts(job),
                           form && form->write_point == write_epoch && !job->style.has_precision,
                           memory.has_stencils,
                           job->style.spelling != NULL};
}

/* Moves the results as writing them would. That is then done for nothing a second time. */
static void move_results(struct run *run, struct writer *writer)
{
    const struct job *job = run->job;
    bool all_are_points = true;
    for (size_t i = 0; (job->result_zone || memory.moves_to_utc) && i < batch.count; i++) {
        const struct value *value = &batch.finds[i].value;
        all_are_points = all_are_points && value->type == VALUE_POINT &&
                         value->start.precision > UNIT_DAY && !value->start.leap_second &&
                         !value->start.shows_zone && !value->start.end_of_day &&
                         value->start.offset_kind != OFFSET_NONE &&
                         value->start.wall > seconds_from_day(DAY_MIN + 2) &&
                         value->start.wall < seconds_from_day(DAY_MAX - 2);
    }
    if (job->result_zone && !all_are_points && writer->is_same)
        batch.count = 0;
    else if (!all_are_points || (job->result_zone && memory.moves_to_utc))
        writer->has_stencils = writer->writes_epochs = false;
    else if (job->result_zone || (memory.moves_to_utc && writer->has_stencils))
        move_all(run, job->result_zone ? job->result_zone : &zone_utc);
}

/* Both have WINDOW_SIZE bytes to spare, so short pieces need no call. */
static ALWAYS_INLINE char *copy_text(char *out, const char *start, const char *end)
{
    const size_t length = (size_t)(end - start);
    if (length > (size_t)2 * WINDOW_SIZE)
        return put_text(out, (struct text){start, length});
    memcpy(out, start, (size_t)2 * WINDOW_SIZE);
    return out + length;
}

NEVER_INLINE static void write_in_place(struct writer writer, const char *start)
{
    struct output *output = &writer.run->output;
    char *out = output_reserve(output, (batch.count + 1) * writer.run->room +
                                           (size_t)(batch.finds[batch.count].line - start));
    char *line_out = out;
    const char *line_start = start;
    for (size_t i = 0; out && i < batch.count; i++) {
        struct find *find = &batch.finds[i];
        if (start <= find->line) {
            line_out = out;
            line_start = start;
        }
        out = put_find(copy_text(out, start, find->span.bytes), &writer, find);
        start = text_end(find->span);
        if (!out) {
            cut_batch(i);
            out = line_out;
            start = line_start;
        }
    }
    if (out)
        output->at = put_text(out, text_between(start, batch.finds[batch.count].line));
}

NEVER_INLINE static void write_lines(struct writer writer)
{
    struct output *output = &writer.run->output;
    char *out = output_reserve(output, (batch.count + 1) * writer.run->room);
    char *line_out = out;
    for (size_t i = 0; out && i < batch.count; i++) {
        line_out = i > 0 && batch.finds[i].line == batch.finds[i - 1].line ? line_out : out;
        char *end = put_find(out, &writer, &batch.finds[i]);
        if (!end)
            cut_batch(i);
        out = end ? put_char(end, '\n') : line_out;
    }
    output->at = out ? out : output->at;
}

NEVER_INLINE static void write_objects(struct writer writer)
{
    struct run *run = writer.run;
    const struct job *job = run->job;
    for (size_t i = 0; i < batch.count; i++) {
        struct find *find = &batch.finds[i];
        /* The text is written past the room for its object. */
        const size_t room = json_string_room(find->text) +
                            json_string_room((struct text){"", run->room}) + JSON_PARTS_ROOM;
        char *out = output_reserve(&run->output, room + run->room);
        char *end = out ? put_find(out + room, &writer, find) : NULL;
        if (!end) {
            cut_batch(i);
            break;
        }
        /* A pattern's digits may or may not make a date of ISO 8601. */
        const unsigned profiles = job->reader.format_count > 0 && job->action.tells_profiles
                                      ? profiles_of(&job->reader, find->text)
                                      : find->shape->profiles;
        const struct json_result result = {find->text, text_between(out + room, end), &find->value,
                                           job->action.tells_profiles ? profile_names : NULL,
                                           profiles};
        run->output.at = put_char(put_json_object(out, &result, &job->context), '\n');
    }
}

/* A find's line and the continuations after it, as the loop would print them. */
static ALWAYS_INLINE void echo(struct run *run, const struct find *find)
{
    if (run->job->layout->keeps_bytes) {
        output_add(&run->output, text_between(find->line, find[1].line));
    } else if (output_reserve(&run->output, (size_t)2 * WINDOW_SIZE)) {
        run->output.at =
            put_char(copy_text(run->output.at, find->line, text_end(find->text)), '\n');
    }
}

NEVER_INLINE static void select_all(struct run *run, struct source *source, const char *start)
{
    const struct job *job = run->job;
    const struct text before = text_between(start, batch.finds[0].line);
    if (source->entry_is_selected && before.length > 0) {
        output_add(&run->output, before);
        run->saw_result = true;
    }
    for (size_t i = 0; i < batch.count; i++) {
        struct find *find = &batch.finds[i];
        const enum outcome outcome = job_apply(job, &find->value, &run->problem);
        if (outcome == OUTCOME_FAILED ||
            (outcome == OUTCOME_NOTHING && job->is_sorted &&
             (!source->has_sought || is_past_selection(job, &find->value.start)))) {
            cut_batch(i);
            break;
        }
        source->entry_is_selected = outcome == OUTCOME_RESULT;
        if (outcome == OUTCOME_RESULT) {
            run->saw_result = true;
            echo(run, find);
        }
    }
}

NEVER_INLINE static void keep_all(struct run *run, struct source *source, const char *start)
{
    const struct job *job = run->job;
    const struct zone *local = zone_for_floating(job);
    if (source->entry_is_selected)
        output_add(&run->output, text_between(start, batch.finds[0].line));
    for (size_t i = 0; i < batch.count; i++) {
        struct point *point = &batch.finds[i].value.start;
        if (point->offset_kind == OFFSET_NONE && !place_in(local, point) &&
            !point_pin(point, &job->context, &run->problem)) {
            cut_batch(i);
            break;
        }
        sorter_open_entry(run->sorter, &run->output);
        sorter_set_key(run->sorter, key_of_instant(point, job->action.reverses));
        echo(run, &batch.finds[i]);
        source->entry_is_selected = true;
    }
}

/* Leaves the source as the loop would have. */
static void consume(struct source *source, const char *start)
{
    const struct find *end = &batch.finds[batch.count];
    const size_t columns = source->table.count;
    for (const struct find *find =
             columns > 1 || source->job->layout == &scan_layout || batch.count == 0 ? batch.finds
                                                                                    : end - 1;
         find < end; find++)
        if (find->sequence != UINT8_MAX)
            sequence_pass(find->sequence ? &source->column_sequences[find->sequence - 1]
                                         : &source->sequence,
                          find->wall);
    source->saw_value = source->saw_value || batch.count > 0;
    source->log.entries += batch.count;
    source->log.quoting = source->log.place.quoting;
    records_skip(&source->records, (size_t)(end->line - start), end->lines_before);
}

/* The loop must have settled the layout. */
static bool is_ready(const struct source *source)
{
    const struct table *table = &source->table;
    const struct layout *layout = source->job->layout;
    if (layout->has_cells)
        return table->found && !table->skips_header && table->in_use == table->delimiter[0] &&
               is_one_of(table->in_use, CSV_DELIMITERS "\n\r");
    return layout == &log_layout ? source->log.is_settled
                                 : !layout->finds_points || source->saw_value;
}

static void do_batch(struct run *run, struct source *source, struct text unread)
{
    const struct job *job = run->job;
    const size_t mark = output_mark(&run->output);
    memory_refresh(source);
    find_values(source, unread);
    source->log.quoting = source->log.place.quoting;
    if (job->action.selects) {
        select_all(run, source, unread.bytes);
    } else if (job->action.sorts) {
        keep_all(run, source, unread.bytes);
    } else {
        struct writer writer = writer_for(run, source);
        apply_all(run, writer.subtracts);
        move_results(run, &writer);
        if (job->json)
            write_objects(writer);
        else if (job->layout->keeps_bytes && !job->only)
            write_in_place(writer, unread.bytes);
        else
            write_lines(writer);
    }
    if (job->quiet)
        output_rewind(&run->output, mark);
    run->has_written = run->has_written || output_mark(&run->output) > mark;
    consume(source, unread.bytes);
    run_flush_if_full(run);
}

void do_batches(struct run *run, struct source *source)
{
    /* Where lines in a row come to nothing, each pause is twice as long as the last. */
    enum { LONGEST_PAUSE = 256 };
    const uint64_t first_line = source->records.lines;
    if (!is_ready(source) || (run->job->quiet && run->sorter))
        return;
    if (source->fast_from_line == 0)
        memory_reset(run->job, source);
    do
        do_batch(run, source, records_unread(&source->records));
    while (batch.count >= BATCH_SIZE && !run->output.error);
    memory.pause = source->records.lines > first_line ? 0
                   : memory.pause < LONGEST_PAUSE     ? 2 * memory.pause + 1
                                                      : memory.pause;
    source->fast_from_line = source->records.lines + 1 + memory.pause / 4;
}

enum outcome do_results(struct run *run)
{
    const struct job *job = run->job;
    enum outcome outcome = OUTCOME_RESULT;
    for (bool is_first = true; outcome == OUTCOME_RESULT && !run->output.error; is_first = false) {
        size_t count = 0;
        for (; count < BATCH_SIZE && (outcome = job->action.next(job, &batch.finds[count].value,
                                                                 &run->problem)) == OUTCOME_RESULT;
             count++)
            batch.finds[count].line = (const char *)&batch.finds[count];
        if (is_first && count == BATCH_SIZE && memory.details == 0)
            memory_reset(job, NULL);
        struct writer writer = writer_for(run, NULL);
        batch.count = count;
        move_results(run, &writer);
        write_lines(writer);
        run_flush_if_full(run);
        if (batch.count < count && !run->output.error)
            return OUTCOME_FAILED;
    }
    return outcome;
}

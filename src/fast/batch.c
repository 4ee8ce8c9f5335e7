/* Takes each batch through its stages and into the output. */
#include "fast/fast.h"

#include "fast/match.h"
#include "fast/moments.h"
#include "fast/write.h"
#include "find/log/advice.h"
#include "run/takes.h"
#include "write/json.h"

#include <limits.h>
#include <string.h>

#ifdef WIDE_PATH
#define do_batches do_batches_wide
#define do_results do_results_wide
#endif

/* One function for each layout, so that each loop has the registers to itself. */
NEVER_INLINE static bool fill_from_values(struct batch *batch, struct cache *cache,
                                          struct source *source, struct text unread)
{
    return fill_batch(cache, batch, source, unread, VALUE_LINES);
}

NEVER_INLINE static bool fill_from_rows(struct batch *batch, struct cache *cache,
                                        struct source *source, struct text unread)
{
    return fill_batch(cache, batch, source, unread, TABLE_ROWS);
}

NEVER_INLINE static bool fill_from_objects(struct batch *batch, struct cache *cache,
                                           struct source *source, struct text unread)
{
    return fill_batch(cache, batch, source, unread, JSON_ROWS);
}

NEVER_INLINE static bool fill_from_groups(struct batch *batch, struct cache *cache,
                                          struct source *source, struct text unread)
{
    return fill_batch(cache, batch, source, unread, GROUP_ROWS);
}

NEVER_INLINE static bool fill_from_log(struct batch *batch, struct cache *cache,
                                       struct source *source, struct text unread)
{
    return fill_batch(cache, batch, source, unread, LOG_LINES);
}

NEVER_INLINE static bool fill_from_text(struct batch *batch, struct cache *cache,
                                        struct source *source, struct text unread)
{
    return fill_batch(cache, batch, source, unread, TEXT_LINES);
}

/*
 * Fills the batch from the unread text. Returns whether it stopped only because the batch was full.
 */
NEVER_INLINE static bool read_batch(struct batch *batch, struct cache *cache, struct source *source,
                                    struct text unread)
{
    const struct layout *layout = source->layout;
    struct point_arrays *points = &batch->points;
    const bool may_go_on = layout == &values_layout ? fill_from_values(batch, cache, source, unread)
                           : cache->reads_groups    ? fill_from_groups(batch, cache, source, unread)
                           : layout == &table_layout ? fill_from_rows(batch, cache, source, unread)
                           : layout == &json_lines_layout
                               ? fill_from_objects(batch, cache, source, unread)
                           : layout == &log_layout ? fill_from_log(batch, cache, source, unread)
                                                   : fill_from_text(batch, cache, source, unread);

    const size_t count = batch->count;
    size_t valid = points_convert(points, count, layout->finds_points);
    for (size_t i = 0; (batch->needs & NEEDS_SECOND_LOOK) && i < valid; i++)
        if ((batch->matches[i].parse_template->needs & NEEDS_SECOND_LOOK) &&
            !take_second_look(batch->matches[i].parse_template, &cache->rules, points, i))
            valid = i;
    if (valid < count)
        batch_cut(batch, valid);
    memcpy(batch->read_days, points->days, batch->count * sizeof(int32_t));
    memcpy(batch->read_seconds, points->seconds, batch->count * sizeof(int32_t));
    memcpy(batch->read_offsets, points->offsets, batch->count * sizeof(int32_t));
    batch->zone = NULL;
    batch->has_values = false;
    return may_go_on && valid == count;
}

/*
 * Input and output both have INPUT_PADDING spare bytes, so a short piece is copied whole, without a
 * call.
 */
static ALWAYS_INLINE char *copy_text(char *out, const char *start, const char *end)
{
    const size_t length = (size_t)(end - start);
    if (length > INPUT_PADDING)
        return put_text(out, (struct text){start, length});
    UNROLLED
    for (size_t i = 0; i < INPUT_PADDING; i += LANE_SIZE) {
        lane bytes;
        memcpy(&bytes, start + i, sizeof bytes);
        memcpy(out + i, &bytes, sizeof bytes);
    }
    return out + length;
}

NEVER_INLINE static char *quote_in_log(const struct source *source, const struct line_match *match,
                                       char *start, char *end)
{
    struct slot slot;
    slot.text = text_of_match(match);
    slot.quoting = (enum quoting)match->quoting;
    slot.joins_columns = false;
    return source->layout->quote(source, &slot, start, end);
}

/* For a result that is no number, needs no escapes, and is shorter than a window. */
static ALWAYS_INLINE char *put_in_quotes(char *start, char *end)
{
    struct window result;
    window_load(&result, start);
    *start = '"';
    memcpy(start + 1, &result, sizeof result);
    return put_char(end + 1, '"');
}

NEVER_INLINE static void write_in_place(struct batch *batch, struct cache *cache, struct run *run,
                                        const struct source *source, const char *start)
{
    const struct writer writer = writer_for(cache, batch, run, source);
    char *out =
        output_reserve(&run->output, (batch->count + 1) * run->room +
                                         (size_t)(batch->matches[batch->count].line - start));
    /*
     * A result inside a JSON string needs quoting only if the format can write a quote or a
     * backslash.
     */
    const unsigned least_quoting = !source->reader.history ? UINT_MAX
                                   : cache->writes_escapes ? QUOTING_INSIDE_STRING
                                                           : QUOTING_JSON_NUMBER;
    const struct style *style = &run->job->style;
    const bool quotes_all = !style->basic && !style->has_precision &&
                            (!style->form || style->form == form_named(text_of("rfc3339")));
    char *line_out = out;
    const char *line_start = start;
    for (size_t i = 0; out && i < batch->count; i++) {
        const struct line_match *match = &batch->matches[i];
        if (start <= match->line) {
            line_out = out;
            line_start = start;
        }
        char *const result = copy_text(out, start, match->text - match->margins[0]);
        out = put_point(result, &writer, i);
        if (out && match->quoting >= least_quoting)
            out = quotes_all && match->quoting == QUOTING_JSON_NUMBER &&
                          out - result < WINDOW_SIZE && result[4] == '-'
                      ? put_in_quotes(result, out)
                      : quote_in_log(source, match, result, out);
        start = match->text + match->parse_template->length + match->margins[1];
        if (!out) {
            batch_cut(batch, i);
            out = line_out;
            start = line_start;
        }
    }
    if (out)
        run->output.at = put_text(out, text_between(start, batch->matches[batch->count].line));
}

NEVER_INLINE static void write_lines(struct batch *batch, struct cache *cache, struct run *run,
                                     const struct source *source)
{
    const struct writer writer = writer_for(cache, batch, run, source);
    char *out = output_reserve(&run->output, (batch->count + 1) * run->room);
    const size_t count = out ? batch->count : 0;
    const size_t stride = 1 + (size_t)run->job->table.is_pair;
    const char ending = run->job->line_end;
    /* A line of the input may have several results, and is taken back whole. */
    char *starts[BATCH_ROOM] = {0};
    const bool has_one_each = !source || source->layout == &values_layout;
    size_t i = stride - 1;
    if (has_one_each && out)
        out = put_plain_lines(out, &writer, &i, ending);
    for (; i < count; i += stride) {
        starts[i + 1 - stride] = out;
        out = put_point(out, &writer, i);
        if (!out) {
            batch_cut(batch, i);
            out = starts[batch->count];
            break;
        }
        *out++ = ending;
    }
    run->output.at = out ? out : run->output.at;
}

/* What stands before each result of a row: a delimiter, or a comma and a key. */
struct openings {
    size_t edges[COLUMN_LIMIT + 1]; /* each lies between two of these offsets */
    char bytes[WINDOW_SIZE * COLUMN_LIMIT];
    size_t length;
};

/* False if the names are too long. */
static bool set_openings(struct openings *openings, const struct source *source)
{
    const struct job *job = source->job;
    char *out = openings->bytes;
    for (size_t i = 0; i < job->result_count; i++) {
        const struct text name = text_of(job->results[i]);
        if (source->layout != &json_lines_layout)
            out = put_char(out, csv_separator(source->table.in_use));
        else if (json_string_room(name) + INPUT_PADDING <
                 (size_t)(openings->bytes + sizeof openings->bytes - out))
            out = put_char(put_json_string(put_char(out, ','), name), ':');
        else
            return false;
        openings->edges[i + 1] = (size_t)(out - openings->bytes);
    }
    openings->length = (size_t)(out - openings->bytes);
    return true;
}

/* For --as. */
NEVER_INLINE static void write_added_cells(struct batch *batch, struct cache *cache,
                                           struct run *run, const struct source *source)
{
    const struct writer writer = writer_for(cache, batch, run, source);
    const size_t stride = 1 + (size_t)source->table.is_pair;
    const size_t values = stride * run->job->result_count;
    struct openings openings = {.length = 0};
    if (!set_openings(&openings, source)) {
        batch_cut(batch, 0);
        return;
    }
    const struct line_match *matches = batch->matches;
    char *out =
        output_reserve(&run->output, (batch->count + 1) * (run->room + openings.length) +
                                         (size_t)(matches[batch->count].line - matches[0].line));
    for (size_t first = 0; out && first < batch->count; first += values) {
        const char *row_end = batch->row_ends[first + values - 1];
        out = copy_text(out, matches[first].line, row_end);
        const size_t *edge = openings.edges;
        for (size_t i = first + stride - 1; out && i < first + values; i += stride, edge++)
            out = put_point(copy_text(out, openings.bytes + edge[0], openings.bytes + edge[1]),
                            &writer, i);
        if (!out) {
            batch_cut(batch, first);
            return;
        }
        run->output.at = out = copy_text(out, row_end, matches[first + values].line);
    }
}

NEVER_INLINE static void write_objects(struct batch *batch, struct cache *cache, struct run *run,
                                       const struct source *source)
{
    const struct writer writer = writer_for(cache, batch, run, source);
    const struct job *job = run->job;
    for (size_t i = 0; i < batch->count; i++) {
        const struct text input = text_of_match(&batch->matches[i]);
        /*
         * The result's text goes past the room for the JSON object, which is then built in front of
         * it.
         */
        const size_t room = json_string_room(input) +
                            json_string_room((struct text){"", run->room}) + JSON_PARTS_ROOM;
        char *out = output_reserve(&run->output, room + run->room);
        const struct value *value = batch_value(batch, i);
        char *end = out ? put_point(out + room, &writer, i) : NULL;
        if (!end) {
            batch_cut(batch, i);
            break;
        }
        /*
         * Text that -i read may conform to a profile or not, depending on its digits, so each is
         * checked.
         */
        const bool tells_profiles = job->tells_profiles;
        const unsigned profiles = tells_profiles && job->reader.format_count > 0
                                      ? profiles_of(&job->reader, input)
                                      : batch->matches[i].parse_template->profiles;
        const struct json_result result = {input, text_between(out + room, end), value,
                                           tells_profiles ? profile_names : NULL, profiles};
        out = put_json_members(put_char(out, '{'), &result, &job->context);
        run->output.at = put_char(put_char(out, '}'), job->line_end);
    }
}

/* Gives the batch to a command that has stage.take_many. */
NEVER_INLINE static void hand_over(struct batch *batch, struct run *run, struct source *source,
                                   const char *start)
{
    const struct job *job = run->job;
    const struct zone *local = local_zone_if_any(&job->context);
    const bool keeps_bytes = job->layout->keeps_bytes;
    struct moment moments[BATCH_ROOM];
    struct text records[BATCH_ROOM];
    if (job->to_zone)
        move_points(batch, job, job->to_zone);
    const size_t known = find_like_moments(batch, local, moments);
    size_t count = 0;
    for (const struct line_match *match = batch->matches;
         count < batch->count && match[1].line != match->line &&
         (count < known ||
          find_moment(batch, count,
                      batch->zone ? batch_zone_at(batch, count) : match->parse_template->point.zone,
                      local, &moments[count]));
         match++)
        records[count++] =
            text_between(match->line, keeps_bytes ? match[1].line : text_end(text_of_match(match)));
    const struct arrivals arrivals = {source, text_between(start, batch->matches[0].line), moments,
                                      records, count};
    batch->count = job->stage.take_many(run, &arrivals);
}

/* Applies a command that only maps values, and writes its results. */
static void map_batch(struct batch *batch, struct cache *cache, struct run *run,
                      struct source *source, const char *start)
{
    const struct job *job = run->job;
    const size_t position = output_position(&run->output);
    batch->applied = 0;
    apply_to_batch(batch, run);
    if (job->sink->has_objects)
        write_objects(batch, cache, run, source);
    else if (!job->layout->keeps_bytes || !job->sink->has_records)
        write_lines(batch, cache, run, source);
    else if (cache->reads_groups)
        write_added_cells(batch, cache, run, source);
    else
        write_in_place(batch, cache, run, source, start);
    if (job->stage.hints.previous && batch->count < batch->applied)
        *job->stage.hints.previous = batch->previous[batch->count];
    if (job->quiet)
        output_rewind(&run->output, position);
    run->has_written = run->has_written || output_position(&run->output) > position;
}

/*
 * Gives the values one by one to any other command. This consumes each line first, since the
 * command may report it or seek.
 */
NEVER_INLINE static void hand_singly(struct batch *batch, struct run *run, struct source *source,
                                     const char *start)
{
    const struct job *job = run->job;
    struct records *records = &source->records;
    const char *const end = batch->matches[batch->count].line;
    size_t done = 0;
    while (start < end && is_running(run) && !source->is_spent &&
           records_unread(records).bytes == start) {
        const struct line_match *match = &batch->matches[done];
        const char *feed = memchr(start, job->line_end, (size_t)(end - start));
        const char *line_end = feed - (*feed == '\n' && feed > start && feed[-1] == '\r');
        const struct record record = {text_between(start, line_end),
                                      text_between(line_end, feed + 1), records->lines + 1};
        struct arrival arrival;
        arrival.source = source;
        arrival.record = &record;
        arrival.found = start == match->line ? FOUND_VALUE : FOUND_CONTINUATION;
        if (arrival.found == FOUND_VALUE)
            arrival.slot = (struct slot){.text = text_of_match(match),
                                         .span = text_of_match(match),
                                         .quoting = (enum quoting)match->quoting,
                                         .value.start = batch_value(batch, done++)->start};
        records_skip(records, (size_t)(feed + 1 - start), 1);
        start = feed + 1;
        (job->stage.take ? job->stage.take : map_record)(run, &arrival);
    }
    batch->count = done;
}

static int64_t wall_as_read(const struct batch *batch, size_t i)
{
    return seconds_from_day(batch->read_days[i]) + batch->read_seconds[i];
}

static enum delivery delivery_of(const struct batch *batch, const struct cache *cache)
{
    return batch->needs & NEEDS_GENERAL_STEPS ? DELIVER_SINGLY : cache->delivery;
}

/* Skips the batch's lines, and updates the source's state as the general loop would have. */
static void consume(struct batch *batch, struct cache *cache, struct source *source,
                    const char *start)
{
    const struct line_match *end = &batch->matches[batch->count];
    uint8_t passed[COLUMN_LIMIT + 1] = {0};
    for (size_t i = batch->count, left = source->table.count > 0 ? source->table.count : 1;
         i > 0 && left > 0; i--) {
        const uint8_t number = batch->matches[i - 1].sequence;
        if (number == UINT8_MAX || passed[number]++)
            continue;
        sequence_pass(number ? &source->column_sequences[number - 1] : &source->sequence,
                      wall_as_read(batch, i - 1));
        left--;
    }
    for (size_t i = batch->count; i > 0 && source->reader.base && cache->has_short_years; i--) {
        if (lacks_year(batch->matches[i - 1].parse_template)) {
            history_pass_yearless(&source->log.history, wall_as_read(batch, i - 1));
            break;
        }
    }
    for (size_t i = batch->count; i > 0 && (batch->needs & NEEDS_GENERAL_STEPS); i--) {
        if (batch->matches[i - 1].parse_template->point.time_only) {
            source->log.history.last_time = wall_as_read(batch, i - 1);
            break;
        }
    }
    source->saw_value = source->saw_value || batch->count > 0;
    source->log.entries += batch->count;
    if (source->reader.history && batch->count > 0)
        source->log.follows_text = !end[-1].is_record;
    if (delivery_of(batch, cache) != DELIVER_SINGLY)
        records_skip(&source->records, (size_t)(end->line - start), end->lines_before);
}

/*
 * Whether the general code has read enough to know the table's column, or where the log has its
 * timestamps.
 */
static bool is_ready(const struct source *source)
{
    const struct table *table = &source->table;
    const struct layout *layout = source->layout;
    if (table_has_clock(table))
        return false;
    if (layout == &json_lines_layout)
        return source->json_lines.unseen == 0;
    if (layout->has_cells)
        return table->found && !table->skips_header && table->in_use == table->delimiter[0] &&
               is_one_of(table->in_use, CSV_DELIMITERS "\n\r");
    return layout == &log_layout
               ? source->log.history.is_understood && source->log.is_settled &&
                     !log_is_in_doubt(&source->log) && source->log.places[0].class != TIMESTAMP_DATE
               : !layout->finds_points || source->saw_value;
}

/* Does one batch. Returns whether to try another. */
static bool do_batch(struct batch *batch, struct cache *cache, struct run *run,
                     struct source *source, struct text unread)
{
    cache_refresh(cache, source);
    const size_t templates = cache->parse_template_count;
    const bool may_go_on = read_batch(batch, cache, source, unread);
    const size_t count = batch->count;
    if (delivery_of(batch, cache) == DELIVER_TOGETHER)
        hand_over(batch, run, source, unread.bytes);
    else if (delivery_of(batch, cache) == DELIVER_SINGLY)
        hand_singly(batch, run, source, unread.bytes);
    else
        map_batch(batch, cache, run, source, unread.bytes);
    consume(batch, cache, source, unread.bytes);
    if (cache->parse_template_count > templates && source->layout == &log_layout)
        forget_unless_next(cache, records_unread(&source->records).bytes);
    run_flush_if_full(run);
    return may_go_on && batch->count == count && is_running(run) && !source->is_spent;
}

void do_batches(struct run *run, struct source *source)
{
    struct batch *batch = &run->fast->batch;
    struct cache *cache = &run->fast->cache;
    /*
     * If the fast path can do no line, it pauses for some lines, twice as many each time, up to
     * this limit.
     */
    enum { LONGEST_PAUSE = 256 };
    const uint64_t first_line = source->records.lines;
    if (!is_ready(source))
        return;
    if (source->fast_from_line == 0 || cache->input_zone != source->reader.context->input_zone ||
        (cache->rules.reader != &source->reader && cache->has_open_order))
        cache_reset(cache, run->job, source);
    cache->rules.reader = &source->reader;
    batch->points.calendar = run->job->context.calendar;
    while (records_unread(&source->records).length > 0 &&
           do_batch(batch, cache, run, source, records_unread(&source->records))) {
    }
    cache->pause = source->records.lines > first_line ? 0
                   : cache->pause < LONGEST_PAUSE     ? 2 * cache->pause + 1
                                                      : cache->pause;
    source->fast_from_line = source->records.lines + (cache->pause + 3) / 4;
}

enum outcome do_results(struct run *run)
{
    struct batch *batch = &run->fast->batch;
    struct cache *cache = &run->fast->cache;
    const struct job *job = run->job;
    enum outcome outcome = OUTCOME_RESULT;
    batch->points.calendar = job->context.calendar;
    while (outcome == OUTCOME_RESULT && !run->output.error) {
        size_t count = 0;
        while (count < BATCH_SIZE &&
               (outcome = job->stage.next(job, &batch->values[count], &run->problem)) ==
                   OUTCOME_RESULT &&
               (outcome = outcome_of(!job->result_zone ||
                                     value_move(&batch->values[count], job->result_zone,
                                                &job->context, &run->problem))) == OUTCOME_RESULT) {
            /*
             * batch_cut keeps the matches of one line together, so give each result a line of its
             * own.
             */
            batch->matches[count].line = (const char *)&batch->matches[count];
            count++;
        }
        /*
         * Output templates are learned anew for each repeat, which may have its own zone, and only
         * if it fills a batch.
         */
        if (count == BATCH_SIZE && cache->details == 0)
            cache_reset(cache, job, NULL);
        batch->count = count;
        batch_take_values(batch);
        write_lines(batch, cache, run, NULL);
        run_flush_if_full(run);
        if (batch->count < count && !run->output.error) {
            outcome = OUTCOME_FAILED;
        }
    }
    cache->details = cache->has_output_templates = false;
    return outcome;
}

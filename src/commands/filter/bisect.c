#include "commands/filter/bisect.h"

#include <string.h>
#include <sys/stat.h>
#include <unistd.h>

/* Threads and buffers put entries out of order, so this many seconds of it are allowed for. */
enum { DISORDER = 5 * SECONDS_PER_MINUTE };

/* Whether a bound on that side rules the point out. */
static bool is_beyond(const struct job *job, const struct point *point, enum direction side)
{
    for (size_t i = 0; i < job->state->selection.count; i++) {
        const struct condition *condition = &job->state->selection.conditions[i];
        struct problem problem;
        bool admits = true;
        problem.probing = true;
        if (condition->type == CONDITION_BOUND && condition->bound.side == side &&
            bound_admits(&condition->bound, point, &job->context, &admits, &problem) && !admits)
            return true;
    }
    return false;
}

/* Near a clock change, wall times that are in order may go back. */
static bool may_go_back(const struct job *job, const struct point *point)
{
    const struct zone *zone = point->zone ? point->zone : local_zone_if_any(&job->context);
    return zone && zone_match_wall(zone, point->wall).fit == WALL_REPEATED;
}

/* Whether this point is past an upper bound, and so every later one too. */
static bool is_past_selection(const struct job *job, struct point point)
{
    if (may_go_back(job, &point))
        return false;
    point.wall -= point_is_date(&point) ? 0 : DISORDER;
    return is_beyond(job, &point, BACKWARD) && !may_go_back(job, &point);
}

bool may_skip_after(const struct source *source, const struct moment *moment)
{
    return !source->has_sought || is_past_selection(source->job, point_of_moment(moment));
}

static void note_disorder(const struct source *source)
{
    note(
        source->job->context.notes,
        "%.200s is more than five minutes out of order, so --sorted may miss entries; leave it out",
        source->name ? source->name : "the input");
}

void watch_order(struct source *source, const struct moment *moment)
{
    const int64_t back = source->has_latest ? source->latest - moment->instant : -1;
    if (back < 0)
        source->latest = moment->instant;
    source->has_latest = true;
    if (back <= DISORDER)
        return;
    const struct point point = point_of_moment(moment);
    if (moment->offset_kind != OFFSET_NONE || back > DISORDER + SECONDS_PER_HOUR ||
        !may_go_back(source->job, &point))
        note_disorder(source);
}

/* Early enough that --dst=order sees all that leads up to a repeated hour. */
static bool is_well_before(const struct job *job, struct point point)
{
    const struct zone *zone = point.zone ? point.zone : local_zone_if_any(&job->context);
    if (zone && !point_is_date(&point) && !zone_steady_interval(zone, point.wall, SEQUENCE_MARGIN))
        point.wall += (int64_t)4 * SECONDS_PER_HOUR;
    point.wall += point_is_date(&point) ? 0 : DISORDER;
    return is_beyond(job, &point, FORWARD);
}

/* Where the first record after an offset starts that has a point; -1 if none does before limit. */
static int64_t probe(const struct source *source, int64_t offset, int64_t limit,
                     struct point *point)
{
    struct source trial = *source;
    struct problem problem = {.probing = true};
    int64_t found = -1;
    trial.records = records_aside(&source->records, offset);
    trial.has_open_order = trial.log.history.has_yearless = true;
    for (struct record record; offset < limit && records_read(&trial.records, &record);) {
        struct slot slot;
        slot.number = 0;
        /* The first record after the offset is only the end of a line. */
        if (record.line > 1 && source_find(&trial, &record, &slot, &problem) == FOUND_VALUE &&
            slot.value.type == VALUE_POINT && job_move(source->job, &slot.value, &problem)) {
            *point = slot.value.start;
            found = offset;
            break;
        }
        offset += (int64_t)(record.text.length + record.ending.length);
    }
    input_close(&trial.records.input);
    return found;
}

/*
 * A line inside a quoted cell can look like a row, so a seek must not pass one that leaves a quote
 * open. Returns the start of the first such line from an offset on, or limit.
 */
static int64_t find_open_quote(const struct source *source, int64_t offset, int64_t limit)
{
    struct records lines = records_aside(&source->records, offset);
    for (struct record line; offset < limit && records_read(&lines, &line) &&
                             !csv_open_quote(line.text, source_delimiters(source));) {
        const struct text unread = records_unread(&lines);
        const char *quote = memchr(unread.bytes, '"', unread.length);
        const char *end = quote ? quote : text_end(unread);
        while (end > unread.bytes && end[-1] != (lines.only_ending ? *lines.only_ending : '\n'))
            end--;
        records_skip(&lines, (size_t)(end - unread.bytes), 0);
        offset += (int64_t)(line.text.length + line.ending.length) + (end - unread.bytes);
    }
    input_close(&lines.input);
    return offset < limit ? offset : limit;
}

/* The size of a regular file that can be read at any offset; else -1. */
static int64_t size_to_seek_in(const struct input *input)
{
    struct stat status;
    return input->encoding == ENCODING_BYTES && fstat(input->file, &status) == 0 &&
                   S_ISREG(status.st_mode)
               ? status.st_size
               : -1;
}

/* A file that is in reverse, or is several joined, would otherwise be cut off in silence. */
static void check_end(const struct source *source)
{
    const int64_t size = size_to_seek_in(&source->records.input);
    const int64_t offset = size - (size < INPUT_BLOCK ? size / 2 : INPUT_BLOCK / 16);
    const int64_t unread = lseek(source->records.input.file, 0, SEEK_CUR) -
                           (int64_t)records_unread(&source->records).length - 1;
    struct point last;
    if (size > 0 && probe(source, offset > unread ? offset : unread, size, &last) >= 0 &&
        !is_beyond(source->job, &last, BACKWARD) && !may_go_back(source->job, &last))
        note_disorder(source);
}

static void seek_lower_bound(struct source *source)
{
    struct records *records = &source->records;
    struct input *input = &records->input;
    const int64_t position = lseek(input->file, 0, SEEK_CUR);
    const int64_t unread = position - (int64_t)(input->end - input->start) + records->after_cr;
    int64_t early = -1;
    for (int64_t low = position, high = size_to_seek_in(input);
         position >= 0 && high - low > INPUT_BLOCK / 4;) {
        const int64_t middle = low + (high - low) / 2;
        struct point point;
        const int64_t found = probe(source, middle, high, &point);
        if (found >= 0 && is_well_before(source->job, point))
            low = early = found;
        else
            high = middle;
    }
    if (early > unread && source_delimiters(source))
        early = find_open_quote(source, unread, early);
    if (early <= position || lseek(input->file, (off_t)early, SEEK_SET) < 0)
        return;
    source->skipped = (struct text_gap){unread, early};
    input->start = input->end;
    records->after_cr = false;
    sequence_pass(&source->sequence, source->sequence.previous);
}

void skip_unselected(struct source *source, const struct point *point)
{
    const struct job *job = source->job;
    source->is_spent = is_past_selection(job, *point);
    /* Where years or days are counted from the first entry on, none can be passed over. */
    const bool is_counted = point->time_only || source->log.history.has_time ||
                            (job_reads_logs(job) && job->reader.base);
    if (source->is_spent && !is_counted && !job->layout->has_cells)
        check_end(source);
    const bool knows_layout = !job_reads_logs(job) || source->log.is_settled;
    if (source->has_sought || !knows_layout)
        return;
    source->has_sought = true;
    if (!source->is_spent && !is_counted && is_beyond(job, point, FORWARD))
        seek_lower_bound(source);
}

#include "run/bisect.h"

#include <sys/stat.h>
#include <unistd.h>

/* Whether a bound on that side rules the point out. */
static bool is_beyond(const struct job *job, const struct point *point, enum direction side)
{
    for (size_t i = 0; i < job->selection.count; i++) {
        const struct condition *condition = &job->selection.conditions[i];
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

static bool is_past_selection(const struct job *job, const struct point *point)
{
    return is_beyond(job, point, BACKWARD) && !may_go_back(job, point);
}

bool may_skip_after(const struct source *source, const struct moment *moment)
{
    const struct point point = point_of_moment(moment);
    return !source->has_sought || is_past_selection(source->job, &point);
}

/* Early enough that --dst=order sees all that leads up to a repeated hour. */
static bool is_well_before(const struct job *job, struct point point)
{
    const struct zone *zone = point.zone ? point.zone : local_zone_if_any(&job->context);
    if (zone && !point_is_date(&point) && !zone_steady_era(zone, point.wall, SEQUENCE_MARGIN))
        point.wall += (int64_t)4 * SECONDS_PER_HOUR;
    return is_beyond(job, &point, FORWARD);
}

/* Where the first record after an offset starts that has a value; -1 unless that is too early. */
static int64_t probe(const struct source *source, int64_t offset, int64_t limit)
{
    struct source trial = *source;
    struct problem problem = {.probing = true};
    int64_t found = -1;
    trial.records = records_aside(&source->records, offset);
    trial.has_open_order = trial.log.history.has_yearless = true;
    for (struct record record; offset < limit && records_read(&trial.records, &record);) {
        struct slot slot;
        slot.number = 0;
        /* The first is only the end of one. */
        if (record.line > 1 && source_find(&trial, &record, &slot, &problem) == FOUND_VALUE &&
            slot.value.type == VALUE_POINT && job_move(source->job, &slot.value, &problem)) {
            found = is_well_before(source->job, slot.value.start) ? offset : -1;
            break;
        }
        offset += (int64_t)(record.text.length + record.ending.length);
    }
    input_close(&trial.records.input);
    return found;
}

static void seek_lower_bound(struct source *source)
{
    struct records *records = &source->records;
    struct input *input = &records->input;
    struct stat status;
    const int64_t position = lseek(input->file, 0, SEEK_CUR);
    if (position < 0 || fstat(input->file, &status) != 0 || !S_ISREG(status.st_mode) ||
        input->encoding != ENCODING_BYTES)
        return;
    int64_t early = -1;
    for (int64_t low = position, high = status.st_size; high - low > INPUT_BLOCK / 4;) {
        const int64_t middle = low + (high - low) / 2;
        const int64_t found = probe(source, middle, high);
        if (found >= 0)
            low = early = found;
        else
            high = middle;
    }
    if (early < 0 || lseek(input->file, (off_t)early, SEEK_SET) < 0)
        return;
    source->skipped = (struct text_gap){
        position - (int64_t)(input->end - input->start) + records->after_cr, early};
    input->start = input->end;
    records->after_cr = false;
    sequence_pass(&source->sequence, source->sequence.previous);
}

void skip_unselected(struct source *source, const struct point *point)
{
    const struct job *job = source->job;
    source->is_spent = is_past_selection(job, point);
    /* Where years or days are counted from the first entry on, none can be passed over. */
    const bool is_counted = point->time_only || source->log.history.has_time ||
                            (job->reader.in_log && job->reader.base);
    const bool knows_layout = !job->reader.in_log || source->log.is_settled;
    if (source->has_sought || !knows_layout)
        return;
    source->has_sought = true;
    if (!source->is_spent && !is_counted && is_beyond(job, point, FORWARD))
        seek_lower_bound(source);
}

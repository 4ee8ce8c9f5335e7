#include "run/look_ahead.h"

#include "read/parts/trial.h"
#include "stream/temporary.h"

#include <sys/stat.h>
#include <unistd.h>

/* A second reader that looks further on in the log, without moving the first or giving notes. */
struct scout {
    struct records records;
    struct trial trial;
    struct log log;
};

static void scout_open(struct scout *scout, const struct source *source, struct records records)
{
    scout->records = records;
    scout->log = source->log;
    trial_open(&scout->trial, &source->reader);
}

/* From the source's next record on. */
static bool scout_open_here(struct scout *scout, const struct source *source)
{
    scout_open(scout, source, source->records);
    return input_copy_aside(&source->records.input, &scout->records.input, &scout->trial.problem);
}

static struct entry scout_take(struct scout *scout, struct text line, struct value *value)
{
    return log_take(&scout->log, &scout->trial.reader, line, value, &scout->trial.problem);
}

/* A command that waits for the end of a pipe anyway can copy it to a file, and so read it twice. */
static bool can_read_twice(struct source *source, struct problem *problem)
{
    struct input *input = &source->records.input;
    if (input->ended || input_is_regular_file(input))
        return true;
    const int copy = source->job->stage.needs.whole_input || input->decompressor.program
                         ? temporary_copy(input->file, problem)
                         : -1;
    const bool ok = copy >= 0 && dup2(copy, input->file) >= 0;
    if (copy >= 0)
        close(copy);
    return ok;
}

static bool has_several(order_set orders)
{
    return (orders & (orders - 1)) != 0;
}

static bool look_for_order(struct source *source, const struct match *open)
{
    enum { DATE_ROOM = 10 };
    struct scout scout;
    if (!scout_open_here(&scout, source))
        return false;
    order_set orders = open->orders;
    history_narrow_orders(&scout.log.history, open->order_style, orders);
    /* Lines of the same day as the last tell nothing new. */
    char date[DATE_ROOM];
    size_t column = SIZE_MAX - DATE_ROOM;
    for (struct record record; has_several(orders) && records_read(&scout.records, &record);) {
        struct value value;
        if (column + DATE_ROOM <= record.text.length &&
            memcmp(record.text.bytes + column, date, DATE_ROOM) == 0)
            continue;
        const struct entry entry = scout_take(&scout, record.text, &value);
        const struct text span = entry.span;
        if (entry.own.match.order_style == open->order_style && span.length >= DATE_ROOM &&
            is_digit(span.bytes[0]) && !text_has((struct text){span.bytes, 3}, ':')) {
            column = (size_t)(span.bytes - record.text.bytes);
            memcpy(date, span.bytes, DATE_ROOM);
        }
        orders = history_orders(&scout.log.history, open->order_style);
    }
    input_close(&scout.records.input);
    history_narrow_orders(&source->log.history, open->order_style, orders);
    /* If all of the log leaves it open, a second look would find no more. */
    source->has_open_order = has_several(orders);
    return orders != open->orders;
}

/* A day's place in a year that has a 29 February. */
static int32_t day_in_leap_year(int64_t wall)
{
    const struct ymd date = day_to_ymd(GREGORIAN, seconds_to_day(wall));
    return day_from_ymd(GREGORIAN, 2000, date.month, date.day) -
           day_from_ymd(GREGORIAN, 2000, 1, 1);
}

enum { LEAP_DAY = 59, DAYS_IN_LEAP_YEAR = 366, STRETCH = 2048 };

/* What some lines without a year show. */
struct sample {
    bool has_entry, has_leap_day;
    int64_t last, leap_day; /* as they were read */
};

/* Reads so many bytes of lines, or with first_only up to the first entry. Closes the scout. */
static void take_sample(struct scout *scout, int64_t size, bool first_only, struct sample *sample)
{
    for (struct record record; size > 0 && records_read(&scout->records, &record);) {
        struct value value;
        size -= (int64_t)record.text.length + 1;
        if (record.line == 1)
            continue;
        const struct entry entry = scout_take(scout, record.text, &value);
        if (entry.result != SCAN_FOUND || !entry.own.match.lacks_year)
            continue;
        sample->has_entry = true;
        sample->last = value.start.wall;
        if (day_in_leap_year(sample->last) == LEAP_DAY) {
            sample->has_leap_day = true;
            sample->leap_day = sample->last;
        }
        size = first_only ? 0 : size;
    }
    input_close(&scout->records.input);
}

static void sample_at(const struct source *source, int64_t offset, int64_t size, bool first_only,
                      struct sample *sample)
{
    struct scout scout;
    scout_open(&scout, source, records_aside(&source->records, offset));
    take_sample(&scout, size, first_only, sample);
}

static int32_t days_after(int64_t first, int32_t day)
{
    return (int32_t)floor_modulo(day - day_in_leap_year(first), DAYS_IN_LEAP_YEAR);
}

/* Samples the end of a large file, and bisects for the end of February if the log passes it. */
static void sample_large_file(const struct source *source, int64_t first, int64_t size,
                              struct sample *sample)
{
    sample->has_entry = false;
    for (int64_t tail = STRETCH;
         !sample->has_entry && tail < size && tail <= 4 * (int64_t)INPUT_BLOCK; tail *= 8)
        sample_at(source, size - tail, tail, false, sample);
    if (!sample->has_entry || sample->has_leap_day ||
        days_after(first, day_in_leap_year(sample->last)) < days_after(first, LEAP_DAY))
        return;
    struct sample probe = *sample;
    int64_t low = 0;
    for (int64_t high = size; high - low > STRETCH && !probe.has_leap_day;) {
        const int64_t middle = low + (high - low) / 2;
        probe.has_entry = false;
        sample_at(source, middle, INPUT_BLOCK, true, &probe);
        if (probe.has_entry &&
            days_after(first, day_in_leap_year(probe.last)) < days_after(first, LEAP_DAY))
            low = middle;
        else
            high = middle;
    }
    sample_at(source, low, 2 * (int64_t)STRETCH, false, &probe);
    sample->has_leap_day = probe.has_leap_day;
    sample->leap_day = probe.leap_day;
}

/*
 * A 29 February fixes the year of a log without years. Its last entry is then the first such date
 * after that day.
 */
static bool look_for_leap_day(struct source *source, int64_t first, struct problem *problem)
{
    const struct input *input = &source->records.input;
    struct sample sample = {
        .has_leap_day = day_in_leap_year(first) == LEAP_DAY, .last = first, .leap_day = first};
    struct stat status;
    struct scout scout;
    const bool is_copied = !input_is_regular_file(input);
    if ((is_copied && !((source->job->stage.needs.all_entries || input->decompressor.program) &&
                        can_read_twice(source, problem))) ||
        fstat(input->file, &status) != 0)
        return false;
    const bool is_large =
        !input->ended && status.st_size > INPUT_BLOCK && input->encoding == ENCODING_BYTES;
    /* A copy lacks what was read before it was made. */
    if ((!is_large || is_copied) && scout_open_here(&scout, source))
        take_sample(&scout, is_large ? (int64_t)(input->end - input->start) + STRETCH : INT64_MAX,
                    false, &sample);
    if (is_large)
        sample_large_file(source, first, status.st_size, &sample);
    if (!sample.has_leap_day ||
        sample.leap_day > source->log.history.latest - seconds_from_day(364))
        return false;
    const int32_t days = days_after(sample.leap_day, day_in_leap_year(sample.last));
    source->changed_at =
        sample.leap_day + seconds_from_day(days < DAYS_IN_LEAP_YEAR - 3 ? days + 1 : 1);
    source_set_clock(source);
    return true;
}

bool look_ahead(struct source *source, struct entry *entry, const struct value *value,
                struct problem *problem)
{
    const struct match *match = &entry->own.match;
    if (entry->result == SCAN_UNRESOLVED && has_several(match->orders))
        return !source->has_open_order && can_read_twice(source, problem) &&
               look_for_order(source, match);
    if (entry->result != SCAN_FOUND || !match->lacks_year || match->has_weekday ||
        source->log.history.has_yearless || source->reader.base)
        return false;
    problem->kind = PROBLEM_SYNTAX;
    const bool has_leap_day = look_for_leap_day(source, value->start.wall, problem);
    if (problem->kind == PROBLEM_SYSTEM) {
        problem_add(problem, "; with --base=YEAR, the log need not be read twice");
        entry->result = SCAN_UNRESOLVED;
    }
    return has_leap_day;
}

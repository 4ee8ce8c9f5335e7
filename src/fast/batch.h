/* A few dozen values, which go through each stage together, so that the processor can work on
 * several at once. */
#ifndef ISODATE_FAST_BATCH_H
#define ISODATE_FAST_BATCH_H

#include "fast/cache.h"

/* Whole numbers have an output template for each sign and each number of digits. */
enum { COUNT_DIGITS = 10, COUNT_KEYS = 2 * (COUNT_DIGITS + 1) };

struct batch {
    struct point_arrays points;
    /* matches[count].line is the first line that is not in the batch. */
    struct line_match matches[BATCH_ROOM];
    size_t count;

    /* For rows whose values may be joined cells. */
    char joined[BATCH_ROOM][2 * WINDOW_SIZE];
    const char *row_ends[BATCH_ROOM]; /* at the last match of each row */

    struct point previous[BATCH_ROOM]; /* what hints.previous had before each was applied */
    size_t applied;

    /* The points as they were read, before the command changed them. */
    int32_t read_days[BATCH_ROOM], read_seconds[BATCH_ROOM], read_offsets[BATCH_ROOM];

    const struct zone *zone; /* that the points with an offset were moved to; else NULL */
    struct value values[BATCH_ROOM];
    bool has_values; /* the results are in values; the arrays hold copies */
    uint8_t needs;   /* of all its parse templates */

    /* For the writer. */
    struct spelled {
        alignas(32) int32_t words[4][BATCH_ROOM]; /* digits, as scatter_digits takes them */
        int32_t keys[BATCH_ROOM];                 /* 0 for a point that needs the general writer */
    } spelled;
    struct scattering count_output_templates[COUNT_KEYS];
};

/* Ends the batch before the line that has this match. */
static inline void batch_cut(struct batch *batch, size_t failed)
{
    while (failed > 0 && batch->matches[failed - 1].line == batch->matches[failed].line)
        failed--;
    batch->count = failed;
}

static ALWAYS_INLINE const struct zone *batch_zone_at(const struct batch *batch, size_t i)
{
    const int32_t flags = batch->points.flags[i];
    if (batch->zone && (flags & FLAGS_KIND) && (flags & FLAGS_PRECISION) > UNIT_DAY)
        return batch->zone;
    return batch->has_values ? batch->values[i].start.zone
                             : batch->matches[i].parse_template->point.zone;
}

/* The value of a point. It lasts until the next batch. */
static ALWAYS_INLINE struct value *batch_value(struct batch *batch, size_t i)
{
    const struct point_arrays *points = &batch->points;
    struct value *value = &batch->values[i];
    struct point *point = &value->start;
    if (batch->has_values && (!batch->zone || points->flags[i] == 0))
        return value;
    const struct zone *zone = batch_zone_at(batch, i);
    if (!batch->has_values)
        *point = batch->matches[i].parse_template->point;
    value->type = VALUE_POINT;
    point->wall = wall_of_point(points, i);
    point->nanosecond = points->nanoseconds[i];
    point->offset = points->offsets[i];
    point->zone = zone;
    point->digits = (uint8_t)((points->flags[i] & FLAGS_DIGITS) >> FLAGS_DIGITS_SHIFT);
    point->offset_kind = (enum offset_kind)(points->flags[i] >> FLAGS_KIND_SHIFT);
    return value;
}

/*
 * Fills the arrays from batch->values. An unusual value gets the flags 0, for the general writer.
 */
static ALWAYS_INLINE void batch_take_values(struct batch *batch)
{
    struct point_arrays *points = &batch->points;
    const int64_t first = seconds_from_day(day_from_ymd(points->calendar, 1, 1, 1));
    const int64_t end = seconds_from_day(day_from_ymd(points->calendar, 9999, 1, 1));
    for (size_t i = 0; i < batch->count; i++) {
        const struct point *point = &batch->values[i].start;
        const bool is_usual =
            batch->values[i].type == VALUE_POINT && point->precision >= UNIT_DAY &&
            !(point->time_only | point->leap_second | point->end_of_day | point->shows_zone) &&
            point->wall >= first && point->wall < end;
        const int64_t wall = is_usual ? point->wall : 0;
        points->days[i] = seconds_to_day(wall);
        points->seconds[i] = seconds_into_day(wall);
        points->offsets[i] = is_usual ? point->offset : 0;
        points->nanoseconds[i] = is_usual ? point->nanosecond : 0;
        points->flags[i] = is_usual ? flags_of(point) : 0;
    }
    batch->has_values = true;
    batch->zone = NULL;
}

/* All that the fast path keeps during a run. It starts as all zeros, but for cache.store. */
struct fast_state {
    struct batch batch;
    struct cache cache;
    struct template_store store;
};

#endif

/* A few dozen values, which go through each stage together, so that the processor can work on
 * several at once. */
#ifndef ISODATE_FAST_BATCH_H
#define ISODATE_FAST_BATCH_H

#include "fast/memory.h"

struct batch {
    struct stamps stamps;
    /* The one after the last has the first line that is not in the batch. */
    struct find finds[BATCH_ROOM];
    size_t count;

    /* For rows whose values may be joined cells. */
    char joined[BATCH_ROOM][2 * WINDOW_SIZE];
    const char *row_ends[BATCH_ROOM]; /* at the last find of each row */

    struct point previous[BATCH_ROOM]; /* what hints.previous had before each was applied */
    size_t applied;

    /* As they were read. */
    int32_t read_days[BATCH_ROOM], read_seconds[BATCH_ROOM], read_offsets[BATCH_ROOM];

    const struct zone *zone; /* that the stamps with an offset were moved to; else NULL */
    struct value values[BATCH_ROOM];
    bool has_values; /* the stamps are only copies of the values */
    uint8_t needs;   /* of all its shapes */
};

/* Cuts the batch before the line of a find. */
static inline void batch_cut(struct batch *batch, size_t failed)
{
    while (failed > 0 && batch->finds[failed - 1].line == batch->finds[failed].line)
        failed--;
    batch->count = failed;
}

static ALWAYS_INLINE const struct zone *batch_zone_at(const struct batch *batch, size_t i)
{
    const int32_t form = batch->stamps.forms[i];
    if (batch->zone && (form & FORM_KIND) && (form & FORM_PRECISION) > UNIT_DAY)
        return batch->zone;
    return batch->has_values ? batch->values[i].start.zone : batch->finds[i].shape->point.zone;
}

/* The value of a stamp. It lasts until the next batch. */
static ALWAYS_INLINE struct value *batch_value(struct batch *batch, size_t i)
{
    const struct stamps *stamps = &batch->stamps;
    struct value *value = &batch->values[i];
    struct point *point = &value->start;
    if (batch->has_values && (!batch->zone || stamps->forms[i] == 0))
        return value;
    const struct zone *zone = batch_zone_at(batch, i);
    if (!batch->has_values)
        *point = batch->finds[i].shape->point;
    value->type = VALUE_POINT;
    point->wall = stamp_wall(stamps, i);
    point->nanosecond = stamps->nanoseconds[i];
    point->offset = stamps->offsets[i];
    point->zone = zone;
    point->digits = (uint8_t)((stamps->forms[i] & FORM_DIGITS) >> FORM_DIGITS_SHIFT);
    point->offset_kind = (enum offset_kind)(stamps->forms[i] >> FORM_KIND_SHIFT);
    return value;
}

/* Makes the stamps of the values. */
static ALWAYS_INLINE void batch_take_values(struct batch *batch)
{
    struct stamps *stamps = &batch->stamps;
    const int64_t first = seconds_from_day(day_from_ymd(stamps->calendar, 1, 1, 1));
    const int64_t end = seconds_from_day(day_from_ymd(stamps->calendar, 9999, 1, 1));
    for (size_t i = 0; i < batch->count; i++) {
        const struct point *point = &batch->values[i].start;
        const bool is_usual =
            batch->values[i].type == VALUE_POINT && point->precision >= UNIT_DAY &&
            !(point->time_only | point->leap_second | point->end_of_day | point->shows_zone) &&
            point->wall >= first && point->wall < end;
        const int64_t wall = is_usual ? point->wall : 0;
        stamps->days[i] = seconds_to_day(wall);
        stamps->seconds[i] = seconds_into_day(wall);
        stamps->offsets[i] = is_usual ? point->offset : 0;
        stamps->nanoseconds[i] = is_usual ? point->nanosecond : 0;
        stamps->forms[i] = is_usual ? form_of(point) : 0;
    }
    batch->has_values = true;
    batch->zone = NULL;
}

#endif

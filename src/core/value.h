/* Anything that can be read, and the parts of intervals and repeats. */
#ifndef ISODATE_CORE_VALUE_H
#define ISODATE_CORE_VALUE_H

#include "core/duration.h"
#include "core/point.h"

enum value_type { VALUE_POINT, VALUE_DURATION, VALUE_INTERVAL, VALUE_REPEAT };

/* What users call a value. */
enum kind { KIND_DATE, KIND_TIME, KIND_DATETIME, KIND_DURATION, KIND_INTERVAL, KIND_REPEAT };
extern const char *const kind_names[]; /* ends in NULL */

/* Which parts a value has. A duration that has both points is the difference between them. */
enum shape {
    SHAPE_START_END,
    SHAPE_START_DURATION,
    SHAPE_OPEN_END, /* an interval with only a start */
    SHAPE_OPEN_START,
    SHAPE_DURATION_END,
    SHAPE_DURATION,
    SHAPE_SCHEDULE, /* a repeat with none of them, but a schedule */
};

enum { ENDLESS = -1 };

struct value {
    enum value_type type;
    enum shape shape; /* not set for a point, nor is anything after start */
    struct point start;
    struct point end;
    int64_t count; /* of a repeat's occurrences, or ENDLESS */
    union {
        struct duration duration;
        struct schedule *schedule; /* lasts until its reader reads another */
    };
    const struct zone
        *home; /* the zone with clock changes that value_move took it out of, or NULL */
};

static inline bool value_has_start(const struct value *value)
{
    return value->type == VALUE_POINT || value->shape <= SHAPE_OPEN_END;
}

static inline bool value_has_end(const struct value *value)
{
    return value->type != VALUE_POINT &&
           (value->shape == SHAPE_START_END || value->shape == SHAPE_OPEN_START ||
            value->shape == SHAPE_DURATION_END);
}

static inline bool value_is_open(const struct value *value)
{
    return value->type == VALUE_INTERVAL &&
           (value->shape == SHAPE_OPEN_END || value->shape == SHAPE_OPEN_START);
}

enum kind point_kind(const struct point *point);
enum kind value_kind(const struct value *value);
bool value_is_truncated(const struct value *value);

/* Fails with "this is a KIND; " and the advice. */
bool value_refuse(const struct value *value, const char *advice, struct problem *problem);

/* Moves each time and date-time in the value into a zone. */
bool value_move(struct value *value, const struct zone *zone, const struct context *context,
                struct problem *problem);

/* Checks that an interval, or the first one of a repeat, does not end before it starts. */
bool value_check_order(const struct value *value, const struct context *context,
                       struct problem *problem);

/* Computes the part that an interval lacks. The shape stays. Fails for an open one. */
bool interval_fill(struct value *interval, const struct context *context, struct problem *problem);

/* What a repeat adds each time. From START/END, it is in the units that END is written in. */
bool repeat_duration(const struct value *repeat, const struct context *context,
                     struct duration *duration, struct problem *problem);

#endif

/* The choices and outside facts that arithmetic depends on. */
#ifndef ISODATE_CORE_CONTEXT_H
#define ISODATE_CORE_CONTEXT_H

#include "base/notes.h"
#include "base/problem.h"
#include "core/leap.h"
#include "core/working_hours.h"
#include "core/zone.h"

/* For a wall time that a clock change skips or repeats. */
enum dst_choice { DST_COMPATIBLE, DST_EARLIER, DST_LATER, DST_REJECT, DST_ORDER };

/* For a day that the month reached does not have. */
enum overflow_choice { OVERFLOW_CLAMP, OVERFLOW_ROLL, OVERFLOW_REJECT };

struct context {
    const struct zone *input_zone; /* where values without an offset are; NULL if not given */
    /* These two are functions, since few runs need them. The first gives NULL on failure. */
    const struct zone *(*system_zone)(struct problem *problem);
    const struct leap_table *(*leap_table)(void);
    enum calendar calendar; /* of every point in the run */
    enum dst_choice dst;
    enum overflow_choice overflow;
    bool counts_leap_seconds;
    bool watches_folds; /* no --dst was given, so a repeated hour that comes twice gets a note */
    struct workdays workdays;
    const struct working_hours *hours; /* of each of those days; NULL if none were given */
    struct notes *notes;               /* may be NULL */
};

/* Where a value without an offset is, once it needs an instant. NULL on failure. */
static inline const struct zone *local_zone(const struct context *context, struct problem *problem)
{
    return context->input_zone ? context->input_zone : context->system_zone(problem);
}

/* The same, for a caller that can do without. */
static inline const struct zone *local_zone_if_any(const struct context *context)
{
    struct problem unneeded;
    unneeded.probing = true;
    return local_zone(context, &unneeded);
}

/* For arithmetic on the way to a result, which must not refuse a step that the user never sees. */
static inline struct context context_lenient(const struct context *context)
{
    struct context lenient = *context;
    lenient.overflow = OVERFLOW_CLAMP;
    if (lenient.dst == DST_REJECT)
        lenient.dst = DST_COMPATIBLE;
    return lenient;
}

#endif

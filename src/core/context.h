/* The choices and outside facts that arithmetic depends on. */
#ifndef ISODATE_CORE_CONTEXT_H
#define ISODATE_CORE_CONTEXT_H

#include "core/leap.h"
#include "core/workdays.h"
#include "core/zone.h"

/* For a wall time that a clock change skips or repeats. */
enum dst_choice { DST_COMPATIBLE, DST_EARLIER, DST_LATER, DST_REJECT };

/* For a day that the month reached does not have. */
enum overflow_choice { OVERFLOW_CLAMP, OVERFLOW_ROLL, OVERFLOW_REJECT };

struct context {
    /* Where a value without an offset is. NULL if it could not be loaded, which is an error
     * only for a value that needs it. */
    const struct zone *local;
    const char *why_no_local;
    enum dst_choice dst;
    enum overflow_choice overflow;
    const struct leap_table *(*leap_table)(void); /* a function, since few runs need it */
    bool counts_leap_seconds;
    struct workdays workdays;
};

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

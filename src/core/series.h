/* The occurrences of a repeat: each is the origin plus a multiple of the step, so none drifts. */
#ifndef ISODATE_CORE_SERIES_H
#define ISODATE_CORE_SERIES_H

#include "core/bound.h"
#include "core/value.h"

/*
 * The number of an occurrence. Nanosecond steps outrun 64 bits in three centuries, so it is a
 * decimal that counts in billionths: occurrence 1 is {0, 1}.
 */
typedef struct decimal series_index;

struct series {
    struct point origin;
    struct step step; /* its precision shows every occurrence */
    int64_t count;    /* or ENDLESS */
};

/* base anchors a repeat that has no point of its own, and may be NULL for any other. */
bool series_of(const struct value *repeat, const struct point *base, const struct context *context,
               struct series *series, struct problem *problem);

static inline enum direction series_direction(const struct series *series)
{
    return series->step.backward ? BACKWARD : FORWARD;
}

static inline series_index index_next(series_index index, enum direction way)
{
    return decimal_add(index,
                       way == FORWARD ? (series_index){0, 1} : (series_index){-1, BILLION - 1});
}

static inline series_index index_of_count(int64_t count)
{
    return (series_index){count / BILLION, (int32_t)(count % BILLION)};
}

static inline bool series_has(const struct series *series, series_index index)
{
    return index.whole >= 0 &&
           (series->count == ENDLESS ||
            (index.whole < BILLION && index.whole * BILLION + index.billionths < series->count));
}

/* The occurrence at an index that is not negative, whatever the count. */
bool series_at(const struct series *series, series_index index, const struct context *context,
               struct point *occurrence, struct problem *problem);

/*
 * Moves *index one way to the first occurrence that goal admits, or that the series or the range
 * lacks. The goal must admit all that come after such a one. Takes logarithmic time.
 */
bool series_seek(const struct series *series, series_index *index, enum direction way,
                 const struct bound *goal, const struct context *context, struct problem *problem);

/* The seconds after which the occurrences fall into the same pattern; 0 if too many to count. */
int64_t series_period(const struct series *series);

/* The least common multiple of two such periods, likewise. */
int64_t common_period(int64_t a, int64_t b);

#endif

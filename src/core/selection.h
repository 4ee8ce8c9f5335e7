/* The conditions that filter and expand-repeat apply. All of them must hold. */
#ifndef ISODATE_CORE_SELECTION_H
#define ISODATE_CORE_SELECTION_H

#include "core/day_set.h"
#include "core/in_schedule.h"
#include "core/moment.h"
#include "core/series.h"

enum condition_type {
    CONDITION_BOUND,
    CONDITION_GAP,
    CONDITION_CLOCK,
    CONDITION_DAYS,
    CONDITION_SERIES,
    CONDITION_SCHEDULE,
};

/*
 * Nanoseconds into any day. The end is excluded, and is the smaller if the window runs
 * overnight.
 */
struct clock_window {
    int64_t start, end;
};

struct condition {
    enum condition_type type;
    union {
        struct bound bound;
        struct bound gap[2]; /* admits what comes before the first bound or after the second */
        struct clock_window clock;
        struct day_set days;
        struct series series;
        struct in_schedule in_schedule;
    };
};

/* A quick test: all the bounds hold for any second strictly between these two. */
struct selected_span {
    int64_t wall[2], instant[2];
    bool is_known; /* there are no other conditions */
};

struct selection {
    struct condition *conditions;
    size_t count;
    /* A bound that is a time alone lies on these days, and points on others get a note. */
    bool has_time_alone;
    day_number first_day, last_day;
    char window[128]; /* for that note: the argument of --at with the same times, or else empty */
    day_number base_day;                 /* from which those were read */
    struct selected_span spans[2];       /* for points with an offset, and for floating ones */
    doubt_set doubts;                    /* of the bounds */
    struct selected_span other_spans[2]; /* with the other meaning of those */
};

/* What a failed condition tells a search about the points ahead, so that it can skip them. */
struct skip_hint {
    enum direction way;  /* set by the walker */
    bool hopeless;       /* none of them can be selected */
    struct bound resume; /* else, none is before this */
};

/*
 * Sets *selected. If that is false and skip_hint is not NULL, also says how far a search can skip.
 */
bool selection_test(const struct selection *selection, const struct point *point,
                    const struct context *context, bool *selected, struct skip_hint *skip_hint,
                    struct problem *problem);

/* Whether one of the conditions is a bound that admits this side. */
bool selection_has_bound(const struct selection *selection, enum direction side);

/* Sets the spans, once all the conditions are there. */
void selection_find_spans(struct selection *selection, const struct context *context);

static inline bool span_has(const struct selected_span *span, int64_t wall, int64_t instant)
{
    return wall > span->wall[0] && wall < span->wall[1] && instant > span->instant[0] &&
           instant < span->instant[1];
}

static inline bool span_lacks(const struct selected_span *span, int64_t wall, int64_t instant)
{
    return wall < span->wall[0] || wall > span->wall[1] || instant < span->instant[0] ||
           instant > span->instant[1];
}

/* The same as selection_test, but far quicker where there are only bounds. */
static inline bool selection_test_moment(const struct selection *selection,
                                         const struct moment *moment, const struct context *context,
                                         bool *selected, struct problem *problem)
{
    const struct selected_span *span = &selection->spans[moment_is_floating(moment)];
    const struct selected_span *other = &selection->other_spans[moment_is_floating(moment)];
    const int64_t wall = moment_wall(moment);
    *selected = span_has(span, wall, moment->instant);
    if (span->is_known &&
        (*selected ? !selection->doubts || span_has(other, wall, moment->instant)
                   : span_lacks(span, wall, moment->instant) &&
                         (!selection->doubts || span_lacks(other, wall, moment->instant))))
        return true;
    const struct point point = point_of_moment(moment);
    return selection_test(selection, &point, context, selected, NULL, problem);
}

/* Moves the bounds that are times alone from the day that they are on to another. */
void selection_move_times(struct selection *selection, day_number day,
                          const struct context *context);

#endif

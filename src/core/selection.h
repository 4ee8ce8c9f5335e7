/* The conditions that filter and expand-repeat apply. All of them must hold. */
#ifndef ISODATE_CORE_SELECTION_H
#define ISODATE_CORE_SELECTION_H

#include "core/days.h"
#include "core/series.h"

enum condition_type { CONDITION_BOUND, CONDITION_DAYS, CONDITION_SERIES };

struct condition {
    enum condition_type type;
    union {
        struct bound bound;
        struct day_set days;
        struct series series;
    };
};

struct selection {
    struct condition *conditions;
    size_t count;
};

/* For a walk through time: what a failed condition tells about the points still to come. */
struct outlook {
    enum direction way;  /* set by the walker */
    bool hopeless;       /* none of them can be selected */
    struct bound resume; /* else, none is before this */
};

/* Sets *selected. If that is false and outlook is not NULL, fills in the outlook. */
bool selection_test(const struct selection *selection, const struct point *point,
                    const struct context *context, bool *selected, struct outlook *outlook,
                    struct problem *problem);

#endif

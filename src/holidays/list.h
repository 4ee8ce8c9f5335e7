/* The days off that one file names: spans of days, and rules that are worked out when asked. */
#ifndef HOLIDAYS_LIST_H
#define HOLIDAYS_LIST_H

#include "base/array.h"
#include "core/schedule.h"
#include "core/series.h"

/* A holiday that repeats lasts a year at most, which bounds how far back a search must start. */
enum { REPEATING_DAY_LIMIT = 366 };

struct holiday_rule {
    bool is_series;
    union {
        struct series series;     /* an occurrence is its day, week or month */
        struct schedule schedule; /* one that gives dates */
    };
    struct day_span days; /* off, counted from each occurrence of a schedule */
};

struct holiday_list {
    struct context context;
    struct array spans; /* of struct day_span */
    struct array rules; /* of struct holiday_rule */
};

void holiday_list_free(struct holiday_list *list);

bool holidays_add(struct holiday_list *list, struct day_span days, struct problem *problem);
bool holidays_add_rule(struct holiday_list *list, const struct holiday_rule *rule,
                       struct problem *problem);

/* After the last addition, puts the spans in order, apart from each other. */
void holidays_finish(struct holiday_list *list);

/* Marks the days of a block that are holidays in a finished list. */
void holidays_mark(const struct holiday_list *list, struct day_block *block);

#endif

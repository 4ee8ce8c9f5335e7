/* The days off that one file names: single ones, and rules that are worked out when asked. */
#ifndef ISODATE_HOLIDAYS_LIST_H
#define ISODATE_HOLIDAYS_LIST_H

#include "base/array.h"
#include "core/schedule.h"
#include "core/series.h"
#include "holidays/keywords.h"

/* A holiday that repeats lasts a year at most, which bounds how far back a search must start. */
enum { REPEATING_DAY_LIMIT = 366 };

/* The names under which an exception can take an occurrence away. 0 is none. */
struct holiday_keys {
    uint64_t of_event, of_uid;
};

struct holiday {
    struct day_span days;
    struct holiday_keys keys;
};

struct holiday_rule {
    bool is_series;
    union {
        struct series series;     /* an occurrence is its day, week or month */
        struct schedule schedule; /* one that gives dates */
    };
    struct day_span days; /* off, counted from each occurrence of a schedule */
    struct holiday_keys keys;
};

/* Starts as all zeros, but for name, keywords and context. */
struct holiday_list {
    const char *name;
    struct keywords keywords; /* needed only while the file is read */
    struct context context;
    struct array singles; /* of struct holiday */
    struct array rules;   /* of struct holiday_rule */
    struct array exceptions;
};

void holiday_list_free(struct holiday_list *list);

bool holidays_add(struct holiday_list *list, struct holiday holiday, struct problem *problem);
bool holidays_add_rule(struct holiday_list *list, const struct holiday_rule *rule,
                       struct problem *problem);

/* Takes away what has that key and starts on that day, whether it was added before or after. */
bool holidays_except(struct holiday_list *list, uint64_t key, day_number day,
                     struct problem *problem);

/* After the last addition, puts the single holidays in order, apart from each other. */
void holidays_finish(struct holiday_list *list);

/* The day after the last holiday of a finished list: DAY_MIN if there is none, DAY_MAX if no last.
 */
day_number holidays_end(const struct holiday_list *list);

/* Marks the days of a block that are holidays in a finished list. */
void holidays_fill_block(const struct holiday_list *list, struct day_block *block);

#endif

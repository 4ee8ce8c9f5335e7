/* Seeded holidays, for comparing business days with plain counting. */
#ifndef ISODATE_SUPPORT_DAYS_OFF_H
#define ISODATE_SUPPORT_DAYS_OFF_H

#include "core/workdays.h"
#include "support/check.h"
#include "support/random.h"

struct days_off {
    size_t count;
    struct day_span spans[6];
};

/* They start at most reach days from the centre. */
static inline struct days_off random_days_off(struct random *random, day_number centre,
                                              int32_t reach)
{
    struct days_off off = {.count = (size_t)random_between(random, 0, 6)};
    for (size_t i = 0; i < off.count; i++) {
        const day_number start = centre + (day_number)random_between(random, -reach, reach);
        off.spans[i] =
            (struct day_span){start, start + (int32_t)random_between(random, 0, reach * 3 / 4)};
    }
    return off;
}

static inline bool is_day_off(const struct days_off *off, day_number day)
{
    for (size_t i = 0; i < off->count; i++)
        if (day >= off->spans[i].start && day < off->spans[i].end)
            return true;
    return false;
}

static inline void fill_days_off(const void *source, struct day_block *block)
{
    const struct days_off *off = source;
    for (size_t i = 0; i < off->count; i++)
        block_add_days(block, off->spans[i]);
}

/* The caller frees the result. */
static inline struct holidays *holidays_of(const struct days_off *off)
{
    struct holidays *holidays = calloc(1, sizeof *holidays);
    CHECK(holidays, "out of memory");
    holidays->fill = fill_days_off;
    holidays->source = off;
    return holidays;
}

#endif

/* Leap seconds. An instant here counts seconds as Unix time does, without them. */
#ifndef ISODATE_CORE_LEAP_H
#define ISODATE_CORE_LEAP_H

#include <stdbool.h>
#include <stddef.h>
#include <stdint.h>

enum { LEAP_LIMIT = 128 };

struct leap_table {
    size_t count;
    struct leap_entry {
        int64_t start;
        int32_t tai_minus_utc;
    } entries[LEAP_LIMIT];
};

void leap_table_built_in(struct leap_table *table);

/* Whether a second 60 follows this second. */
bool leap_second_follows(const struct leap_table *table, int64_t instant);

/* Seconds on the TAI scale. Before 1972 the difference from UTC is taken as that of 1972. */
int64_t leap_to_tai(const struct leap_table *table, int64_t instant);

/* The reverse. During a leap second, gives the second before it and sets *leap_second. */
int64_t leap_from_tai(const struct leap_table *table, int64_t tai, bool *leap_second);

#endif

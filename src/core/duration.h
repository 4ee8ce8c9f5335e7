/* A duration as written, unit by unit, and the step that it makes in arithmetic. */
#ifndef ISODATE_CORE_DURATION_H
#define ISODATE_CORE_DURATION_H

#include "base/decimal.h"
#include "base/problem.h"
#include "core/calendar.h"

struct duration {
    bool negative;
    uint8_t digits; /* of a fraction of a second */
    /* None is negative, and only the last that is not zero may have a fraction. */
    struct decimal amounts[UNIT_COUNT];
    int64_t days_of_weeks; /* those among its days that were written as weeks, as in "1w 2d" */
};

/* The three quantities that cannot be turned into each other, in the order that they apply. */
struct step {
    bool backward;
    enum unit precision; /* the finest unit that was written */
    struct decimal months;
    int64_t days;
    int64_t workdays;
    struct decimal seconds;
};

/* A running total, signed unit by unit. Starts as all zeros. */
struct duration_sum {
    struct decimal amounts[UNIT_COUNT];
    uint8_t digits;
};

/* Fails, for work that needs the length of a month and has no start to measure it from. */
static inline bool refuse_months(struct problem *problem)
{
    return FAIL(problem, PROBLEM_UNRESOLVED,
                "months and years vary in length; say where it starts with --base=DATE");
}

/* The finest unit that is not zero; UNIT_CENTURY for a zero duration. */
enum unit duration_last_unit(const struct duration *duration);

/* So many of one unit. The count must be within DECIMAL_LIMIT of zero. */
static inline struct duration duration_of(enum unit unit, int64_t count)
{
    struct duration duration = {.negative = count < 0};
    duration.amounts[unit].whole = count < 0 ? -count : count;
    return duration;
}

/* The days that were written as days, which --business counts as business days. */
static inline int64_t duration_own_days(const struct duration *duration)
{
    return duration->amounts[UNIT_DAY].whole - duration->days_of_weeks;
}

bool duration_to_step(const struct duration *duration, struct step *step, struct problem *problem);

/* Sets hours, minutes and seconds from a count that is not negative, carrying up to largest. */
void duration_set_time(struct duration *duration, struct decimal seconds, enum unit largest);

/* The signed length where a day is 24 hours. Fails for months and years. */
bool duration_to_seconds(const struct duration *duration, struct decimal *seconds,
                         struct problem *problem);

/* Carries the smaller units up to largest, where a day is 24 hours. Days never become months. */
bool duration_carry(struct duration *duration, enum unit largest, struct problem *problem);

/* Drops what is finer than a unit or a number of digits, after carrying what adds up to more. */
bool duration_cut(struct duration *duration, enum unit unit, uint8_t digits,
                  struct problem *problem);

bool duration_sum_add(struct duration_sum *sum, const struct duration *duration,
                      struct problem *problem);

/* Carries seconds up to hours, and further only where one sign needs it. */
bool duration_sum_total(const struct duration_sum *sum, struct duration *total,
                        struct problem *problem);

#endif

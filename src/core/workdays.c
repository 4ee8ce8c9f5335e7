/* A day's rank is the number of workdays before it, counted from a Monday long ago. */
#include "core/workdays.h"

#include <stdlib.h>

enum { FIRST_MONDAY = -SHIFT_DAYS - 2 };

static int32_t count_of(unsigned weekdays)
{
    return __builtin_popcount(weekdays);
}

static int32_t rank_without_holidays(weekday_set weekdays, day_number day)
{
    const int32_t days = day - FIRST_MONDAY;
    return days / 7 * count_of(weekdays) + count_of(weekdays & ((1U << days % 7) - 1));
}

static int32_t rank_of(const struct workdays *workdays, day_number day)
{
    size_t begun = 0;
    for (size_t limit = workdays->holiday_count; begun < limit;) {
        const size_t middle = begun + (limit - begun) / 2;
        if (workdays->holidays[middle].start < day)
            begun = middle + 1;
        else
            limit = middle;
    }
    if (begun == 0)
        return rank_without_holidays(workdays->weekdays, day);
    const struct holiday *last = &workdays->holidays[begun - 1];
    return rank_without_holidays(workdays->weekdays, day > last->end ? day : last->end) -
           last->lost_through;
}

static int by_start(const void *a, const void *b)
{
    return ((const struct holiday *)a)->start - ((const struct holiday *)b)->start;
}

struct workdays workdays_with(weekday_set weekdays, struct holiday *holidays, size_t count)
{
    if (count > 0)
        qsort(holidays, count, sizeof *holidays, by_start);
    size_t kept = 0;
    for (size_t i = 0; i < count; i++) {
        if (kept == 0 || holidays[i].start > holidays[kept - 1].end)
            holidays[kept++] = holidays[i];
        else if (holidays[i].end > holidays[kept - 1].end)
            holidays[kept - 1].end = holidays[i].end;
    }
    int32_t lost = 0;
    for (size_t i = 0; i < kept; i++) {
        lost += rank_without_holidays(weekdays, holidays[i].end) -
                rank_without_holidays(weekdays, holidays[i].start);
        holidays[i].lost_through = lost;
    }
    return (struct workdays){weekdays, holidays, kept};
}

bool workdays_include(const struct workdays *workdays, day_number day)
{
    return workdays_between(workdays, day, day + 1) == 1;
}

int32_t workdays_between(const struct workdays *workdays, day_number start, day_number end)
{
    return rank_of(workdays, end) - rank_of(workdays, start);
}

bool workdays_add(const struct workdays *workdays, day_number *day, int64_t count)
{
    if (count == 0)
        return true;
    const int64_t rank =
        count > 0 ? rank_of(workdays, *day + 1) + count - 1 : rank_of(workdays, *day) + count;
    if (rank < rank_of(workdays, DAY_MIN) || rank >= rank_of(workdays, DAY_MAX + 1))
        return false;

    /* The workday of that rank is the last day that has it. */
    day_number found = DAY_MIN;
    for (int32_t span = DAY_MAX - DAY_MIN + 1; span > 1; span -= span / 2)
        if (rank_of(workdays, found + span / 2) <= rank)
            found += span / 2;
    *day = found;
    return true;
}

#include "core/leap.h"

#include "core/calendar.h"

void leap_table_built_in(struct leap_table *table)
{
    /* From the IERS list: the months that began with TAI - UTC at 10 s, 11 s and so on. */
    static const struct {
        int16_t year, month;
    } months[] = {
        {1972, 1}, {1972, 7}, {1973, 1}, {1974, 1}, {1975, 1}, {1976, 1}, {1977, 1},
        {1978, 1}, {1979, 1}, {1980, 1}, {1981, 7}, {1982, 7}, {1983, 7}, {1985, 7},
        {1988, 1}, {1990, 1}, {1991, 1}, {1992, 7}, {1993, 7}, {1994, 7}, {1996, 1},
        {1997, 7}, {1999, 1}, {2006, 1}, {2009, 1}, {2012, 7}, {2015, 7}, {2017, 1},
    };
    table->count = COUNT_OF(months);
    for (size_t i = 0; i < COUNT_OF(months); i++)
        table->entries[i] = (struct leap_entry){
            seconds_from_day(day_from_ymd(GREGORIAN, months[i].year, months[i].month, 1)),
            10 + (int32_t)i};
}

bool leap_second_follows(const struct leap_table *table, int64_t instant)
{
    return leap_to_tai(table, instant + 1) - leap_to_tai(table, instant) == 2;
}

int64_t leap_to_tai(const struct leap_table *table, int64_t instant)
{
    size_t i = table->count - 1;
    while (i > 0 && table->entries[i].start > instant)
        i--;
    return instant + table->entries[i].tai_minus_utc;
}

int64_t leap_from_tai(const struct leap_table *table, int64_t tai, bool *leap_second)
{
    size_t i = table->count - 1;
    while (i > 0 && table->entries[i].start + table->entries[i].tai_minus_utc > tai)
        i--;
    const int64_t instant = tai - table->entries[i].tai_minus_utc;
    *leap_second = i + 1 < table->count && instant == table->entries[i + 1].start;
    return instant - *leap_second;
}

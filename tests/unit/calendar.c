/* The calendar against plain counting, one day at a time. */
#include "core/calendar.h"
#include "core/workdays.h"
#include "support/check.h"
#include "support/days_off.h"
#include "support/random.h"

struct counted {
    struct ymd date;
    struct ywd week;
    int32_t ordinal;
};

static int32_t month_length(enum calendar calendar, struct ymd date)
{
    static const int32_t lengths[] = {31, 28, 31, 30, 31, 30, 31, 31, 30, 31, 30, 31};
    const bool is_gregorian_leap =
        date.year % 4 == 0 && (date.year % 100 != 0 || date.year % 400 == 0);
    const bool leap = calendar == GREGORIAN ? is_gregorian_leap : calendar == MODEL_366_DAY;
    return calendar == MODEL_360_DAY ? 30 : lengths[date.month - 1] + (date.month == 2 && leap);
}

static void count_on(enum calendar calendar, struct counted *day)
{
    day->ordinal++;
    if (day->date.day++ == month_length(calendar, day->date)) {
        day->date.day = 1;
        if (day->date.month++ == 12) {
            day->date = (struct ymd){day->date.year + 1, 1, 1};
            day->ordinal = 1;
        }
    }
    if (day->week.weekday++ < 7)
        return;
    /* Week 1 starts on the Monday from three days before the new year to 4 January. */
    const bool in_december =
        day->date.month == 12 && day->date.day > month_length(calendar, day->date) - 3;
    if (in_december || day->ordinal <= 4)
        day->week = (struct ywd){day->date.year + in_december, 1, 1};
    else
        day->week = (struct ywd){day->week.year, day->week.week + 1, 1};
}

/* From 3 January of a year in which that is a Monday, as in 2000, and is the day first. */
static void check_years(enum calendar calendar, int32_t year, day_number first, int32_t years)
{
    struct counted counted = {{year, 1, 3}, {year, 1, 1}, 3};
    for (day_number day = first; counted.date.year < year + years;
         day++, count_on(calendar, &counted)) {
        const struct ymd date = day_to_ymd(calendar, day);
        const struct ywd week = day_to_ywd(calendar, day);
        CHECK(memcmp(&date, &counted.date, sizeof date) == 0, "day %d", day);
        CHECK(memcmp(&week, &counted.week, sizeof week) == 0, "day %d", day);
        CHECK(day_from_ymd(calendar, date.year, date.month, date.day) == day, "day %d", day);
        CHECK(day_from_ywd(calendar, week.year, week.week, week.weekday) == day, "day %d", day);
        CHECK(day_of_year(calendar, day) == counted.ordinal, "day %d", day);
        CHECK(days_in_month(calendar, date.year, date.month) == month_length(calendar, date),
              "day %d", day);
        CHECK(seconds_to_day(seconds_from_day(day) + 86399) == day, "day %d", day);
        CHECK(day_in_range(calendar, day) == (abs(date.year) <= YEAR_MAX), "day %d", day);
    }
}

static void cycles(void)
{
    static const int32_t spans[][2] = {{-1000000, 400}, {-33200, 800}, {-800, 3200}, {999600, 700}};
    for (size_t i = 0; i < COUNT_OF(spans); i++)
        check_years(GREGORIAN, spans[i][0], 10959 + (spans[i][0] - 2000) / 400 * 146097,
                    spans[i][1]);
}

/* Each span starts a multiple of seven years from 2000, and so on the same day of the week. */
static void model_years(void)
{
    static const int32_t spans[][2] = {{-1000008, 30}, {-303, 2600}, {999976, 40}};
    static const int32_t lengths[CALENDAR_COUNT] = {
        [MODEL_360_DAY] = 360, [MODEL_365_DAY] = 365, [MODEL_366_DAY] = 366};
    for (enum calendar calendar = MODEL_360_DAY; calendar <= MODEL_366_DAY; calendar++)
        for (size_t i = 0; i < COUNT_OF(spans); i++)
            check_years(calendar, spans[i][0], (spans[i][0] - 1970) * lengths[calendar] + 2,
                        spans[i][1]);
}

static bool is_off(day_number day, weekday_set weekdays, const struct days_off *off)
{
    /* Day 0 was a Thursday. */
    return is_day_off(off, day) || !(weekdays >> floor_modulo(day + 3, 7) & 1);
}

/* Most rounds stay within weeks. Some reach over several blocks, with holidays longer than one. */
static void business_days(void)
{
    struct random random = {1};
    for (int round = 0; round < 3000; round++) {
        const int32_t reach = round % 50 == 0 ? 3 * BLOCK_DAYS : 80;
        const day_number centre = (day_number)random_between(&random, -5000, 5000);
        const struct days_off off = random_days_off(&random, centre, reach);
        struct holidays *holidays = holidays_of(&off);
        const struct workdays workdays = {(weekday_set)random_between(&random, 1, 127),
                                          off.count > 0 ? holidays : NULL, GREGORIAN};

        const int32_t way = random_next(&random) % 2 ? 1 : -1;
        int32_t passed = 0;
        for (day_number day = centre + way; abs(day - centre) < reach; day += way) {
            const bool works = !is_off(day, workdays.weekdays, &off);
            CHECK(workdays_include(&workdays, day) == works, "round %d", round);
            passed += works ? way : 0;
            day_number reached = centre;
            CHECK(!works || (workdays_add(&workdays, &reached, passed) && reached == day),
                  "round %d", round);
            CHECK(workdays_between(&workdays, centre + (way > 0), day + (way > 0)) == passed,
                  "round %d", round);
        }
        free(holidays);
    }
}

TEST_MAIN({"cycles", cycles}, {"model-years", model_years}, {"business-days", business_days})

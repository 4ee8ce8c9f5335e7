/* The calendar against plain counting, one day at a time. */
#include "core/calendar.h"
#include "core/workdays.h"
#include "support/check.h"
#include "support/random.h"

struct counted {
    struct ymd date;
    struct ywd week;
    int32_t ordinal;
};

static int32_t month_length(struct ymd date)
{
    static const int32_t lengths[] = {31, 28, 31, 30, 31, 30, 31, 31, 30, 31, 30, 31};
    const bool leap = date.year % 4 == 0 && (date.year % 100 != 0 || date.year % 400 == 0);
    return lengths[date.month - 1] + (date.month == 2 && leap);
}

static void count_on(struct counted *day)
{
    day->ordinal++;
    if (day->date.day++ == month_length(day->date)) {
        day->date.day = 1;
        if (day->date.month++ == 12) {
            day->date = (struct ymd){day->date.year + 1, 1, 1};
            day->ordinal = 1;
        }
    }
    if (day->week.weekday++ < 7)
        return;
    /* Week 1 starts on the Monday from 29 December to 4 January. */
    const bool in_december = day->date.month == 12 && day->date.day >= 29;
    if (in_december || day->ordinal <= 4)
        day->week = (struct ywd){day->date.year + in_december, 1, 1};
    else
        day->week = (struct ywd){day->week.year, day->week.week + 1, 1};
}

/* From 1 January of a year divisible by 400: as in 2000, a Saturday in week 52. */
static void check_cycles(int32_t year, int32_t cycles)
{
    struct counted counted = {{year, 1, 1}, {year - 1, 52, 6}, 1};
    const day_number first = 10957 + (year - 2000) / 400 * 146097;
    for (day_number day = first; day < first + cycles * 146097; day++, count_on(&counted)) {
        const struct ymd date = day_to_ymd(GREGORIAN, day);
        const struct ywd week = day_to_ywd(GREGORIAN, day);
        CHECK(memcmp(&date, &counted.date, sizeof date) == 0, "day %d", day);
        CHECK(memcmp(&week, &counted.week, sizeof week) == 0, "day %d", day);
        CHECK(day_from_ymd(GREGORIAN, date.year, date.month, date.day) == day, "day %d", day);
        CHECK(day_from_ywd(GREGORIAN, week.year, week.week, week.weekday) == day, "day %d", day);
        CHECK(day_of_year(GREGORIAN, day) == counted.ordinal, "day %d", day);
        CHECK(days_in_month(GREGORIAN, date.year, date.month) == month_length(date), "day %d", day);
        CHECK(seconds_to_day(seconds_from_day(day) + 86399) == day, "day %d", day);
        CHECK((day == DAY_MIN) == (date.year == -YEAR_MAX && counted.ordinal == 1), "day %d", day);
        CHECK((day == DAY_MAX + 1) == (date.year == YEAR_MAX + 1 && counted.ordinal == 1), "day %d",
              day);
    }
}

static void cycles(void)
{
    check_cycles(-1000000, 1);
    check_cycles(-33200, 2);
    check_cycles(-800, 8);
    check_cycles(999600, 2);
}

struct days_off {
    size_t count;
    struct day_span spans[6];
};

static void mark_days_off(const void *source, struct day_block *block)
{
    const struct days_off *off = source;
    for (size_t i = 0; i < off->count; i++)
        block_mark(block, off->spans[i]);
}

static bool is_off(day_number day, weekday_set weekdays, const struct days_off *off)
{
    for (size_t i = 0; i < off->count; i++)
        if (day >= off->spans[i].start && day < off->spans[i].end)
            return true;
    return !(weekdays >> floor_modulo(day + 3, 7) & 1); /* day 0 was a Thursday */
}

/* Most rounds stay within weeks. Some reach over several blocks, with holidays longer than one. */
static void business_days(void)
{
    struct random random = {1};
    for (int round = 0; round < 3000; round++) {
        const int32_t reach = round % 50 == 0 ? 3 * BLOCK_DAYS : 80;
        const day_number centre = (day_number)random_between(&random, -5000, 5000);
        struct days_off off = {.count = (size_t)random_between(&random, 0, 6)};
        for (size_t i = 0; i < off.count; i++) {
            const day_number start = centre + (day_number)random_between(&random, -reach, reach);
            off.spans[i] = (struct day_span){
                start, start + (int32_t)random_between(&random, 0, reach * 3 / 4)};
        }
        struct holidays *holidays = calloc(1, sizeof *holidays);
        CHECK(holidays, "out of memory");
        holidays->mark = mark_days_off;
        holidays->source = &off;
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

TEST_MAIN({"cycles", cycles}, {"business-days", business_days})

/* Seeded properties of adding, differences, rounding and repeats. */
#include "core/add.h"
#include "core/difference.h"
#include "core/round.h"
#include "core/walk.h"
#include "read/day_list.h"
#include "support/points.h"

#include <string.h>

static struct problem problem;

/* Also as a date, at a fixed offset, or with none. */
static struct point vary(struct random *random, struct point point)
{
    const uint64_t choice = random_next(random) % 8;
    if (choice < 2) {
        point.zone = NULL;
        point.shows_zone = false;
        point.offset_kind = choice ? OFFSET_NUMBER : OFFSET_NONE;
        point.offset *= (int32_t)choice;
    }
    if (random_next(random) % 6 == 0)
        CHECK(point_set_precision(&point, UNIT_DAY, 0, &problem), "%s", problem.text);
    return point;
}

static void start_plus_difference(void)
{
    static const enum unit units[] = {UNIT_YEAR, UNIT_MONTH, UNIT_DAY, UNIT_HOUR, UNIT_SECOND};
    struct random random = {2};
    for (int round = 0; round < 200000; round++) {
        choose_calendar(&random);
        struct context context = usual_context;
        context.dst = (enum dst_choice)random_between(&random, DST_COMPATIBLE, DST_LATER);
        const struct zone *zone = random_zone(&random);
        const struct point start = vary(&random, random_point(&random, zone));
        const int64_t reach = round % 2 ? 400000 : 90000000;
        const struct point end =
            point_near(&random, zone, start.wall + random_between(&random, -reach, reach));

        struct duration duration;
        struct step step;
        struct point reached = start;
        CHECK(point_difference(start, end, RANDOM_ITEM(&random, units), false, &context, &duration,
                               &problem) &&
                  duration_to_step(&duration, &step, &problem) &&
                  point_add(&reached, &step, &context, &problem),
              "%s", problem.text);
        CHECK(same_instant(reached, end), "%s to %s gave %s", point_text(start).text,
              point_text(end).text, point_text(reached).text);
    }
}

static struct point rounded(struct point point, struct period period, enum rounding rounding)
{
    CHECK(point_round(&point, period, rounding, &problem), "%s", problem.text);
    return point;
}

static void rounding_twice(void)
{
    static const struct period periods[] = {
        {.months = 12},
        {.months = 3},
        {.months = 1},
        {.days = 7},
        {.days = 1},
        {.days = 1},
        {.nanoseconds = 7200LL * BILLION},
        {.nanoseconds = 3600LL * BILLION},
        {.nanoseconds = 2700LL * BILLION},
        {.nanoseconds = 900LL * BILLION},
        {.nanoseconds = BILLION},
    };
    struct random random = {3};
    for (int round = 0; round < 300000; round++) {
        choose_calendar(&random);
        const struct point point = vary(&random, random_point(&random, random_zone(&random)));
        const struct period period = RANDOM_ITEM(&random, periods);
        const enum rounding rounding =
            (enum rounding)random_between(&random, ROUND_NEAREST, ROUND_LAST);
        const struct point once = rounded(point, period, rounding);
        const struct point twice = rounded(once, period, rounding);
        CHECK(strcmp(point_text(once).text, point_text(twice).text) == 0,
              "round %d, way %d: %s, %s, %s", round, rounding, point_text(point).text,
              point_text(once).text, point_text(twice).text);
        const int order = decimal_compare(point_seconds(&once), point_seconds(&point));
        CHECK(rounding == ROUND_DOWN ? order <= 0 : rounding != ROUND_UP || order >= 0,
              "round %d, way %d: %s to %s", round, rounding, point_text(point).text,
              point_text(once).text);
    }
}

enum { OCCURRENCES = 60 };

static struct series random_series(struct random *random)
{
    static const char *const steps[] = {"P1D",    "P1M",   "P2W", "PT1H",    "PT90M", "P1M1D",
                                        "P1DT1H", "P0.5M", "P1Y", "PT0.25S", "-P1M",  "-PT7H"};
    struct value repeat = read_with(&usual_reader, RANDOM_ITEM(random, steps));
    repeat.type = VALUE_REPEAT;
    repeat.shape = SHAPE_START_DURATION;
    repeat.count = OCCURRENCES;
    repeat.start = vary(random, random_point(random, random_zone(random)));
    struct series series;
    CHECK(series_of(&repeat, &repeat.start, &usual_context, &series, &problem), "%s", problem.text);
    return series;
}

static struct point occurrence(const struct series *series, int64_t index)
{
    struct point point;
    CHECK(series_at(series, index_of_count(index), &usual_context, &point, &problem), "%s",
          problem.text);
    return point;
}

static bool selects(const struct selection *selection, struct point point)
{
    bool selected;
    CHECK(selection_test(selection, &point, &usual_context, &selected, NULL, &problem), "%s",
          problem.text);
    return selected;
}

static void membership(void)
{
    struct random random = {4};
    for (int round = 0; round < 1000; round++) {
        choose_calendar(&random);
        struct condition condition = {.type = CONDITION_SERIES, .series = random_series(&random)};
        const struct selection selection = {.conditions = &condition, .count = 1};
        struct point listed[OCCURRENCES];
        for (int i = 0; i < OCCURRENCES; i++)
            listed[i] = occurrence(&condition.series, i);

        for (int i = 0; i < 2 * OCCURRENCES + 4; i++) {
            struct point point = occurrence(&condition.series, i / 2);
            const struct step nudge = {.backward = round % 2,
                                       .days = point_is_date(&point),
                                       .seconds = {point_is_date(&point) ? 0 : 1800, 0}};
            CHECK(i % 2 == 0 || point_add(&point, &nudge, &usual_context, &problem), "%s",
                  problem.text);
            bool is_listed = false;
            for (int j = 0; j < OCCURRENCES; j++)
                is_listed = is_listed || same_instant(point, listed[j]);
            CHECK(selects(&selection, point) == is_listed, "round %d: %s", round,
                  point_text(point).text);
        }
    }
}

static struct condition random_condition(struct random *random, const struct series *series)
{
    static const char *const days[] = {"mon-fri", "sun",        "last",
                                       "1-15",    "2tue,-1fri", "-1business"};
    static const enum condition_type types[] = {CONDITION_BOUND, CONDITION_DAYS, CONDITION_SERIES};
    struct condition condition = {.type = RANDOM_ITEM(random, types)};
    struct point at = occurrence(series, random_between(random, 0, OCCURRENCES));
    if (condition.type == CONDITION_DAYS) {
        CHECK(read_day_set(text_of(RANDOM_ITEM(random, days)), &condition.days, &problem), "%s",
              problem.text);
    } else if (condition.type == CONDITION_BOUND) {
        at = vary(random, at);
        condition.bound = bound_beside(&at, random_next(random) % 2 ? FORWARD : BACKWARD,
                                       random_next(random) % 2);
    } else {
        condition.series = random_series(random);
        condition.series.origin = at;
        condition.series.count = random_next(random) % 2 ? ENDLESS : 9;
    }
    return condition;
}

/* Walks on and expects the selected ones among the occurrences from first to last. */
static void check_walk(struct walk *walk, int first, int last, int round)
{
    struct point found;
    for (int i = first; i != last + walk->way; i += walk->way) {
        const struct point wanted = occurrence(&walk->series, i);
        CHECK(!selects(walk->selection, wanted) ||
                  (walk_next(walk, &found, &problem) == WALK_FOUND && same_instant(found, wanted)),
              "round %d, way %d: %s", round, walk->way, point_text(wanted).text);
    }
    CHECK(walk_next(walk, &found, &problem) == WALK_ENDED, "round %d", round);
}

static void skipping(void)
{
    struct random random = {5};
    for (int round = 0; round < 10000; round++) {
        choose_calendar(&random);
        const struct series series = random_series(&random);
        struct condition conditions[] = {random_condition(&random, &series),
                                         random_condition(&random, &series)};
        const struct selection selection = {.conditions = conditions,
                                            .count = (size_t)random_between(&random, 0, 2)};
        struct walk walk = walk_from_origin(&series, &selection, &usual_context);
        check_walk(&walk, 0, OCCURRENCES - 1, round);

        walk = walk_from_origin(&series, &selection, &usual_context);
        CHECK(walk_to_end(&walk, &problem), "%s", problem.text);
        walk_turn(&walk);
        check_walk(&walk, OCCURRENCES - 1, 0, round);
    }
}

TEST_MAIN({"start-plus-difference", start_plus_difference}, {"rounding-twice", rounding_twice},
          {"membership", membership}, {"skipping", skipping})

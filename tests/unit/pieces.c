/* The pieces of a seeded interval cover it exactly, in hard zones and in every calendar. */
#include "core/pieces.h"
#include "support/points.h"

enum { MOST_PIECES = 2000 };

static struct problem problem;

static struct cutting random_cutting(struct random *random)
{
    static const enum unit periods[] = {UNIT_MONTH, UNIT_WEEK, UNIT_DAY,
                                        UNIT_DAY,   UNIT_HOUR, UNIT_HOUR};
    static const char *const durations[] = {"P1M", "P1D", "P1DT1H", "PT45M", "PT1000.5S"};
    if (random_next(random) % 2)
        return (struct cutting){true, .period = period_of_unit(RANDOM_ITEM(random, periods))};
    return (struct cutting){.duration =
                                read_with(&usual_reader, RANDOM_ITEM(random, durations)).duration};
}

static bool is_in_one_period(struct point start, struct point end, struct period period)
{
    point_set_instant(&end, point_seconds(&end).whole - (end.nanosecond == 0));
    end.nanosecond = 0;
    /* A clock that is set back may show the period before once more. */
    return bounds_around(&end, period).start.whole <= bounds_around(&start, period).start.whole ||
           end.offset < start.offset;
}

static void check_cover(struct pieces pieces, struct value interval)
{
    static struct point starts[MOST_PIECES];
    struct point reached = interval.start;
    size_t count = 0;
    for (; pieces_next(&pieces, &starts[count], &problem) == WALK_FOUND; count++) {
        const struct point start = starts[count];
        CHECK(count + 1 < MOST_PIECES && same_instant(start, reached) &&
                  decimal_compare(point_seconds(&start), point_seconds(&pieces.last_end)) < 0,
              "%s follows %s", point_text(start).text, point_text(reached).text);
        reached = pieces.last_end;
        CHECK(!pieces.cutting.is_by_period ||
                  is_in_one_period(start, reached, pieces.cutting.period),
              "%s to %s lacks a cut", point_text(start).text, point_text(reached).text);
    }
    CHECK(same_instant(reached, interval.end), "it stops at %s", point_text(reached).text);
    pieces.way = BACKWARD;
    while (count-- > 0)
        CHECK(pieces_next(&pieces, &reached, &problem) == WALK_FOUND &&
                  same_instant(reached, starts[count]),
              "going back, %s is not found", point_text(starts[count]).text);
}

static void cover(void)
{
    const struct selection all = {0};
    struct random random = {31};
    for (int round = 0; round < 8000; round++) {
        choose_calendar(&random);
        const struct point start = random_point(&random, random_zone(&random));
        const struct cutting cutting = random_cutting(&random);
        struct value interval = {VALUE_INTERVAL, SHAPE_START_END, start, start, .home = NULL};
        struct pieces pieces;
        point_set_instant(&interval.end,
                          point_seconds(&start).whole + random_between(&random, 1, 400000));
        CHECK(pieces_of(&pieces, interval, &cutting, &all, &usual_context, &problem), "%s",
              problem.text);
        check_cover(pieces, interval);
    }
}

TEST_MAIN({"cover", cover})

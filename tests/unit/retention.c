/* Pruning after each backup keeps all that one pruning at the end would. */
#include "core/retention.h"
#include "support/fixture.h"
#include "support/random.h"

enum { BACKUPS = 150 };

/* Judges those of the first so many that are left, and takes away what no rule keeps. */
static void prune(const struct retention *retention, const struct moment *times, bool *is_left,
                  size_t count)
{
    struct backup series[BACKUPS];
    size_t length = 0;
    for (size_t i = count; i-- > 0;)
        if (is_left[i])
            series[length++].time = times[i];
    retention_apply(retention, series, length, &usual_context);
    for (size_t i = 0; i < count; i++)
        is_left[i] = is_left[i] && series[--length].reasons != 0;
}

static void daily_pruning(void)
{
    struct random random = {18};
    int removed = 0;
    for (int round = 0; round < 1000; round++) {
        struct retention retention = {.has_span = round % 2,
                                      .now = {INT32_MAX, 0},
                                      .span = {.backward = true,
                                               .precision = UNIT_DAY,
                                               .days = random_between(&random, 1, 40)}};
        struct moment backups[BACKUPS];
        bool each_time[BACKUPS], at_the_end[BACKUPS];
        int64_t instant = 1500000000;
        for (enum keep_reason rule = KEEP_LAST; rule < KEEP_WITHIN; rule++)
            retention.counts[rule] = random_next(&random) % 2 ? random_between(&random, 1, 9) : 0;
        for (size_t i = 0; i < BACKUPS; i++) {
            instant += random_between(&random, 1, (int64_t)1 << random_between(&random, 10, 23));
            backups[i] = (struct moment){
                .instant = instant, .precision = UNIT_SECOND, .offset_kind = OFFSET_Z};
            each_time[i] = at_the_end[i] = true;
            prune(&retention, backups, each_time, i + 1);
        }
        prune(&retention, backups, at_the_end, BACKUPS);
        for (size_t i = 0; i < BACKUPS; i++) {
            CHECK(each_time[i] == at_the_end[i], "round %d, backup %zu", round, i);
            removed += !at_the_end[i];
        }
    }
    CHECK(removed > 500 * BACKUPS && removed < 990 * BACKUPS, "%d were removed", removed);
}

TEST_MAIN({"daily-pruning", daily_pruning})

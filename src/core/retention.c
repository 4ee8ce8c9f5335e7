#include "core/retention.h"

#include "core/add.h"

const char *const keep_reason_names[] = {"last",    "hourly",   "daily",    "weekly",
                                         "monthly", "yearly",   "within",   "oldest",
                                         "future",  "contents", "companion"};

/* A number for the period on the backup's own wall clock. */
static int64_t period_of(const struct moment *backup, enum keep_reason rule)
{
    static const enum unit units[] = {[KEEP_DAILY] = UNIT_DAY,
                                      [KEEP_WEEKLY] = UNIT_WEEK,
                                      [KEEP_MONTHLY] = UNIT_MONTH,
                                      [KEEP_YEARLY] = UNIT_YEAR};
    const int64_t wall = moment_wall(backup);
    return rule <= KEEP_HOURLY
               ? floor_divide(wall, SECONDS_PER_HOUR)
               : day_period_start(backup->calendar, seconds_to_day(wall), units[rule]);
}

/* If the span reaches past the first year, all are within it. */
static struct decimal start_of_span(const struct retention *retention, const struct moment *newest,
                                    const struct context *context)
{
    const struct context lenient = context_lenient(context);
    struct problem problem = {.probing = true};
    struct point start = point_of_moment(newest);
    return point_resolve(&start, &lenient, &problem) &&
                   point_add(&start, &retention->span, &lenient, &problem)
               ? point_seconds(&start)
               : decimal_of(-ZONE_FOREVER);
}

static struct decimal instant_of(const struct backup *backup)
{
    return (struct decimal){backup->time.instant, backup->time.nanosecond};
}

/* Keeps the newest of each period, as far as the count goes. Returns how much of that is left. */
static int64_t apply_rule(enum keep_reason rule, int64_t left, struct backup *series, size_t count)
{
    int64_t kept_period = 0;
    for (size_t i = 0; i < count && left > 0; i++) {
        const int64_t period = period_of(&series[i].time, rule);
        if (rule != KEEP_LAST && i > 0 && period == kept_period)
            continue;
        series[i].reasons |= 1U << rule;
        kept_period = period;
        left--;
    }
    return left;
}

void retention_apply(const struct retention *retention, struct backup *series, size_t count,
                     const struct context *context)
{
    for (; count > 0 && decimal_compare(instant_of(series), retention->now) > 0; count--)
        series++->reasons = 1U << KEEP_FUTURE;
    if (count == 0)
        return;
    const struct decimal start =
        retention->has_span ? start_of_span(retention, &series->time, context) : decimal_of(0);
    for (size_t i = 0; i < count; i++) {
        const bool is_within = i == 0 || decimal_compare(instant_of(&series[i]), start) > 0;
        series[i].reasons = retention->has_span && is_within ? 1U << KEEP_WITHIN : 0;
    }
    bool has_count_left = false;
    for (enum keep_reason rule = KEEP_LAST; rule < KEEP_WITHIN; rule++)
        has_count_left |= apply_rule(rule, retention->counts[rule], series, count) > 0;
    if (has_count_left && series[count - 1].reasons == 0)
        series[count - 1].reasons = 1U << KEEP_OLDEST;
}

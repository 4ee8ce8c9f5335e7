#include "core/retention.h"

#include "core/add.h"

const char *const keep_rule_names[] = {"last",    "hourly", "daily",  "weekly",
                                       "monthly", "yearly", "within", "future"};

/* A number for the period on the backup's own wall clock. */
static int64_t period_of(const struct moment *backup, enum keep_rule rule)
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

keep_set retention_judge(struct retention *retention, const struct moment *backup,
                         const struct context *context)
{
    const struct decimal instant = {backup->instant, backup->nanosecond};
    const bool is_newest = !retention->has_previous;
    if (decimal_compare(instant, retention->now) > 0)
        return 1U << KEEP_FUTURE;
    if (!is_newest && moment_compare(backup, &retention->previous) == 0)
        return retention->previous_rules;
    if (is_newest && retention->has_span)
        retention->oldest = start_of_span(retention, backup, context);

    keep_set rules =
        retention->has_span && (is_newest || decimal_compare(instant, retention->oldest) > 0)
            ? 1U << KEEP_WITHIN
            : 0;
    for (enum keep_rule rule = KEEP_LAST; rule < KEEP_WITHIN; rule++) {
        const int64_t period = period_of(backup, rule);
        if (retention->left[rule] == 0 ||
            (rule != KEEP_LAST && !is_newest && period == retention->periods[rule]))
            continue;
        retention->left[rule]--;
        retention->periods[rule] = period;
        rules |= 1U << rule;
    }
    retention->has_previous = true;
    retention->previous = *backup;
    return retention->previous_rules = rules;
}

#include "core/series.h"

#include "core/add.h"

/*
 * Finds the one precision that shows every occurrence. It goes in the step, since an origin that is
 * a date must stay one until its days are added: its midnight may not exist.
 */
static void settle_precision(struct series *series)
{
    struct step *step = &series->step;
    struct point *origin = &series->origin;
    struct decimal month_share = {0, 0};
    (void)decimal_add_product(&month_share, (struct decimal){0, step->months.billionths},
                              SECONDS_PER_DAY);
    origin->digits = digits_to_show(step->seconds.billionths, origin->digits);
    origin->digits = digits_to_show(month_share.billionths, origin->digits);

    origin->is_quarter = origin->is_quarter && step->months.whole % 3 == 0;
    if (!decimal_is_zero(step->seconds) || step->months.billionths != 0)
        step->precision = UNIT_SECOND;
    else if (step->precision == UNIT_YEAR && step->months.whole % 12 != 0)
        step->precision = UNIT_MONTH;
}

bool series_of(const struct value *repeat, const struct point *base, const struct context *context,
               struct series *series, struct problem *problem)
{
    struct duration duration;
    if (!repeat_duration(repeat, context, &duration, problem) ||
        !duration_to_step(&duration, &series->step, problem))
        return false;
    if (duration_last_unit(&duration) == UNIT_CENTURY &&
        (repeat->count == ENDLESS || repeat->count > 1))
        return FAIL(problem, PROBLEM_UNRESOLVED, "the step is zero, so the repeat never advances");

    series->count = repeat->count;
    series->origin = value_has_start(repeat) ? repeat->start
                     : value_has_end(repeat) ? repeat->end
                                             : *base;
    if (repeat->shape == SHAPE_DURATION_END)
        series->step.backward = !series->step.backward;
    if (repeat->shape == SHAPE_START_END && repeat->start.precision == UNIT_WEEK &&
        repeat->end.precision == UNIT_WEEK)
        series->step.precision = UNIT_WEEK;
    settle_precision(series);
    return true;
}

static ALWAYS_INLINE bool multiply(struct decimal one, series_index index, struct decimal *product)
{
    struct decimal billion = {0, 0};
    *product = decimal_of(0);
    return decimal_is_zero(one) ||
           (decimal_add_product(product, one, index.billionths) &&
            (index.whole == 0 || (decimal_add_product(&billion, one, BILLION) &&
                                  decimal_add_product(product, billion, index.whole))));
}

bool series_at(const struct series *series, series_index index, const struct context *context,
               struct point *occurrence, struct problem *problem)
{
    const struct step *one = &series->step;
    struct decimal months, days, seconds;
    if (!multiply(one->months, index, &months) || !multiply(decimal_of(one->days), index, &days) ||
        !multiply(one->seconds, index, &seconds))
        return refuse_range(context->calendar, problem);
    const struct step step = {one->backward, one->precision, months, days.whole, 0, seconds};
    *occurrence = series->origin;
    return point_add(occurrence, &step, context, problem);
}

static bool has_reached(const struct series *series, series_index index, const struct bound *goal,
                        const struct context *context, bool *reached, struct problem *problem)
{
    struct point occurrence;
    *reached = true;
    if (!series_has(series, index))
        return true;
    if (!series_at(series, index, context, &occurrence, problem))
        return problem->kind == PROBLEM_RANGE;
    return bound_admits(goal, &occurrence, context, reached, problem);
}

bool series_seek(const struct series *series, series_index *index, enum direction way,
                 const struct bound *goal, const struct context *context, struct problem *problem)
{
    const struct context lenient = context_lenient(context);
    series_index short_of_goal = index_next(*index, opposite(way));
    series_index stride = index_next(decimal_of(0), way);
    /* Double the stride until it passes the goal, then halve it down to nothing. */
    for (bool passed = false; !decimal_is_zero(stride);) {
        const series_index probe = decimal_add(short_of_goal, stride);
        bool reached;
        if (!has_reached(series, probe, goal, &lenient, &reached, problem))
            return false;
        if (!reached)
            short_of_goal = probe;
        passed = passed || reached;
        stride = passed ? decimal_divide(stride, 2) : decimal_add(stride, stride);
    }
    *index = index_next(short_of_goal, way);
    return true;
}

int64_t common_period(int64_t a, int64_t b)
{
    int64_t multiple;
    if (a == 0 || b == 0 || __builtin_mul_overflow(a / greatest_common_divisor(a, b), b, &multiple))
        return 0;
    return multiple > DECIMAL_LIMIT ? 0 : multiple;
}

/* How many times amount must be taken to make a multiple of size. */
static int64_t times_to_fill(int64_t amount, int64_t size)
{
    return size / greatest_common_divisor(size, amount % size);
}

int64_t series_period(const struct series *series)
{
    const enum calendar calendar = series->origin.calendar;
    const int32_t cycle_months = 12 * calendars[calendar].cycle_years;
    const struct step *step = &series->step;
    if (step->months.billionths != 0)
        return 0;
    const int64_t steps = common_period(times_to_fill(step->months.whole, cycle_months),
                                        times_to_fill(step->seconds.billionths, BILLION));
    struct decimal months = {0, 0};
    struct decimal length = step->seconds;
    struct decimal period = {0, 0};
    if (!decimal_add_product(&months, step->months, steps) ||
        !decimal_add_product(&length, decimal_of(step->days), SECONDS_PER_DAY) ||
        !decimal_add_product(&period, length, steps) ||
        !decimal_add_product(&period, decimal_of(months.whole / cycle_months),
                             seconds_per_cycle(calendar)))
        return 0;
    return period.whole;
}

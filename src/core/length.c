#include "core/length.h"

#include "core/add.h"
#include "core/difference.h"

/* From the base's date on a clock that never changes, so that each day has 24 hours. */
static bool span_from(const struct point *base, const struct duration *duration,
                      const struct context *context, struct value *span, struct problem *problem)
{
    *span = (struct value){VALUE_INTERVAL, SHAPE_START_DURATION,
                           point_of_day(base->calendar, point_day(base)), .duration = *duration};
    return interval_fill(span, context, problem);
}

static bool duration_length(const struct duration *duration, const struct point *base,
                            const struct context *context, struct decimal *seconds,
                            struct problem *problem)
{
    struct value span;
    if (!base || (decimal_is_zero(duration->amounts[UNIT_YEAR]) &&
                  decimal_is_zero(duration->amounts[UNIT_MONTH])))
        return duration_to_seconds(duration, seconds, problem);
    return span_from(base, duration, context, &span, problem) &&
           point_total(span.start, span.end, UNIT_SECOND, context, seconds, problem);
}

bool value_length(const struct value *value, const struct point *base,
                  const struct context *context, struct decimal *seconds, struct problem *problem)
{
    if (value->type == VALUE_DURATION)
        return duration_length(&value->duration, base, context, seconds, problem);
    if (value->type != VALUE_INTERVAL)
        return value_refuse(value,
                            value_kind(value) == KIND_TIME ? "to read it as a duration add -i clock"
                                                           : "expected a duration or an interval",
                            problem);
    struct value span = *value;
    return interval_fill(&span, context, problem) &&
           point_total(span.start, span.end, UNIT_SECOND, context, seconds, problem);
}

/* The unit is in billionths, and divides the cycle, which is in whole numbers. */
static struct decimal round_size(struct decimal size, int64_t unit, int64_t cycle,
                                 enum rounding rounding)
{
    const int64_t over = (size.whole % cycle * BILLION + size.billionths) % unit;
    const bool goes_up =
        rounding == ROUND_UP ? over > 0 : rounding == ROUND_NEAREST && 2 * over >= unit;
    const int64_t change = goes_up ? unit - over : -over;
    return decimal_add(size, (struct decimal){floor_divide(change, BILLION),
                                              (int32_t)floor_modulo(change, BILLION)});
}

static bool count_months(const struct duration *duration, const struct point *base,
                         const struct context *context, struct decimal *months,
                         struct problem *problem)
{
    struct step step;
    struct value span;
    if (!duration_to_step(duration, &step, problem))
        return false;
    *months = step.months;
    if (step.precision <= UNIT_MONTH)
        return true;
    return (base || refuse_months(problem)) && span_from(base, duration, context, &span, problem) &&
           point_total(span.start, span.end, UNIT_MONTH, context, months, problem);
}

bool duration_round(struct duration *duration, struct period period, enum rounding rounding,
                    const struct point *base, const struct context *context,
                    struct problem *problem)
{
    const int64_t week = seconds_from_day(7);
    struct duration rounded = {0};
    struct decimal size;
    if (period.months != 0) {
        if (!count_months(duration, base, context, &size, problem))
            return false;
        size = round_size(decimal_magnitude(size), (int64_t)period.months * BILLION, 12, rounding);
        rounded = period.months == 12 ? duration_of(UNIT_YEAR, size.whole / 12)
                                      : duration_of(UNIT_MONTH, size.whole);
    } else {
        if (!duration_length(duration, base, context, &size, problem))
            return false;
        size = round_size(decimal_magnitude(size),
                          period.nanoseconds + seconds_from_day(period.days) * BILLION, week,
                          rounding);
        bool has_days = period.days != 0;
        for (enum unit unit = UNIT_YEAR; unit <= UNIT_DAY; unit++)
            has_days = has_days || !decimal_is_zero(duration->amounts[unit]);
        rounded.amounts[UNIT_DAY].whole = has_days ? size.whole / SECONDS_PER_DAY : 0;
        size.whole -= rounded.amounts[UNIT_DAY].whole * SECONDS_PER_DAY;
        duration_set_time(&rounded, size, UNIT_HOUR);
    }
    rounded.negative = duration->negative && duration_last_unit(&rounded) != UNIT_CENTURY;
    *duration = rounded;
    return true;
}

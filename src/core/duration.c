#include "core/duration.h"

#include <string.h>

#define FAIL_LENGTH(problem) FAIL(problem, PROBLEM_RANGE, "the duration is out of range")

enum unit duration_last_unit(const struct duration *duration)
{
    enum unit unit = UNIT_SECOND;
    while (unit > UNIT_CENTURY && decimal_is_zero(duration->amounts[unit]))
        unit--;
    return unit;
}

/* Amounts of any sign, gathered into months, days and seconds. */
struct gathered {
    struct decimal months, days, seconds;
};

static bool gather(const struct decimal amounts[UNIT_COUNT], struct gathered *all,
                   struct problem *problem)
{
    *all = (struct gathered){amounts[UNIT_MONTH], amounts[UNIT_DAY], amounts[UNIT_SECOND]};
    return (decimal_add_product(&all->months, amounts[UNIT_YEAR], 12) &&
            decimal_add_product(&all->days, amounts[UNIT_WEEK], 7) &&
            decimal_add_product(&all->seconds, amounts[UNIT_HOUR], SECONDS_PER_HOUR) &&
            decimal_add_product(&all->seconds, amounts[UNIT_MINUTE], SECONDS_PER_MINUTE)) ||
           FAIL_LENGTH(problem);
}

/* Turns a number of days, or a fraction of one, into seconds. */
static bool break_days(struct gathered *all, struct decimal days, struct problem *problem)
{
    all->days = decimal_subtract(all->days, days);
    return decimal_add_product(&all->seconds, days, SECONDS_PER_DAY) || FAIL_LENGTH(problem);
}

static bool break_day_fraction(struct gathered *all, struct problem *problem)
{
    return break_days(all, (struct decimal){0, all->days.billionths}, problem);
}

bool duration_to_step(const struct duration *duration, struct step *step, struct problem *problem)
{
    struct gathered all;
    if (!gather(duration->amounts, &all, problem) || !break_day_fraction(&all, problem))
        return false;
    *step = (struct step){
        .backward = duration->negative,
        .precision = duration_last_unit(duration),
        .months = all.months,
        .days = all.days.whole,
        .seconds = all.seconds,
    };
    return true;
}

void duration_set_time(struct duration *duration, struct decimal seconds, enum unit largest)
{
    for (enum unit unit = UNIT_HOUR; unit < UNIT_SECOND; unit++) {
        const int64_t whole = unit < largest ? 0 : seconds.whole / unit_seconds(unit);
        duration->amounts[unit] = decimal_of(whole);
        seconds.whole -= whole * unit_seconds(unit);
    }
    duration->amounts[UNIT_SECOND] = seconds;
    duration->digits = digits_to_show(seconds.billionths, duration->digits);
}

bool duration_to_seconds(const struct duration *duration, struct decimal *seconds,
                         struct problem *problem)
{
    struct gathered all;
    if (!gather(duration->amounts, &all, problem))
        return false;
    if (!decimal_is_zero(all.months))
        return refuse_months(problem);
    if (!break_days(&all, all.days, problem))
        return false;
    *seconds = decimal_negate_if(all.seconds, duration->negative);
    return true;
}

bool duration_carry(struct duration *duration, enum unit largest, struct problem *problem)
{
    struct gathered all;
    if (!gather(duration->amounts, &all, problem) || !break_days(&all, all.days, problem))
        return false;
    const bool has_both = all.months.billionths != 0 && !decimal_is_zero(all.seconds);
    if (largest > UNIT_MONTH ? !decimal_is_zero(all.months)
                             : has_both || all.seconds.whole >= seconds_from_day(28))
        return refuse_months(problem);
    const int64_t years = largest == UNIT_YEAR ? all.months.whole / 12 : 0;
    const int64_t days = largest <= UNIT_DAY ? all.seconds.whole / SECONDS_PER_DAY : 0;
    memset(duration->amounts, 0, sizeof duration->amounts);
    duration->amounts[UNIT_YEAR].whole = years;
    duration->amounts[UNIT_MONTH] = decimal_subtract(all.months, decimal_of(12 * years));
    duration->amounts[UNIT_DAY].whole = days;
    duration_set_time(duration, decimal_subtract(all.seconds, decimal_of(days * SECONDS_PER_DAY)),
                      largest);
    return true;
}

/* Days cannot be turned into months, so cutting to months may drop under 31 of them and no more. */
static bool cut_to_months(struct duration *duration, enum unit unit, struct problem *problem)
{
    struct gathered all;
    if (!gather(duration->amounts, &all, problem) || !break_days(&all, all.days, problem))
        return false;
    if (all.seconds.whole >= seconds_from_day(31))
        return FAIL(problem, PROBLEM_UNRESOLVED,
                    "so many days cannot be cut to whole %ss; use diff --largest=%s",
                    unit_name(unit), unit_name(unit));
    const int64_t years =
        unit == UNIT_YEAR ? all.months.whole / 12 : duration->amounts[UNIT_YEAR].whole;
    memset(duration->amounts, 0, sizeof duration->amounts);
    duration->amounts[UNIT_YEAR].whole = years;
    duration->amounts[UNIT_MONTH].whole = unit == UNIT_YEAR ? 0 : all.months.whole - 12 * years;
    return true;
}

bool duration_cut(struct duration *duration, enum unit unit, uint8_t digits,
                  struct problem *problem)
{
    duration->digits = digits;
    if (unit <= UNIT_MONTH)
        return cut_to_months(duration, unit, problem);

    struct decimal seconds = {0, 0};
    for (enum unit finer = unit; finer <= UNIT_SECOND; finer++) {
        if (!decimal_add_product(&seconds, duration->amounts[finer], unit_seconds(finer)))
            return FAIL_LENGTH(problem);
        duration->amounts[finer] = decimal_of(0);
    }
    duration->amounts[unit] = (struct decimal){seconds.whole / unit_seconds(unit),
                                               cut_to_digits(seconds.billionths, digits)};
    return true;
}

bool duration_sum_add(struct duration_sum *sum, const struct duration *duration,
                      struct problem *problem)
{
    struct duration_sum next = *sum;
    for (enum unit unit = UNIT_YEAR; unit <= UNIT_SECOND; unit++)
        if (!decimal_add_product(&next.amounts[unit], duration->amounts[unit],
                                 duration->negative ? -1 : 1))
            return FAIL_LENGTH(problem);
    if (duration->digits > next.digits)
        next.digits = duration->digits;
    *sum = next;
    return true;
}

/* Leaves days whole and of the same sign as seconds, borrowing 24 hours for a day if need be. */
static bool balance_days(struct gathered *all, struct problem *problem)
{
    const struct decimal fraction = {0, decimal_magnitude(all->days).billionths};
    if (!break_days(all, decimal_negate_if(fraction, all->days.whole < 0), problem))
        return false;
    const int sign = decimal_sign(all->days);
    if (sign == 0 || decimal_sign(all->seconds) != -sign)
        return true;
    const struct decimal owed = decimal_magnitude(all->seconds);
    const int64_t needed = (owed.whole + (owed.billionths > 0) - 1) / SECONDS_PER_DAY + 1;
    const int64_t held = sign * all->days.whole;
    return break_days(all, decimal_of(sign * (needed < held ? needed : held)), problem);
}

bool duration_sum_total(const struct duration_sum *sum, struct duration *total,
                        struct problem *problem)
{
    struct gathered all;
    if (!gather(sum->amounts, &all, problem) || !balance_days(&all, problem))
        return false;
    const int month_sign = decimal_sign(all.months);
    const int rest_sign = decimal_sign(all.days.whole != 0 ? all.days : all.seconds);
    if (month_sign * rest_sign < 0 || (all.months.billionths != 0 && rest_sign != 0))
        return FAIL(problem, PROBLEM_UNRESOLVED,
                    "months vary in length, so this total is not one duration; "
                    "add the durations to a date instead");

    *total = (struct duration){.negative = month_sign + rest_sign < 0, .digits = sum->digits};
    const struct decimal months = decimal_magnitude(all.months);
    const struct decimal written_years = decimal_negate_if(sum->amounts[UNIT_YEAR], month_sign < 0);
    int64_t years =
        written_years.whole < months.whole / 12 ? written_years.whole : months.whole / 12;
    years = years < 0 ? 0 : years;
    total->amounts[UNIT_YEAR] = decimal_of(years);
    total->amounts[UNIT_MONTH] = decimal_subtract(months, decimal_of(12 * years));

    /* Weeks cannot stand beside other units. */
    const int64_t days = decimal_magnitude(all.days).whole;
    if (month_sign == 0 && decimal_is_zero(all.seconds) && days % 7 == 0 &&
        decimal_is_zero(sum->amounts[UNIT_DAY]))
        total->amounts[UNIT_WEEK] = decimal_of(days / 7);
    else
        total->amounts[UNIT_DAY] = decimal_of(days);
    duration_set_time(total, decimal_magnitude(all.seconds), UNIT_HOUR);
    return true;
}

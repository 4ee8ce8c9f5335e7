#include "core/add.h"

bool day_add_months(enum calendar calendar, day_number *day, int64_t months,
                    enum overflow_choice overflow, struct problem *problem)
{
    const struct ymd from = day_to_ymd(calendar, *day);
    /* A year of slack lets a caller measure the month that follows the last one. */
    const int64_t reached = (int64_t)12 * from.year + from.month - 1 + months;
    if (reached < (int64_t)-12 * (YEAR_MAX + 1) || reached >= (int64_t)12 * (YEAR_MAX + 2))
        return refuse_range(calendar, problem);

    const struct ymd to = ymd_add_months(from, (int32_t)months);
    const int32_t last = days_in_month(calendar, to.year, to.month);
    if (overflow == OVERFLOW_REJECT && to.day > last)
        return FAIL(problem, PROBLEM_UNRESOLVED,
                    "%s %d has %d days; choose with --overflow=clamp or --overflow=roll",
                    month_name(to.month), to.year, last);
    *day = day_from_ymd(calendar, to.year, to.month,
                        overflow == OVERFLOW_CLAMP && to.day > last ? last : to.day);
    return true;
}

/* The step's fraction of a month in seconds: its share of the month after the whole ones. */
static bool month_share(enum calendar calendar, day_number from, const struct step *step,
                        struct decimal *share, struct problem *problem)
{
    const int64_t sign = step->backward ? -1 : 1;
    day_number near = from;
    day_number far = from;
    *share = decimal_of(0);
    return day_add_months(calendar, &near, sign * step->months.whole, OVERFLOW_CLAMP, problem) &&
           day_add_months(calendar, &far, sign * (step->months.whole + 1), OVERFLOW_CLAMP,
                          problem) &&
           decimal_add_product(share, (struct decimal){0, step->months.billionths},
                               sign * seconds_from_day(far - near));
}

/* Moves the date, and adds to *seconds what a fraction of a month leaves over. */
NEVER_INLINE static bool add_to_date(struct point *point, const struct step *step,
                                     struct decimal *seconds, const struct context *context,
                                     struct problem *problem)
{
    const int64_t sign = step->backward ? -1 : 1;
    const day_number from = point_day(point);
    day_number day = from;
    int64_t days = step->days;
    if (step->months.billionths != 0) {
        struct decimal share;
        if (!month_share(point->calendar, from, step, &share, problem))
            return false;
        days += share.whole / SECONDS_PER_DAY;
        share.whole %= SECONDS_PER_DAY;
        *seconds = decimal_add(*seconds, share);
    }
    if (step->months.whole != 0 && !day_add_months(point->calendar, &day, sign * step->months.whole,
                                                   context->overflow, problem))
        return false;
    days = day + sign * days;
    if (!day_in_range(point->calendar, days))
        return refuse_range(point->calendar, problem);
    day = (day_number)days;
    if (step->workdays != 0 && !workdays_add(&context->workdays, &day, sign * step->workdays))
        return refuse_range(point->calendar, problem);
    if (step->workdays != 0)
        workdays_check_cover(&context->workdays, day, context->notes);
    if (day == from)
        return true;

    point->wall += seconds_from_day(day - from);
    point->leap_second = point->fold = false;
    return !point->zone || point->zone->interval_count == 1 || point_is_date(point) ||
           point_find_offset(point, context->dst, problem);
}

struct decimal point_elapsed(const struct point *point, const struct context *context)
{
    struct decimal seconds = point_seconds(point);
    if (context->counts_leap_seconds)
        seconds.whole = leap_to_tai(context->leap_table(), seconds.whole) + point->leap_second;
    return seconds;
}

static bool add_elapsed(struct point *point, struct decimal seconds, const struct context *context,
                        struct problem *problem)
{
    const bool floating = point_is_floating(point);
    if (point_is_date(point))
        point_give_time(point);
    if (context->counts_leap_seconds && !point_resolve(point, context, problem))
        return false;

    struct decimal instant = decimal_add(point_elapsed(point, context), seconds);
    if (instant.whole < seconds_from_day(calendars[point->calendar].first_day - 1) ||
        instant.whole > seconds_from_day(calendars[point->calendar].last_day + 3))
        return refuse_range(point->calendar, problem);
    if (context->counts_leap_seconds)
        instant.whole = leap_from_tai(context->leap_table(), instant.whole, &point->leap_second);
    point_set_instant(point, instant.whole);
    point->nanosecond = instant.billionths;
    if (floating) {
        point->zone = NULL;
        point->offset = 0;
        point->offset_kind = OFFSET_NONE;
    }
    return true;
}

void point_refine(struct point *point, enum unit at_least)
{
    if (at_least > UNIT_DAY)
        point_give_time(point);
    point->precision = unit_finer(point->precision, at_least);
    point->digits = digits_to_show(point->nanosecond, point->digits);
    if (point->digits > 0)
        point->precision = UNIT_SECOND;

    if (point_is_date(point)) {
        const day_number day = point_day(point);
        while (day_period_start(point->calendar, day, point->precision) != day)
            point->precision = point->precision == UNIT_MONTH ? UNIT_DAY : point->precision + 1;
        point->is_quarter = point->is_quarter && point->precision == UNIT_MONTH &&
                            day_to_ymd(point->calendar, day).month % 3 == 1;
    } else {
        while (point->precision < UNIT_SECOND && point->wall % unit_seconds(point->precision) != 0)
            point->precision++;
    }
}

bool point_add(struct point *point, const struct step *step, const struct context *context,
               struct problem *problem)
{
    struct decimal seconds = step->seconds;
    point->end_of_day = false;
    point->doubts &= (doubt_set)~DOUBT_PERIOD_END;
    point->leap_second = point->leap_second && context->counts_leap_seconds;
    if ((!decimal_is_zero(step->months) || step->days != 0 || step->workdays != 0) &&
        !add_to_date(point, step, &seconds, context, problem))
        return false;
    if (!decimal_is_zero(seconds) &&
        !add_elapsed(point, decimal_negate_if(seconds, step->backward), context, problem))
        return false;
    if (!seconds_in_range(point->calendar, point->wall))
        return refuse_range(point->calendar, problem);
    /* A zero step has no unit, and so asks for no precision. */
    if (point->precision != UNIT_SECOND || point->nanosecond != 0)
        point_refine(point, step->precision == UNIT_CENTURY ? point->precision : step->precision);
    return true;
}

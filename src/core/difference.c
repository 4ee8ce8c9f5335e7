#include "core/difference.h"

#include "core/add.h"

#include <stdlib.h>

bool points_align(struct point *start, struct point *end, const struct context *context,
                  struct problem *problem)
{
    if (point_is_floating(start) && (!point_is_floating(end) || context->counts_leap_seconds)) {
        start->zone = local_zone(context, problem);
        if (!start->zone || (!point_is_date(start) && !point_resolve(start, context, problem)))
            return false;
    }
    if (point_is_floating(start) && point_is_floating(end))
        return true;

    const bool both_dates = point_is_date(start) && point_is_date(end);
    if (!both_dates && !point_resolve(end, context, problem))
        return false;
    const int64_t instant = point_seconds(end).whole;
    end->zone = start->zone;
    end->offset = start->offset;
    end->offset_kind = start->offset_kind;
    if (!both_dates)
        point_set_instant(end, instant);
    return true;
}

/* Where the point lands after some days on the wall clock, as elapsed time. */
static struct decimal days_later(struct point point, int32_t days, const struct context *context)
{
    point.wall += seconds_from_day(days);
    point.leap_second = point.leap_second && days == 0;
    if (point_is_date(&point)) {
        point_give_time(&point);
    } else if (point.zone && days != 0) {
        struct problem never;
        (void)point_find_offset(&point, context_lenient(context).dst, &never);
    }
    return point_elapsed(&point, context);
}

/* The signed whole days that fit between two aligned points. */
static int32_t whole_days(const struct point *start, const struct point *end,
                          const struct context *context)
{
    int32_t days = point_day(end) - point_day(start);
    if (point_is_date(start) && point_is_date(end))
        return days;
    const struct decimal goal = days_later(*end, 0, context);
    const int sign = decimal_compare(goal, days_later(*start, 0, context));
    if (sign * days <= 0)
        return 0;

    struct point same_day = *start;
    same_day.wall += seconds_from_day(days);
    same_day.leap_second = false;
    if (point_compare_walls(&same_day, end) == sign)
        days -= sign;
    while (days != 0 && decimal_compare(days_later(*start, days, context), goal) == sign)
        days -= sign;
    return days;
}

/* A month counts once the same day of the month is reached, even where clamping would reach it. */
static int32_t whole_months(enum calendar calendar, day_number start, day_number end)
{
    const struct ymd from = day_to_ymd(calendar, start);
    const struct ymd to = day_to_ymd(calendar, end);
    const int32_t months = 12 * (to.year - from.year) + to.month - from.month;
    return months - (months > 0 && to.day < from.day) + (months < 0 && to.day > from.day);
}

/* Whether every day between two points has 24 hours, so that one subtraction measures them. */
static bool have_even_days(const struct point *start, const struct point *end,
                           const struct context *context)
{
    if (point_is_date(start) || point_is_date(end) || context->counts_leap_seconds ||
        start->leap_second || end->leap_second)
        return false;
    return point_is_floating(start) ? point_is_floating(end)
                                    : (!start->zone || start->zone->interval_count == 1) &&
                                          end->offset_kind != OFFSET_NONE;
}

bool point_difference(struct point start, struct point end, enum unit largest, bool skip_months,
                      const struct context *context, struct duration *duration,
                      struct problem *problem)
{
    if (largest >= UNIT_DAY && have_even_days(&start, &end, context)) {
        const struct decimal signed_length =
            decimal_subtract(point_seconds(&end), point_seconds(&start));
        struct decimal length = decimal_magnitude(signed_length);
        *duration = (struct duration){.negative = signed_length.whole < 0};
        if (largest == UNIT_DAY) {
            duration->amounts[UNIT_DAY].whole = length.whole / SECONDS_PER_DAY;
            length.whole %= SECONDS_PER_DAY;
        }
        duration_set_time(duration, length, largest);
        return true;
    }
    if (!points_align(&start, &end, context, problem))
        return false;
    start.leap_second = start.leap_second && context->counts_leap_seconds;
    end.leap_second = end.leap_second && context->counts_leap_seconds;

    const int32_t days = largest <= UNIT_DAY ? whole_days(&start, &end, context) : 0;
    const struct decimal seconds =
        decimal_subtract(days_later(end, 0, context), days_later(start, days, context));
    day_number day = point_day(&start);
    const day_number last_day = day + days;
    int32_t months = largest <= UNIT_MONTH ? whole_months(context->calendar, day, last_day) : 0;
    if (skip_months)
        months -= months % 12;
    if (!day_add_months(context->calendar, &day, months, OVERFLOW_CLAMP, problem))
        return false;

    const int32_t years = largest <= UNIT_YEAR ? months / 12 : 0;
    *duration = (struct duration){.negative = days < 0 || seconds.whole < 0};
    duration->amounts[UNIT_YEAR] = decimal_of(abs(years));
    duration->amounts[UNIT_MONTH] = decimal_of(abs(months - 12 * years));
    duration->amounts[UNIT_DAY] = decimal_of(abs(last_day - day));
    duration_set_time(duration, decimal_magnitude(seconds), largest);
    return true;
}

/* Where the start lands after some months, as elapsed time. */
static bool months_later(const struct point *start, int64_t months, const struct context *context,
                         struct decimal *reached, struct problem *problem)
{
    day_number day = point_day(start);
    if (!day_add_months(context->calendar, &day, months, OVERFLOW_CLAMP, problem))
        return false;
    *reached = days_later(*start, day - point_day(start), context);
    return true;
}

/* The whole months or years, and then the rest as a share of the next. */
static bool total_in_months(const struct point *start, const struct point *end, int32_t size,
                            const struct context *context, struct decimal *total,
                            struct problem *problem)
{
    const struct decimal goal = days_later(*end, 0, context);
    const int sign = decimal_compare(goal, days_later(*start, 0, context)) < 0 ? -1 : 1;
    int64_t whole = whole_months(context->calendar, point_day(start),
                                 point_day(start) + whole_days(start, end, context)) /
                    size;
    for (;; whole += sign) {
        struct decimal reached, next;
        if (!months_later(start, whole * size, context, &reached, problem) ||
            !months_later(start, (whole + sign) * size, context, &next, problem))
            return false;
        if (decimal_compare(next, goal) != sign)
            continue;
        *total = decimal_add(decimal_of(whole),
                             decimal_divide(decimal_subtract(goal, reached),
                                            (int32_t)(sign * (next.whole - reached.whole))));
        return true;
    }
}

bool point_total(struct point start, struct point end, enum unit unit,
                 const struct context *context, struct decimal *total, struct problem *problem)
{
    if (unit > UNIT_DAY && have_even_days(&start, &end, context)) {
        *total = decimal_divide(decimal_subtract(point_seconds(&end), point_seconds(&start)),
                                unit_seconds(unit));
        return true;
    }
    if (!points_align(&start, &end, context, problem))
        return false;
    if (unit <= UNIT_MONTH)
        return total_in_months(&start, &end, unit == UNIT_MONTH ? 1 : 12, context, total, problem);
    const struct decimal goal = days_later(end, 0, context);
    if (unit > UNIT_DAY) {
        *total = decimal_divide(decimal_subtract(goal, days_later(start, 0, context)),
                                unit_seconds(unit));
        return true;
    }

    const int32_t size = unit == UNIT_WEEK ? 7 : 1;
    const int32_t whole = whole_days(&start, &end, context) / size;
    const struct decimal reached = days_later(start, whole * size, context);
    const struct decimal rest = decimal_subtract(goal, reached);
    const int sign = decimal_sign(rest);
    /* The rest is a share of the next day or week; a zone may skip a day whole. */
    int64_t length = sign == 0;
    for (int32_t next = whole + sign; length <= 0; next += sign)
        length = sign * (days_later(start, next * size, context).whole - reached.whole);
    *total = decimal_add(decimal_of(whole), decimal_divide(rest, (int32_t)length));
    return true;
}

bool point_business_difference(struct point start, struct point end, const struct context *context,
                               struct duration *duration, struct problem *problem)
{
    /* Only dates count here, and a date is never moved. */
    if (!point_is_date(&end) && !points_align(&start, &end, context, problem))
        return false;
    const bool backward = point_day(&end) < point_day(&start);
    const int32_t days = workdays_between(&context->workdays, point_day(&start) + backward,
                                          point_day(&end) + backward);
    workdays_check_cover(&context->workdays, point_day(backward ? &start : &end) - !backward,
                         context->notes);
    *duration = duration_of(UNIT_DAY, days);
    return true;
}

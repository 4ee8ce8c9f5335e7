#include "write/lengths.h"

#include "core/add.h"
#include "core/difference.h"
#include "write/iso.h"
#include "write/put.h"

/* With nothing to measure from, months and years are a total only of each other. */
static bool total_of_months(const struct duration *duration, enum unit unit, struct decimal *total,
                            struct problem *problem)
{
    struct step step;
    if (!duration_to_step(duration, &step, problem))
        return false;
    *total =
        decimal_negate_if(decimal_divide(step.months, unit == UNIT_YEAR ? 12 : 1), step.backward);
    return duration_last_unit(duration) <= UNIT_MONTH || refuse_months(problem);
}

static bool find_total(const struct value *length, const struct style *style, struct decimal *total,
                       struct problem *problem)
{
    const enum unit unit = style->form->unit;
    if (length->shape != SHAPE_DURATION)
        return point_total(length->start, length->end, unit, style->context, total, problem);
    if (style->base) {
        struct point end = *style->base;
        struct step step;
        return duration_to_step(&length->duration, &step, problem) &&
               point_add(&end, &step, style->context, problem) &&
               point_total(*style->base, end, unit, style->context, total, problem);
    }
    if (unit <= UNIT_MONTH)
        return total_of_months(&length->duration, unit, total, problem);
    if (!duration_to_seconds(&length->duration, total, problem))
        return false;
    *total = decimal_divide(*total, unit_seconds(unit));
    return true;
}

char *write_total(char *out, const struct value *length, const struct style *style,
                  struct problem *problem)
{
    struct decimal total;
    if (!find_total(length, style, &total, problem))
        return NULL;
    if (style->has_precision && (style->precision <= style->form->unit || style->digits > 0)) {
        struct decimal size = decimal_magnitude(total);
        size.billionths = cut_to_digits(size.billionths, style->digits);
        total = decimal_negate_if(size, total.whole < 0);
    }
    return put_decimal(out, total, style->digits);
}

char *write_clock(char *out, const struct value *length, const struct style *style,
                  struct problem *problem)
{
    struct decimal total;
    if (!find_total(length, style, &total, problem))
        return NULL;
    struct decimal size = decimal_magnitude(total);
    const enum unit last = style->has_precision ? style->precision : UNIT_SECOND;
    const uint8_t digits = style->has_precision
                               ? style->digits
                               : digits_to_show(size.billionths, length->duration.digits);
    size.whole -= size.whole % unit_seconds(last < UNIT_DAY ? UNIT_DAY : last);
    size.billionths = cut_to_digits(size.billionths, digits);
    const struct hms time = seconds_to_hms((int32_t)(size.whole % SECONDS_PER_HOUR));
    out = put_char_if(out, '-', total.whole < 0 && !decimal_is_zero(size));
    out = put_two_digits(put_char(put_digits(out, size.whole / SECONDS_PER_HOUR, 2), ':'),
                         time.minute);
    if (last < UNIT_SECOND)
        return out;
    return put_fraction(put_two_digits(put_char(out, ':'), time.second), size.billionths, digits);
}

char *write_short(char *out, const struct value *length, const struct style *style,
                  struct problem *problem)
{
    static const char *const letters[UNIT_COUNT] = {"", "y", "mo", "w", "d", "h", "m", "s"};
    struct duration duration = length->duration;
    struct duration time = {0};
    struct decimal seconds;
    for (enum unit unit = UNIT_HOUR; unit <= UNIT_SECOND; unit++)
        time.amounts[unit] = duration.amounts[unit];
    if (!duration_to_seconds(&time, &seconds, problem))
        return NULL;
    duration_set_time(&duration, seconds, UNIT_HOUR);
    if (duration_last_unit(&duration) == UNIT_CENTURY)
        return put_string(out, "0s");
    out = put_char_if(out, '-', duration.negative);
    for (enum unit unit = UNIT_YEAR; unit <= UNIT_SECOND; unit++)
        if (!decimal_is_zero(duration.amounts[unit]))
            out = put_string(
                put_decimal(out, duration.amounts[unit], unit == UNIT_SECOND ? style->digits : 0),
                letters[unit]);
    return out;
}

static char *put_amount(char *out, struct decimal amount, enum unit unit)
{
    out = put_string(put_char(put_decimal(out, amount, 0), ' '), unit_name(unit));
    return put_char_if(out, 's', decimal_compare(amount, decimal_of(1)) != 0);
}

char *write_human(char *out, const struct value *length, const struct style *style,
                  struct problem *problem)
{
    (void)style;
    (void)problem;
    const struct duration *duration = &length->duration;
    const enum unit last = duration_last_unit(duration);
    if (last == UNIT_CENTURY)
        return put_string(out, "0 seconds");
    out = put_char_if(out, '-', duration->negative);
    for (enum unit unit = UNIT_YEAR; unit <= last; unit++)
        if (!decimal_is_zero(duration->amounts[unit]))
            out = put_char_if(put_amount(out, duration->amounts[unit], unit), ' ', unit < last);
    return out;
}

char *write_alternative(char *out, const struct value *length, const struct style *style,
                        struct problem *problem)
{
    return put_alternative_duration(out, &length->duration, style->basic, problem);
}

char *write_relative(char *out, const struct point *point, const struct style *style,
                     struct problem *problem)
{
    const struct zone *zone = point->zone ? point->zone : local_zone(style->context, problem);
    struct point now;
    struct duration away;
    if (!zone || !point_of_instant(point->calendar, *style->now, 0, &now, problem) ||
        !point_move(&now, zone, style->context, problem))
        return NULL;
    now.nanosecond = cut_to_digits(now.nanosecond, point->digits);
    /* A date lies whole days from today. */
    if (point_is_date(point))
        now = point_of_day(point->calendar, point_day(&now));
    if (!point_difference(now, *point, UNIT_YEAR, false, style->context, &away, problem))
        return NULL;
    for (enum unit unit = UNIT_YEAR; unit <= UNIT_SECOND; unit++) {
        const struct decimal amount = decimal_of(away.amounts[unit].whole);
        if (amount.whole != 0)
            return put_string(put_amount(put_string(out, away.negative ? "" : "in "), amount, unit),
                              away.negative ? " ago" : "");
    }
    return put_string(out, point_is_date(point) ? "today" : "now");
}

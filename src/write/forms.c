#include "write/forms.h"

#include "core/add.h"
#include "core/difference.h"
#include "write/common.h"
#include "write/iso.h"
#include "write/put.h"
#include "write/render.h"

char *write_iso(char *out, const struct point *point, enum notation notation,
                const struct style *style)
{
    char *end = notation == NOTATION_CALENDAR && !style->basic &&
                        (!style->has_precision || point->precision == UNIT_SECOND)
                    ? put_common_point(out, point)
                    : NULL;
    return end ? end
               : put_iso_point(out, point,
                               (struct iso_style){notation, style->basic, style->has_precision});
}

static char *write_notation(char *out, const struct point *point, const struct style *style,
                            struct problem *problem)
{
    (void)problem;
    return write_iso(out, point, style->form->notation, style);
}

static char *write_by_pattern(char *out, const struct point *point, const struct style *style,
                              struct problem *problem)
{
    return render_pattern(out, style->pattern, point, style->context, problem);
}

/* Makes a date-time that the Internet formats can show: whole minutes of offset, four of year. */
static bool fit_internet(struct point *point, bool in_utc, const struct style *style,
                         struct problem *problem)
{
    if (!point_pin(point, style->context, problem))
        return false;
    if ((in_utc || point->offset % SECONDS_PER_MINUTE != 0) &&
        !point_move(point, &zone_utc, style->context, problem))
        return false;
    point->time_only = point->end_of_day = point->shows_zone = false;
    const int32_t year = day_to_ymd(point_day(point)).year;
    return (year >= 0 && year <= 9999) ||
           FAIL(problem, PROBLEM_RANGE, "out of range for %s, whose years run from 0000 to 9999",
                style->form->name);
}

static char *write_rfc3339(char *out, const struct point *point, const struct style *style,
                           struct problem *problem)
{
    struct point fitted = *point;
    if (!fit_internet(&fitted, false, style, problem))
        return NULL;
    return write_iso(out, &fitted, NOTATION_CALENDAR, &(struct style){0});
}

static char *write_rfc9557(char *out, const struct point *point, const struct style *style,
                           struct problem *problem)
{
    struct point pinned = *point;
    if (!point_pin(&pinned, style->context, problem) ||
        !(out = write_rfc3339(out, &pinned, style, problem)))
        return NULL;
    /* RFC 9557 forbids making a suffix out of a mere offset. */
    const char *name = pinned.zone ? pinned.zone->name : NULL;
    if (!name || (is_sign(name[0]) && !pinned.shows_zone))
        return out;
    return put_char(put_string(put_char(out, '['), name), ']');
}

static char *put_mail_date(char *out, const struct point *point)
{
    const struct ymd date = day_to_ymd(point_day(point));
    const struct hms time = seconds_to_hms(seconds_into_day(point->wall));
    out = put_text(out, (struct text){weekday_name(day_to_weekday(point_day(point))), 3});
    out = put_char(put_two_digits(put_string(out, ", "), date.day), ' ');
    out = put_char(put_text(out, (struct text){month_name(date.month), 3}), ' ');
    out = put_char(put_four_digits(out, date.year), ' ');
    out = put_char(put_two_digits(out, time.hour), ':');
    out = put_char(put_two_digits(out, time.minute), ':');
    return put_char(put_two_digits(out, time.second + point->leap_second), ' ');
}

static char *write_rfc2822(char *out, const struct point *point, const struct style *style,
                           struct problem *problem)
{
    struct point fitted = *point;
    if (!fit_internet(&fitted, false, style, problem))
        return NULL;
    return put_offset(put_mail_date(out, &fitted), fitted.offset, true);
}

static char *write_http(char *out, const struct point *point, const struct style *style,
                        struct problem *problem)
{
    struct point fitted = *point;
    if (!fit_internet(&fitted, true, style, problem))
        return NULL;
    return put_string(put_mail_date(out, &fitted), "GMT");
}

static bool find_instant(const struct point *point, const struct style *style,
                         struct decimal *instant, struct problem *problem)
{
    struct point pinned = *point;
    if (!point_pin(&pinned, style->context, problem))
        return false;
    *instant = point_seconds(&pinned);
    return true;
}

/* Nanoseconds outgrow 64 bits, so this moves the decimal mark in the text instead. */
static char *write_epoch(char *out, const struct point *point, const struct style *style,
                         struct problem *problem)
{
    const uint8_t scale = style->form->digits;
    const uint8_t decimals = style->digits > scale ? style->digits - scale : 0;
    struct decimal instant;
    if (!find_instant(point, style, &instant, problem))
        return NULL;
    instant.billionths = cut_to_digits(instant.billionths, scale + decimals);

    const struct decimal size = decimal_magnitude(instant);
    const int32_t unit = power_of_ten(DECIMAL_DIGITS - scale);
    out = put_char_if(out, '-', instant.whole < 0);
    if (size.whole != 0)
        out = put_digits(out, size.whole, 1);
    if (size.whole == 0 || scale > 0)
        out = put_digits(out, size.billionths / unit, size.whole != 0 ? scale : 1);
    return put_fraction(out, size.billionths % unit * power_of_ten(scale), decimals);
}

static char *write_days_since(char *out, int64_t origin, const struct point *point,
                              const struct style *style, struct problem *problem)
{
    struct decimal instant;
    if (!find_instant(point, style, &instant, problem))
        return NULL;
    instant.whole -= origin;
    return put_decimal(out, decimal_divide(instant, SECONDS_PER_DAY), 0);
}

static char *write_jd(char *out, const struct point *point, const struct style *style,
                      struct problem *problem)
{
    return write_days_since(out, JULIAN_DAY_ORIGIN, point, style, problem);
}

static char *write_mjd(char *out, const struct point *point, const struct style *style,
                       struct problem *problem)
{
    return write_days_since(out, MODIFIED_JULIAN_DAY_ORIGIN, point, style, problem);
}

static char *write_tai(char *out, const struct point *point, const struct style *style,
                       struct problem *problem)
{
    const struct leap_table *table = style->context->leap_table();
    struct decimal instant;
    struct point tai;
    if (!find_instant(point, style, &instant, problem))
        return NULL;
    if (instant.whole < table->entries[0].start) {
        problem_set(problem, PROBLEM_RANGE,
                    "before 1972, TAI and UTC were not a whole number of seconds apart");
        return NULL;
    }
    instant.whole = leap_to_tai(table, instant.whole) + point->leap_second;
    if (!point_of_instant(instant, point->digits, &tai, problem))
        return NULL;
    tai.offset_kind = OFFSET_NONE;
    return write_iso(out, &tai, NOTATION_CALENDAR, style);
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
    if (!duration_to_seconds(&length->duration, total, problem))
        return false;
    *total = decimal_divide(*total, unit_seconds(unit));
    return true;
}

static char *write_total(char *out, const struct value *length, const struct style *style,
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

static char *write_human(char *out, const struct value *length, const struct style *style,
                         struct problem *problem)
{
    (void)style;
    (void)problem;
    const struct duration *duration = &length->duration;
    const enum unit last = duration_last_unit(duration);
    if (last == UNIT_CENTURY)
        return put_string(out, "0 seconds");
    out = put_char_if(out, '-', duration->negative);
    for (enum unit unit = UNIT_YEAR; unit <= last; unit++) {
        const struct decimal amount = duration->amounts[unit];
        if (decimal_is_zero(amount))
            continue;
        out = put_string(put_char(put_decimal(out, amount, 0), ' '), unit_name(unit));
        out = put_char_if(out, 's', decimal_compare(amount, decimal_of(1)) != 0);
        out = put_char_if(out, ' ', unit < last);
    }
    return out;
}

static char *write_alternative(char *out, const struct value *length, const struct style *style,
                               struct problem *problem)
{
    return put_alternative_duration(out, &length->duration, style->basic, problem);
}

const struct form forms[] = {
    {"calendar", .write_point = write_notation, .notation = NOTATION_CALENDAR},
    {"week", .write_point = write_notation, .notation = NOTATION_WEEK},
    {"ordinal", .write_point = write_notation, .notation = NOTATION_ORDINAL},
    {"rfc3339", .write_point = write_rfc3339},
    {"rfc9557", .write_point = write_rfc9557},
    {"rfc2822", .write_point = write_rfc2822},
    {"http", .write_point = write_http},
    {"epoch", .write_point = write_epoch},
    {"epoch-ms", .write_point = write_epoch, .digits = 3},
    {"epoch-us", .write_point = write_epoch, .digits = 6},
    {"epoch-ns", .write_point = write_epoch, .digits = 9},
    {"jd", .write_point = write_jd},
    {"mjd", .write_point = write_mjd},
    {"tai", .write_point = write_tai},
    {"seconds", .write_length = write_total, .unit = UNIT_SECOND},
    {"minutes", .write_length = write_total, .unit = UNIT_MINUTE},
    {"hours", .write_length = write_total, .unit = UNIT_HOUR},
    {"days", .write_length = write_total, .unit = UNIT_DAY},
    {"weeks", .write_length = write_total, .unit = UNIT_WEEK},
    {"human", .write_length = write_human},
    {"alternative", .write_length = write_alternative},
    {"start-end", .shape = SHAPE_START_END},
    {"start-duration", .shape = SHAPE_START_DURATION},
    {"duration-end", .shape = SHAPE_DURATION_END},
    {.name = NULL},
};
_Static_assert(COUNT_OF(forms) <= FORM_LIMIT, "raise FORM_LIMIT");

const struct form pattern_form = {"a format", .write_point = write_by_pattern};

const struct form *form_named(struct text name)
{
    for (const struct form *form = forms; form->name; form++)
        if (text_is(name, form->name))
            return form;
    return NULL;
}

bool form_is_iso(const struct form *form)
{
    return form->write_point == write_notation;
}

#include "write/render.h"

#include "write/iso.h"
#include "write/put.h"

#include <stdlib.h>
#include <string.h>

char *pad(char *start, char *end, size_t width, enum padding padding, bool has_sign)
{
    const size_t length = (size_t)(end - start);
    if (padding == PAD_NONE || length >= width)
        return end;
    const size_t kept = padding == PAD_ZERO && has_sign;
    memmove(start + kept + width - length, start + kept, length - kept);
    memset(start + kept, padding == PAD_ZERO ? '0' : ' ', width - length);
    return start + width;
}

static char *render_number(char *out, const struct item *item, const struct point *point)
{
    const int64_t number = field_value(item->field, point);
    if (item->sign_rule == SIGN_AS_ISO)
        return put_year(out, (int32_t)number);

    const bool minus = (item->field == FIELD_CENTURY ? field_value(FIELD_YEAR, point) : number) < 0;
    const uint16_t usual = field_digits(item->field);
    const bool has_sign = minus || item->sign_rule == SIGN_ALWAYS ||
                          (item->sign_rule == SIGN_WHEN_LONG &&
                           (number >= power_of_ten(usual) || item->width > usual));
    char *end = put_digits(put_char_if(out, minus ? '-' : '+', has_sign), number, 1);
    return pad(out, end, item->width, item->padding, has_sign);
}

char *render_decimals(char *out, const struct item *item, int32_t billionths)
{
    if (item->width != 0 && item->width < DECIMAL_DIGITS)
        billionths = cut_to_digits(billionths, (uint8_t)item->width);

    const size_t needed = digits_to_show(billionths, 1);
    put_digits(out, billionths, DECIMAL_DIGITS);
    if (item->padding == PAD_NONE || item->width <= needed)
        return out + needed;
    memset(out + needed, item->padding == PAD_ZERO ? '0' : ' ', item->width - needed);
    return out + item->width;
}

static char *render_fraction(char *out, const struct item *item, const struct point *point)
{
    const int32_t unit = unit_seconds(fraction_unit(item->field));
    const struct decimal into_unit = {floor_modulo(point->wall, unit), point->nanosecond};
    return render_decimals(out, item, decimal_divide(into_unit, unit).billionths);
}

static char *render_offset(char *out, const struct item *item, int32_t offset)
{
    enum offset_style style = item->offset_style;
    if (style >= OFFSET_ISO_BASIC)
        return put_offset(out, offset, style == OFFSET_ISO_BASIC);
    const struct hms size = seconds_to_hms(abs(offset));
    if (style == OFFSET_SHORTEST && (size.minute != 0 || size.second != 0))
        style = size.second != 0 ? OFFSET_HH_MM_SS : OFFSET_HH_MM;

    static const size_t usual_widths[] = {
        [OFFSET_HHMM] = 5, [OFFSET_HH_MM] = 6, [OFFSET_HH_MM_SS] = 9, [OFFSET_SHORTEST] = 3};
    char *end = put_char(out, offset < 0 ? '-' : '+');
    end = put_digits(end, style == OFFSET_HHMM ? 100 * size.hour + size.minute : size.hour, 1);
    if (style == OFFSET_HH_MM || style == OFFSET_HH_MM_SS)
        end = put_two_digits(put_char(end, ':'), size.minute);
    if (style == OFFSET_HH_MM_SS)
        end = put_two_digits(put_char(end, ':'), size.second);
    return pad(out, end, item->width ? item->width : usual_widths[style], item->padding, true);
}

static char *put_zone_abbreviation(char *out, const struct point *point)
{
    if (point->zone)
        return put_string(out,
                          zone_period_at(point->zone, point_seconds(point).whole).abbreviation);
    if (point->offset == 0)
        return put_string(out, "UTC");
    /* As tzdata does where there are no letters: +05, +0530. */
    char *end = put_offset(out, point->offset, true);
    return point->offset % SECONDS_PER_HOUR == 0 ? end - 2 : end;
}

static char *put_word(char *out, const struct item *item, const struct point *point)
{
    const char *name;
    switch (item->field) {
    case FIELD_MONTH_NAME:
        name = month_name((int32_t)field_value(FIELD_MONTH, point));
        break;
    case FIELD_WEEKDAY_NAME:
        name = weekday_name(point_weekday(point));
        break;
    case FIELD_HALF_DAY:
        return put_string(out, field_value(FIELD_HOUR, point) < 12 ? "AM" : "PM");
    case FIELD_ZONE:
        return put_zone_abbreviation(out, point);
    default:
        return put_text(out, item->text);
    }
    return put_text(out, (struct text){name, item->abbreviated ? 3 : strlen(name)});
}

static char *put_local_name(char *out, const struct item *item, const struct point *point,
                            const struct names *names)
{
    const size_t form =
        (size_t)(item->stands_alone ? NAME_WHOLE_ALONE : NAME_WHOLE) + item->abbreviated;
    const struct text name = text_of(
        item->field == FIELD_MONTH_NAME ? names->months[field_value(FIELD_MONTH, point) - 1][form]
        : item->field == FIELD_WEEKDAY_NAME
            ? names->weekdays[field_value(FIELD_WEEKDAY, point) - 1][form]
            : names->half_days[field_value(FIELD_HOUR, point) / 12]);
    char *end = item->letter_case == CASE_AS_IS
                    ? put_text(out, name)
                    : put_name_in_case(out, names, name, item->letter_case == CASE_UPPER);
    const struct text written = text_between(out, end);
    return pad(out, end, item->width + written.length - text_characters(written), item->padding,
               false);
}

char *render_item(char *out, const struct item *item, const struct point *point,
                  const struct names *names)
{
    if (item->field <= FIELD_EPOCH)
        return render_number(out, item, point);
    if (item->field <= FIELD_HOUR_FRACTION)
        return render_fraction(out, item, point);
    if (item->field == FIELD_OFFSET)
        return render_offset(out, item, point->offset);

    if (names && item->field <= FIELD_HALF_DAY)
        return put_local_name(out, item, point, names);
    char *end = put_word(out, item, point);
    for (char *c = out; item->letter_case != CASE_AS_IS && c < end; c++)
        *c = (char)(item->letter_case == CASE_UPPER ? to_upper(*c) : to_lower(*c));
    return pad(out, end, item->width, item->padding, false);
}

static char *render_items(char *out, const struct pattern *pattern, const struct point *point)
{
    const struct ymd date = point_ymd(point);
    const struct hms time = seconds_to_hms(seconds_into_day(point->wall));
    int32_t two_digits[NUMBER_FIELD_COUNT];
    two_digits[FIELD_MONTH] = date.month;
    two_digits[FIELD_DAY] = date.day;
    two_digits[FIELD_HOUR] = time.hour;
    two_digits[FIELD_MINUTE] = time.minute;
    two_digits[FIELD_SECOND] = time.second + point->leap_second;

    char *group = out;
    const struct item *const end = pattern->items + pattern->count;
    for (const struct item *item = pattern->items; item < end; item++) {
        if (item->shortcut == SHORTCUT_TWO_DIGITS)
            out = put_two_digits(out, two_digits[item->field]);
        else if (item->shortcut == SHORTCUT_YEAR && date.year >= 0 && date.year <= 9999)
            out = put_four_digits(out, date.year);
        else if (item->shortcut == SHORTCUT_MONTH && !pattern->names)
            out = put_text(out, (struct text){month_name(date.month), 3});
        else if (item->field == FIELD_GROUP_START)
            group = out;
        else if (item->field == FIELD_GROUP_END)
            out = pad(group, out, item->width, item->padding, false);
        else
            out = render_item(out, item, point, pattern->names);
        /* The items end in a blank one, so there is always a next. */
        if (item[1].shortcut == SHORTCUT_BYTE)
            out = put_char(out, *(++item)->text.bytes);
    }
    return out;
}

NEVER_INLINE static char *render_resolved(char *out, const struct pattern *pattern,
                                          const struct point *point, const struct context *context,
                                          struct problem *problem)
{
    struct point resolved = *point;
    if (!point_resolve(&resolved, context, problem) ||
        (pattern->has_own_offset && !point_move(&resolved, &zone_utc, context, problem)))
        return NULL;
    if (pattern->own_offset != 0) {
        resolved.zone = NULL;
        resolved.offset = pattern->own_offset;
        resolved.wall += pattern->own_offset;
    }
    return render_items(out, pattern, &resolved);
}

char *render_pattern(char *out, const struct pattern *pattern, const struct point *point,
                     const struct context *context, struct problem *problem)
{
    return pattern_needs_instant(pattern) ? render_resolved(out, pattern, point, context, problem)
                                          : render_items(out, pattern, point);
}

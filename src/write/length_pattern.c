#include "write/length_pattern.h"

#include "core/difference.h"
#include "write/put.h"
#include "write/render.h"

/* The field that shows each unit. */
static const struct {
    enum field field;
    enum unit unit;
} units[] = {{FIELD_YEAR, UNIT_YEAR},      {FIELD_MONTH, UNIT_MONTH},   {FIELD_DAY, UNIT_DAY},
             {FIELD_HOUR, UNIT_HOUR},      {FIELD_MINUTE, UNIT_MINUTE}, {FIELD_SECOND, UNIT_SECOND},
             {FIELD_FRACTION, UNIT_SECOND}};

/* A length, shared out among the fields of a pattern. */
struct shares {
    int64_t of_field[NUMBER_FIELD_COUNT];
    struct decimal rest; /* the seconds that are left for %N */
    bool negative;
};

bool pattern_suits_lengths(const struct pattern *pattern)
{
    uint32_t suited = 1U << FIELD_TEXT | 1U << FIELD_GROUP_START | 1U << FIELD_GROUP_END;
    for (size_t i = 0; i < COUNT_OF(units); i++)
        suited |= 1U << units[i].field;
    return (pattern->fields & ~suited) == 0 && !pattern->has_own_offset &&
           !pattern->has_group_for_points;
}

enum unit length_field_unit(enum field field)
{
    size_t row = 0;
    while (row + 1 < COUNT_OF(units) && units[row].field != field)
        row++;
    return units[row].unit;
}

size_t length_item_width(const struct item *item)
{
    return item->has_no_flags && item->field < FIELD_HOUR && item->padding == PAD_ZERO
               ? 0
               : item->width;
}

/* The pattern's first or last unit. One with none counts as having seconds. */
static enum unit outer_unit(const struct pattern *pattern, bool largest)
{
    for (size_t i = 0; i < COUNT_OF(units); i++) {
        const size_t row = largest ? i : COUNT_OF(units) - 1 - i;
        if (pattern_has(pattern, units[row].field))
            return units[row].unit;
    }
    return UNIT_SECOND;
}

/* Where its ends are known, the length is measured anew in the pattern's own units. */
static bool measure(const struct value *length, const struct style *style,
                    struct duration *duration, struct problem *problem)
{
    struct value span = *length;
    *duration = length->duration;
    if (length->shape == SHAPE_DURATION && !style->base)
        return true;
    if (length->shape == SHAPE_DURATION) {
        span.shape = SHAPE_START_DURATION;
        span.start = *style->base;
        if (!interval_fill(&span, style->context, problem))
            return false;
    }
    return point_difference(span.start, span.end, outer_unit(style->pattern, true),
                            !pattern_has(style->pattern, FIELD_MONTH), style->context, duration,
                            problem);
}

static bool share_out(const struct pattern *pattern, const struct duration *duration,
                      bool is_measured, struct shares *shares, struct problem *problem)
{
    struct step step;
    if (!duration_to_step(duration, &step, problem))
        return false;
    struct decimal months = step.months;
    *shares = (struct shares){.rest = step.seconds, .negative = duration->negative};
    if (!decimal_add_product(&shares->rest, decimal_of(step.days), SECONDS_PER_DAY))
        return FAIL(problem, PROBLEM_RANGE, "the duration is out of range");
    for (size_t i = 0; units[i].field != FIELD_FRACTION; i++) {
        const enum unit unit = units[i].unit;
        int64_t *whole = unit <= UNIT_MONTH ? &months.whole : &shares->rest.whole;
        const int32_t size = unit == UNIT_YEAR ? 12 : unit == UNIT_MONTH ? 1 : unit_seconds(unit);
        shares->of_field[units[i].field] = pattern_has(pattern, units[i].field) ? *whole / size : 0;
        *whole -= shares->of_field[units[i].field] * size;
    }
    /* Months that are left cannot become days, nor can days that may be a month be dropped. */
    const bool is_settled = outer_unit(pattern, false) > UNIT_MONTH
                                ? decimal_is_zero(months)
                                : is_measured || shares->rest.whole < seconds_from_day(28);
    return is_settled || refuse_months(problem);
}

/* Whether anything but zeros is written, so that a minus means something. */
static bool shows_something(const struct pattern *pattern, const struct shares *shares)
{
    for (const struct item *item = pattern->items; item < pattern->items + pattern->count; item++) {
        const uint8_t digits =
            item->width > 0 && item->width < DECIMAL_DIGITS ? (uint8_t)item->width : DECIMAL_DIGITS;
        if (item->field == FIELD_FRACTION
                ? shares->rest.whole != 0 || cut_to_digits(shares->rest.billionths, digits) != 0
                : item->field <= FIELD_EPOCH && shares->of_field[item->field] != 0)
            return true;
    }
    return false;
}

/* A minus does not count toward a width in zeros, so -01:30 lines up with 01:30. */
static char *put_share(char *out, const struct item *item, const struct shares *shares, bool minus)
{
    char *end = put_char_if(out, '-', minus);
    if (item->field == FIELD_FRACTION)
        return render_decimals(shares->rest.whole != 0 ? put_integer(end, shares->rest.whole) : end,
                               item, shares->rest.billionths);
    const size_t width = length_item_width(item);
    end = put_integer(end, shares->of_field[item->field]);
    return pad(out, end, width + (minus && item->padding == PAD_ZERO), item->padding, minus);
}

char *write_length_by_pattern(char *out, const struct value *length, const struct style *style,
                              struct problem *problem)
{
    const struct pattern *pattern = style->pattern;
    struct duration duration;
    struct shares shares;
    if (!measure(length, style, &duration, problem) ||
        (style->has_precision &&
         !duration_cut(&duration, style->precision, style->digits, problem)) ||
        !share_out(pattern, &duration, length->shape != SHAPE_DURATION || style->base, &shares,
                   problem))
        return NULL;
    bool owes_minus = shares.negative && shows_something(pattern, &shares);
    char *group = out;
    for (const struct item *item = pattern->items; item < pattern->items + pattern->count; item++) {
        if (item->field == FIELD_GROUP_START) {
            group = out;
        } else if (item->field == FIELD_GROUP_END) {
            out = pad(group, out, item->width, item->padding, *group == '-');
        } else if (item->field == FIELD_TEXT) {
            out = pad(out, put_text(out, item->text), item->width, item->padding, false);
        } else {
            out = put_share(out, item, &shares, owes_minus);
            owes_minus = false;
        }
    }
    return out;
}

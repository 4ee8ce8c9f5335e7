#include "write/value.h"

#include "core/bound.h"
#include "core/round.h"
#include "write/forms.h"
#include "write/iso.h"
#include "write/length_pattern.h"
#include "write/pattern.h"
#include "write/put.h"
#include "write/spelling.h"

bool style_writes_counts(const struct style *style)
{
    if (!style->pattern || style->pattern->count != 1)
        return style->form && style->form->writes_count;
    const enum field field = style->pattern->items->field;
    return field == FIELD_EPOCH || field == FIELD_WEEKDAY || field == FIELD_WEEKDAY_FROM_SUNDAY;
}

size_t style_room(const struct style *style)
{
    /* Enough for a repeat count and two points with zone names, or one and a duration. */
    enum { FIXED_ROOM = 1024 };
    const size_t point_room = style->pattern    ? style->pattern->room
                              : style->spelling ? SPELLING_ROOM
                                                : 0;
    return FIXED_ROOM + 2 * point_room;
}

uint8_t style_digits(const struct style *style)
{
    if (style->has_precision)
        return style->digits;
    if (style->pattern)
        return pattern_has(style->pattern, FIELD_FRACTION) ? DECIMAL_DIGITS : 0;
    return style->form ? style->form->digits : 0;
}

bool style_shows_time(const struct style *style)
{
    const struct pattern *pattern = style->pattern;
    if (style->has_precision)
        return style->precision > UNIT_DAY;
    if (pattern)
        return pattern_has(pattern, FIELD_HOUR) || pattern_has(pattern, FIELD_HOUR_OF_HALF_DAY) ||
               pattern_has(pattern, FIELD_EPOCH);
    return style->form && style->form->writes_instant;
}

bool style_shows_hours(const struct style *style)
{
    if (style->pattern)
        return !pattern_shows_date(style->pattern);
    return style->form && style->form->unit > UNIT_DAY;
}

static bool refuse_form(const struct form *form, const struct value *value, const char *kinds,
                        const char *advice, struct problem *problem)
{
    (void)value_refuse(value, "", problem);
    problem_add(problem, "%s is for %s%s", form->name, kinds, advice);
    return false;
}

/* A point as the interval that its precision names. */
static void widen_to_period(struct value *value)
{
    value->end = bound_to_period_end(&value->start).at;
    value->type = VALUE_INTERVAL;
    value->shape = SHAPE_START_END;
    if (point_is_date(&value->start)) {
        value->start.precision = value->end.precision = UNIT_DAY;
        value->start.is_quarter = value->end.is_quarter = false;
    }
}

static bool refuse_point_form(const struct style *style, const struct value *value,
                              struct problem *problem)
{
    const char *advice = style->pattern ? ", unless it has only %Y %m %d %H %M %S %N %R and %T"
                                        : ", so try --to=seconds or --to=human";
    if (!style->shows_differences)
        return refuse_form(style->form, value, "dates and times", advice, problem);
    return FAIL(problem, PROBLEM_UNRESOLVED,
                "the result is a duration; %s is for dates and times%s", style->form->name, advice);
}

static bool apply_form(const struct style *style, struct value *value, struct problem *problem)
{
    const struct form *form = style->form;
    if (form->write_point)
        return value->type != VALUE_DURATION ||
               (style->pattern && pattern_suits_lengths(style->pattern)) ||
               refuse_point_form(style, value, problem);
    if (value->type == VALUE_POINT && !form->write_length)
        widen_to_period(value);
    if (value_is_open(value) && !form->write_length && form->shape == SHAPE_START_END)
        return true;
    if (value->type == VALUE_INTERVAL) {
        if (!seconds_in_range(style->context->calendar, value_has_end(value) ? value->end.wall : 0))
            return refuse_range(style->context->calendar, problem);
        if (!interval_fill(value, style->context, problem))
            return false;
        value->type = form->write_length ? VALUE_DURATION : VALUE_INTERVAL;
        value->shape = form->shape;
        return true;
    }
    if (!form->write_length)
        return refuse_form(form, value, "intervals and periods", "", problem);
    return value->type == VALUE_DURATION ||
           refuse_form(form, value, "durations and intervals",
                       value->type != VALUE_POINT ? ""
                       : value->start.time_only   ? ", so to read it as one add -i clock"
                                                  : ", so try --to=epoch or diff",
                       problem);
}

static bool apply_precision(const struct style *style, struct value *value, struct problem *problem)
{
    if (value->type == VALUE_DURATION) {
        const bool is_cut_by_writer =
            style->pattern || (style->form && style->form->unit != UNIT_CENTURY);
        return is_cut_by_writer ||
               duration_cut(&value->duration, style->precision, style->digits, problem);
    }
    return (!value_has_start(value) ||
            point_set_precision(&value->start, style->precision, style->digits, problem)) &&
           (!value_has_end(value) ||
            point_set_precision(&value->end, style->precision, style->digits, problem));
}

/* Whether the style writes the date that a time alone has borrowed. */
static bool shows_date(const struct style *style)
{
    if (style->pattern)
        return pattern_shows_date(style->pattern);
    return style->form && style->form->write_point && !form_is_iso(style->form) &&
           !style->form->needs_spelling;
}

static char *write_point(char *out, const struct point *point, const struct style *style,
                         struct problem *problem)
{
    if (point->has_no_date && shows_date(style) && !point_require_date(point, problem))
        return NULL;
    if (style->form && style->form->write_point)
        return style->form->write_point(out, point, style, problem);
    return write_iso(out, point, normal_notation(point), style);
}

/* The notation of a repeat's end decides its step, so it stays where another would change that. */
static bool end_keeps_notation(const struct value *value, const struct style *style)
{
    if (value->type != VALUE_REPEAT || value->shape != SHAPE_START_END ||
        value_is_truncated(value) || (style->form && !form_is_iso(style->form)))
        return false;
    struct value rewritten = *value;
    rewritten.end.notation = style->form ? style->form->notation : normal_notation(&value->end);
    struct duration before;
    struct duration after;
    struct problem unknown = {0};
    return repeat_duration(value, style->context, &before, &unknown) &&
           repeat_duration(&rewritten, style->context, &after, &unknown) &&
           before.amounts[UNIT_DAY].whole != after.amounts[UNIT_DAY].whole;
}

/* What stands for a point that an interval or a repeat lacks. */
static char *put_other_half(char *out, const struct value *value)
{
    return value_is_open(value) ? put_string(out, "..") : put_iso_duration(out, &value->duration);
}

NEVER_INLINE static char *write_any_value(char *out, struct value *value, const struct style *style,
                                          struct problem *problem)
{
    if ((style->form && !apply_form(style, value, problem)) ||
        (style->has_precision && !apply_precision(style, value, problem)))
        return NULL;
    if (value->type == VALUE_POINT)
        return write_point(out, &value->start, style, problem);
    if (value->type == VALUE_DURATION)
        return style->form ? style->form->write_length(out, value, style, problem)
                           : put_iso_duration(out, &value->duration);

    if (value->type == VALUE_REPEAT) {
        out = put_char(out, 'R');
        out = put_char(value->count == ENDLESS ? out : put_integer(out, value->count), '/');
    }
    out = value_has_start(value) ? write_point(out, &value->start, style, problem)
                                 : put_other_half(out, value);
    if (!out || value->shape == SHAPE_DURATION)
        return out;
    out = put_char(out, '/');
    if (!value_has_end(value))
        return put_other_half(out, value);
    if (end_keeps_notation(value, style))
        return write_iso(out, &value->end, value->end.notation, style);
    return write_point(out, &value->end, style, problem);
}

char *write_value(char *out, struct value *value, const struct style *style,
                  struct problem *problem)
{
    /* Most values are points that nothing has to be done to first. */
    if (value->type == VALUE_POINT && !style->has_precision &&
        (!style->form || style->form->write_point))
        return write_point(out, &value->start, style, problem);
    return write_any_value(out, value, style, problem);
}

#include "write/forms.h"

#include "core/leap.h"
#include "write/axis.h"
#include "write/iso.h"
#include "write/length_pattern.h"
#include "write/lengths.h"
#include "write/put.h"
#include "write/render.h"
#include "write/spelling.h"

#include <stdlib.h>
#include <string.h>

char *write_iso(char *out, const struct point *point, enum notation notation,
                const struct style *style)
{
    return put_iso_point(out, point,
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

static char *write_on_axis(char *out, const struct point *point, const struct style *style,
                           struct problem *problem)
{
    return put_axis_count(out, style->axis, point, style->context, problem);
}

/* Makes a date-time that the Internet formats can show: whole minutes of offset, four of year. */
static bool fit_internet(struct point *point, bool in_utc, const struct style *style,
                         struct problem *problem)
{
    if (!point_resolve(point, style->context, problem))
        return false;
    if ((in_utc || point->offset % SECONDS_PER_MINUTE != 0 ||
         abs(point->offset) == SECONDS_PER_DAY) &&
        !point_move(point, &zone_utc, style->context, problem))
        return false;
    point->time_only = point->end_of_day = point->shows_zone = false;
    const int32_t year = point_ymd(point).year;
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
    struct point resolved = *point;
    if (!point_resolve(&resolved, style->context, problem) ||
        !(out = write_rfc3339(out, &resolved, style, problem)))
        return NULL;
    /* RFC 9557 forbids making a suffix out of a mere offset. */
    const char *name = resolved.zone ? resolved.zone->name : NULL;
    if (!name || (is_sign(name[0]) && !resolved.shows_zone))
        return out;
    return put_char(put_string(put_char(out, '['), name), ']');
}

static char *put_mail_date(char *out, const struct point *point)
{
    const struct ymd date = point_ymd(point);
    const struct hms time = seconds_to_hms(seconds_into_day(point->wall));
    out = put_text(out, (struct text){weekday_name(point_weekday(point)), 3});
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
    struct point resolved = *point;
    if (!point_resolve(&resolved, style->context, problem))
        return false;
    *instant = point_seconds(&resolved);
    return true;
}

/* Like every count, it is rounded down, and has decimals only for a finer --precision. */
static char *write_count_since(char *out, int64_t origin, const struct point *point,
                               const struct style *style, struct problem *problem)
{
    const uint8_t scale = style->form->digits;
    struct decimal instant;
    if (!find_instant(point, style, &instant, problem))
        return NULL;
    instant.whole -= origin;
    if (origin == 0 || instant.whole >= 0)
        return put_scaled_seconds(out, instant, scale,
                                  style->digits > scale ? (uint8_t)(style->digits - scale) : 0);
    problem_set(problem, PROBLEM_RANGE, "out of range for filetime, which starts in 1601");
    return NULL;
}

char *write_epoch(char *out, const struct point *point, const struct style *style,
                  struct problem *problem)
{
    return write_count_since(out, 0, point, style, problem);
}

static char *write_filetime(char *out, const struct point *point, const struct style *style,
                            struct problem *problem)
{
    return write_count_since(out, FILETIME_ORIGIN, point, style, problem);
}

/* A spreadsheet knows no offsets, so this is the wall clock. */
static char *write_excel(char *out, const struct point *point, const struct style *style,
                         struct problem *problem)
{
    (void)style;
    struct decimal seconds = {point->wall - SPREADSHEET_ORIGIN, point->nanosecond};
    if (point->time_only) {
        seconds.whole = seconds_into_day(point->wall);
    } else if (point_day(point) < day_from_ymd(point->calendar, 1900, 1, 1)) {
        problem_set(problem, PROBLEM_RANGE, "out of range for excel, which starts in 1900");
        return NULL;
    } else if (point_day(point) < day_from_ymd(point->calendar, 1900, 3, 1)) {
        seconds.whole -= SECONDS_PER_DAY;
    }
    return put_decimal(out, decimal_divide(seconds, SECONDS_PER_DAY), point->time_only);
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
    if (!point_of_instant(point->calendar, instant, point->digits, &tai, problem))
        return NULL;
    tai.offset_kind = OFFSET_NONE;
    return write_iso(out, &tai, NOTATION_CALENDAR, style);
}

static char *write_same(char *out, const struct point *point, const struct style *style,
                        struct problem *problem)
{
    const struct spelling *spelling = style->spelling;
    if (spelling->count > 0)
        return put_respelled(out, spelling, point, style->context, problem);
    if (spelling->axis)
        return put_axis_count(out, spelling->axis, point, style->context, problem);
    struct style named = *style;
    named.form = spelling->format ? form_named(text_of(spelling->format)) : NULL;
    return named.form ? named.form->write_point(out, point, &named, problem)
                      : write_iso(out, point, normal_notation(point), style);
}

static char *write_pattern_of_input(char *out, const struct point *point, const struct style *style,
                                    struct problem *problem)
{
    (void)point;
    (void)problem;
    const struct spelling *spelling = style->spelling;
    if (spelling->format && strlen(spelling->format) < SPELLING_ROOM)
        return put_string(out, spelling->format);
    /* No pattern says that EST is American whatever the zone, or in which century a year lies. */
    const bool is_american = spelling_find(spelling, FIELD_ZONE) &&
                             !spelling_find(spelling, FIELD_OFFSET) && !spelling->point.zone;
    const bool has_pattern = spelling->count > 0 && spelling->is_regular && !is_american &&
                             !spelling_find(spelling, FIELD_ORDINAL_ENDING) &&
                             !spelling_find(spelling, FIELD_MINUTE_FRACTION) &&
                             !spelling_find(spelling, FIELD_HOUR_FRACTION);
    return has_pattern ? put_spelling_pattern(out, spelling) : put_string(out, "auto");
}

const struct form forms[] = {
    {"calendar", .write_point = write_notation, .notation = NOTATION_CALENDAR},
    {"week", .write_point = write_notation, .notation = NOTATION_WEEK},
    {"ordinal", .write_point = write_notation, .notation = NOTATION_ORDINAL},
    {"rfc3339", .write_point = write_rfc3339, .writes_instant = true},
    {"rfc9557", .write_point = write_rfc9557, .writes_instant = true},
    {"rfc2822", .write_point = write_rfc2822, .writes_instant = true},
    {"http", .write_point = write_http, .writes_instant = true},
    {"epoch", .write_point = write_epoch, .writes_count = true, .writes_instant = true},
    {"epoch-ms", .write_point = write_epoch, .writes_count = true, .writes_instant = true,
     .digits = 3},
    {"epoch-us", .write_point = write_epoch, .writes_count = true, .writes_instant = true,
     .digits = 6},
    {"epoch-ns", .write_point = write_epoch, .writes_count = true, .writes_instant = true,
     .digits = 9},
    {"jd", .write_point = write_jd, .writes_count = true, .writes_instant = true,
     .needs_real_calendar = true},
    {"mjd", .write_point = write_mjd, .writes_count = true, .writes_instant = true,
     .needs_real_calendar = true},
    {"filetime", .write_point = write_filetime, .writes_count = true, .writes_instant = true,
     .digits = 7, .needs_real_calendar = true},
    {"excel", .write_point = write_excel, .writes_count = true, .needs_real_calendar = true},
    {"tai", .write_point = write_tai, .writes_instant = true, .needs_real_calendar = true},
    {"relative", .write_point = write_relative, .needs_real_calendar = true},
    {"same", .write_point = write_same, .needs_spelling = true, .respells = true},
    {"pattern", .write_point = write_pattern_of_input, .needs_spelling = true},
    {"seconds", .write_length = write_total, .writes_count = true, .unit = UNIT_SECOND},
    {"minutes", .write_length = write_total, .writes_count = true, .unit = UNIT_MINUTE},
    {"hours", .write_length = write_total, .writes_count = true, .unit = UNIT_HOUR},
    {"days", .write_length = write_total, .writes_count = true, .unit = UNIT_DAY},
    {"weeks", .write_length = write_total, .writes_count = true, .unit = UNIT_WEEK},
    {"months", .write_length = write_total, .writes_count = true, .unit = UNIT_MONTH},
    {"years", .write_length = write_total, .writes_count = true, .unit = UNIT_YEAR},
    {"clock", .write_length = write_clock, .unit = UNIT_SECOND},
    {"short", .write_length = write_short},
    {"human", .write_length = write_human},
    {"alternative", .write_length = write_alternative},
    {"start-end", .shape = SHAPE_START_END},
    {"start-duration", .shape = SHAPE_START_DURATION},
    {"duration-end", .shape = SHAPE_DURATION_END},
    {.name = NULL},
};
_Static_assert(COUNT_OF(forms) <= FORM_LIMIT, "raise FORM_LIMIT");

const struct form pattern_form = {"a format", .write_point = write_by_pattern,
                                  .write_length = write_length_by_pattern};

const struct form axis_form = {"a count since an origin", .write_point = write_on_axis,
                               .writes_count = true};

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

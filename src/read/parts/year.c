#include "read/parts/year.h"

#include <stdlib.h>

static int64_t end_of_year(enum calendar calendar, int32_t year)
{
    return seconds_from_day(day_from_ymd(calendar, year + 1, 1, 1)) - 1;
}

static int64_t wall_in_year(enum calendar calendar, const struct parsed_fields *parsed,
                            int32_t year)
{
    const int32_t month =
        parsed->middle.value >= 1 && parsed->middle.value <= 12 ? parsed->middle.value : 1;
    const bool is_calendar = parsed->notation == NOTATION_CALENDAR;
    const struct hms time = {parsed->time[0].value, parsed->time[1].value, parsed->time[2].value};
    if (!is_calendar || parsed->day.value > 31)
        return seconds_from_day(day_from_ymd(calendar, year, 1, 1));
    return seconds_from_day(
               day_from_ymd(calendar, year, month, parsed->day.value ? parsed->day.value : 1)) +
           hms_to_seconds(time);
}

/* The end of the twelve months that start a little before an entry. */
static int64_t latest_after(enum calendar calendar, int64_t wall)
{
    const struct ymd first = day_to_ymd(calendar, seconds_to_day(wall - YEAR_DISORDER));
    return seconds_from_day(day_from_ymd(calendar, first.year + 1, first.month, first.day)) - 1;
}

int64_t present_wall(const struct reader *reader)
{
    const struct zone *zone = local_zone_if_any(reader->context);
    const int64_t now = reader->history ? reader->history->latest : reader->now.whole;
    return now + (zone ? zone_offset_at(zone, now) : 0);
}

bool latest_wall_of(const struct reader *reader, uint8_t year_digits, int64_t *latest)
{
    const enum calendar calendar = reader->context->calendar;
    const struct history *history = reader->history;
    const bool has_present = !reader->base && !calendar_is_model(calendar);
    const bool may_guess =
        year_digits == 0 ? reader->base || has_present : year_digits == 2 && history && has_present;
    if (year_digits == 2 && reader->has_pivot)
        *latest = end_of_year(calendar, reader->pivot + 99);
    else if (!may_guess)
        return false;
    else if (!reader->base)
        *latest = present_wall(reader) + SECONDS_PER_DAY;
    else if (history && history->has_yearless)
        *latest = latest_after(calendar, history->last_yearless);
    else
        *latest = end_of_year(calendar, day_to_ymd(calendar, point_day(reader->base)).year);
    return true;
}

static void set_latest_year(enum calendar calendar, struct parsed_fields *parsed, int64_t latest)
{
    const int32_t step = power_of_ten(parsed->year_digits);
    const int32_t last = day_to_ymd(calendar, seconds_to_day(latest)).year;
    int32_t year = last - (int32_t)floor_modulo(last - parsed->year.value, step);
    if (wall_in_year(calendar, parsed, year) > latest)
        year -= step;
    parsed->year.value = year;
    parsed->year_digits = WHOLE_YEAR;
}

static bool weekday_fits(enum calendar calendar, const struct parsed_fields *parsed, int32_t year)
{
    return day_to_weekday(calendar, day_from_ymd(calendar, year, parsed->middle.value,
                                                 parsed->day.value)) == parsed->weekday.value;
}

/*
 * Undoes a jump of the year if this entry continues from before the jump. One "Jan 1" at boot then
 * does not move a log into the next year.
 */
static void pass_over_stray(enum calendar calendar, const struct history *history,
                            struct parsed_fields *parsed)
{
    struct parsed_fields resumed = *parsed;
    resumed.year_digits = 0;
    set_latest_year(calendar, &resumed, latest_after(calendar, history->before_jump));
    const int64_t gone_on =
        wall_in_year(calendar, &resumed, resumed.year.value) - history->before_jump;
    const struct ymd stray = day_to_ymd(calendar, seconds_to_day(history->after_jump) + 1);
    const bool passed_new_year =
        stray.year > day_to_ymd(calendar, seconds_to_day(history->before_jump)).year;
    /* A log with a line every few months also jumps, but hardly back to the very same day. */
    const int64_t reach = stray.month == 1 && stray.day <= 2 ? INT64_MAX
                          : passed_new_year                  ? YEAR_DISORDER
                                                             : SECONDS_PER_DAY;
    if (gone_on >= -SECONDS_PER_DAY && gone_on <= reach &&
        gone_on <
            llabs(wall_in_year(calendar, parsed, parsed->year.value) - history->last_yearless))
        parsed->year.value = resumed.year.value;
}

/* Goes back to the latest year that has this day, and on this day of the week. */
static void fit_year_to_day(enum calendar calendar, struct parsed_fields *parsed)
{
    const int32_t month = parsed->middle.value;
    const int32_t day = parsed->day.value;
    if (month < 1 || month > 12 || day < 1 || day > days_in_month(calendar, 2000, month))
        return;
    while (day > days_in_month(calendar, parsed->year.value, month) ||
           (parsed->weekday.at && !weekday_fits(calendar, parsed, parsed->year.value)))
        parsed->year.value--;
}

void parsed_choose_year(const struct parser *parser, struct parsed_fields *parsed)
{
    const struct reader *reader = parser->reader;
    const enum calendar calendar = calendar_of(parser);
    int64_t latest;
    if (!parsed->has_date || parsed->year_digits == WHOLE_YEAR)
        return;
    parsed->lacks_year = parsed->year_digits == 0 &&
                         (parsed->lacks_year ||
                          (parser->around->may_lack_year && parsed->notation == NOTATION_CALENDAR &&
                           parsed->middle.at && parsed->day.at));
    if ((parsed->year_digits == 0 && !parsed->lacks_year) ||
        !latest_wall_of(reader, parsed->year_digits, &latest))
        return;
    set_latest_year(calendar, parsed, latest);
    if (parsed->lacks_year && !reader->base)
        fit_year_to_day(calendar, parsed);
    else if (parsed->lacks_year && reader->history && reader->history->has_jumped)
        pass_over_stray(calendar, reader->history, parsed);
}

void choose_day_in_log(const struct reader *reader, struct point *time)
{
    const struct history *history = reader->history;
    if (!history->has_time && (reader->base || time->has_no_date))
        return;
    const int64_t near = history->has_time ? history->last_time : present_wall(reader);
    time->wall += seconds_from_day(seconds_to_day(near) - point_day(time) + time->end_of_day);
    if (time->wall > near + (history->has_time ? 23 : 1) * (int64_t)SECONDS_PER_HOUR)
        time->wall -= SECONDS_PER_DAY;
    else if (history->has_time && time->wall < near - SECONDS_PER_DAY / 2)
        time->wall += SECONDS_PER_DAY;
    else if (history->has_time && !history->has_dated_times && time->wall < near - TIME_DISORDER)
        note(reader->context->notes,
             "a log of times alone goes back by hours, which is taken for the same day; it could "
             "be the next");
    time->time_only = !history->has_dated_times;
    time->has_no_date = time->has_no_date && time->time_only;
    time->end_of_day = time->end_of_day && time->time_only;
}

void parsed_choose_internet_century(const struct parser *parser, struct parsed_fields *parsed,
                                    bool is_http)
{
    const enum calendar calendar = calendar_of(parser);
    const int64_t now = parser->reader->now.whole;
    const struct ymd today = day_to_ymd(calendar, seconds_to_day(now));
    parsed->is_irregular = true;
    if (parser->reader->has_pivot || (is_http && calendar_is_model(calendar)))
        return;
    if (!is_http) {
        set_latest_year(calendar, parsed, end_of_year(calendar, 2049));
        return;
    }
    set_latest_year(
        calendar, parsed,
        seconds_from_day(day_from_ymd(calendar, today.year + 50, today.month, today.day)) +
            seconds_into_day(now) + parsed->offset.value);
    const int32_t other =
        parsed->year.value + (parsed->year.value >= today.year - today.year % 100 ? -100 : 100);
    if (parsed->weekday.at && !weekday_fits(calendar, parsed, parsed->year.value) &&
        weekday_fits(calendar, parsed, other))
        parsed->year.value = other;
}

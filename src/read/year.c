#include "read/year.h"

#include <stdlib.h>

static int64_t end_of_year(enum calendar calendar, int32_t year)
{
    return seconds_from_day(day_from_ymd(calendar, year + 1, 1, 1)) - 1;
}

static int64_t wall_in_year(enum calendar calendar, const struct draft *draft, int32_t year)
{
    const int32_t month =
        draft->middle.value >= 1 && draft->middle.value <= 12 ? draft->middle.value : 1;
    const bool is_calendar = draft->notation == NOTATION_CALENDAR;
    const struct hms time = {draft->time[0].value, draft->time[1].value, draft->time[2].value};
    if (!is_calendar || draft->day.value > 31)
        return seconds_from_day(day_from_ymd(calendar, year, 1, 1));
    return seconds_from_day(
               day_from_ymd(calendar, year, month, draft->day.value ? draft->day.value : 1)) +
           hms_to_seconds(time);
}

/* The end of the twelve months that start a little before an entry. */
static int64_t latest_after(enum calendar calendar, int64_t wall)
{
    const struct ymd first = day_to_ymd(calendar, seconds_to_day(wall - YEAR_DISORDER));
    return seconds_from_day(day_from_ymd(calendar, first.year + 1, first.month, first.day)) - 1;
}

/* Now or, in a log, the file's last change if that is earlier; on the clock of the input zone. */
static int64_t present_wall(const struct reader *reader)
{
    const struct zone *zone = local_zone_if_any(reader->context);
    const int64_t now = reader->history ? reader->history->latest : reader->now.whole;
    return now + (zone ? zone_offset_at(zone, now) : 0);
}

bool latest_wall_of(const struct reader *reader, uint8_t year_digits, int64_t *latest)
{
    const enum calendar calendar = reader->context->calendar;
    const struct history *history = reader->history;
    if (year_digits == 2 && reader->has_pivot)
        *latest = end_of_year(calendar, reader->pivot + 99);
    else if (year_digits != 0 && (year_digits != 2 || !reader->in_log || reader->base))
        return false;
    else if (!reader->base && calendar_is_model(calendar))
        return false;
    else if (!reader->base)
        *latest = present_wall(reader) + SECONDS_PER_DAY;
    else if (history && history->has_yearless)
        *latest = latest_after(calendar, history->last_yearless);
    else
        *latest = end_of_year(calendar, day_to_ymd(calendar, point_day(reader->base)).year);
    return true;
}

static void set_latest_year(enum calendar calendar, struct draft *draft, int64_t latest)
{
    const int32_t step = power_of_ten(draft->year_digits);
    const int32_t last = day_to_ymd(calendar, seconds_to_day(latest)).year;
    int32_t year = last - (int32_t)floor_modulo(last - draft->year.value, step);
    if (wall_in_year(calendar, draft, year) > latest)
        year -= step;
    draft->year.value = year;
    draft->year_digits = WHOLE_YEAR;
}

static bool weekday_fits(enum calendar calendar, const struct draft *draft, int32_t year)
{
    return day_to_weekday(calendar, day_from_ymd(calendar, year, draft->middle.value,
                                                 draft->day.value)) == draft->weekday.value;
}

/* Takes back a jump if this entry goes on from where the log was, as after a "Jan 1" at boot. */
static void pass_over_stray(enum calendar calendar, const struct history *history,
                            struct draft *draft)
{
    struct draft resumed = *draft;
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
        gone_on < llabs(wall_in_year(calendar, draft, draft->year.value) - history->last_yearless))
        draft->year.value = resumed.year.value;
}

/* Goes back to the latest year that has this day, and on this day of the week. */
static void fit_year_to_day(enum calendar calendar, struct draft *draft)
{
    const int32_t month = draft->middle.value;
    const int32_t day = draft->day.value;
    if (month < 1 || month > 12 || day < 1 || day > days_in_month(calendar, 2000, month))
        return;
    while (day > days_in_month(calendar, draft->year.value, month) ||
           (draft->weekday.at && !weekday_fits(calendar, draft, draft->year.value)))
        draft->year.value--;
}

void draft_choose_year(const struct parser *parser, struct draft *draft)
{
    const struct reader *reader = parser->reader;
    const enum calendar calendar = calendar_of(parser);
    int64_t latest;
    if (!draft->has_date || draft->year_digits == WHOLE_YEAR)
        return;
    draft->lacks_year =
        draft->year_digits == 0 &&
        (draft->lacks_year || (reader->in_log && draft->notation == NOTATION_CALENDAR &&
                               draft->middle.at && draft->day.at));
    if ((draft->year_digits == 0 && !draft->lacks_year) ||
        !latest_wall_of(reader, draft->year_digits, &latest))
        return;
    set_latest_year(calendar, draft, latest);
    if (draft->lacks_year && !reader->base)
        fit_year_to_day(calendar, draft);
    else if (draft->lacks_year && reader->history && reader->history->has_jumped)
        pass_over_stray(calendar, reader->history, draft);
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
    time->time_only = !history->has_dated_times;
    time->has_no_date = time->has_no_date && time->time_only;
    time->end_of_day = time->end_of_day && time->time_only;
}

void draft_choose_internet_century(const struct parser *parser, struct draft *draft, bool is_http)
{
    const enum calendar calendar = calendar_of(parser);
    const int64_t now = parser->reader->now.whole;
    const struct ymd today = day_to_ymd(calendar, seconds_to_day(now));
    draft->is_irregular = true;
    if (parser->reader->has_pivot || (is_http && calendar_is_model(calendar)))
        return;
    if (!is_http) {
        set_latest_year(calendar, draft, end_of_year(calendar, 2049));
        return;
    }
    set_latest_year(
        calendar, draft,
        seconds_from_day(day_from_ymd(calendar, today.year + 50, today.month, today.day)) +
            seconds_into_day(now) + draft->offset.value);
    const int32_t other =
        draft->year.value + (draft->year.value >= today.year - today.year % 100 ? -100 : 100);
    if (draft->weekday.at && !weekday_fits(calendar, draft, draft->year.value) &&
        weekday_fits(calendar, draft, other))
        draft->year.value = other;
}

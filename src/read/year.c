#include "read/year.h"

static int64_t end_of_year(int32_t year)
{
    return seconds_from_day(day_from_ymd(year + 1, 1, 1)) - 1;
}

static int64_t wall_in_year(const struct draft *draft, int32_t year)
{
    const int32_t month =
        draft->middle.value >= 1 && draft->middle.value <= 12 ? draft->middle.value : 1;
    const bool is_calendar = draft->notation == NOTATION_CALENDAR;
    const struct hms time = {draft->time[0].value, draft->time[1].value, draft->time[2].value};
    if (!is_calendar || draft->day.value > 31)
        return seconds_from_day(day_from_ymd(year, 1, 1));
    return seconds_from_day(day_from_ymd(year, month, draft->day.value ? draft->day.value : 1)) +
           hms_to_seconds(time);
}

bool latest_wall_of(const struct reader *reader, uint8_t year_digits, int64_t *latest)
{
    /* Entries may come this many days out of order without starting a new year. */
    enum { DISORDER = 31 };
    const struct sequence *sequence = reader->sequence;
    if (year_digits == 2 && reader->has_pivot) {
        *latest = end_of_year(reader->pivot + 99);
    } else if (year_digits != 0 && (year_digits != 2 || !reader->in_log || reader->base)) {
        return false;
    } else if (!reader->base) {
        const struct zone *zone = local_zone_if_any(reader->context);
        const int64_t now = reader->in_log ? reader->latest : reader->now.whole;
        *latest = now + (zone ? zone_offset_at(zone, now) : 0) + SECONDS_PER_DAY;
    } else if (reader->in_log && sequence && sequence->has_previous) {
        const struct ymd first = day_to_ymd(seconds_to_day(sequence->previous) - DISORDER);
        *latest = seconds_from_day(day_from_ymd(first.year + 1, first.month, first.day)) - 1;
    } else {
        *latest = end_of_year(day_to_ymd(point_day(reader->base)).year);
    }
    return true;
}

static void set_latest_year(struct draft *draft, int64_t latest)
{
    const int32_t step = power_of_ten(draft->year_digits);
    const int32_t last = day_to_ymd(seconds_to_day(latest)).year;
    int32_t year = last - (int32_t)floor_modulo(last - draft->year.value, step);
    if (wall_in_year(draft, year) > latest)
        year -= step;
    draft->year.value = year;
    draft->year_digits = WHOLE_YEAR;
}

void draft_choose_year(const struct parser *parser, struct draft *draft)
{
    const struct reader *reader = parser->reader;
    const bool lacks_year = draft->year_digits == 0;
    int64_t latest;
    if (!draft->has_date || draft->year_digits == WHOLE_YEAR ||
        (lacks_year && !draft->lacks_year &&
         !(reader->in_log && draft->notation == NOTATION_CALENDAR && draft->middle.at &&
           draft->day.at)) ||
        !latest_wall_of(reader, draft->year_digits, &latest))
        return;
    set_latest_year(draft, latest);
    while (lacks_year && !reader->base && draft->middle.value == 2 && draft->day.value == 29 &&
           !is_leap_year(draft->year.value))
        draft->year.value--;
}

static bool weekday_fits(const struct draft *draft, int32_t year)
{
    return day_to_weekday(day_from_ymd(year, draft->middle.value, draft->day.value)) ==
           draft->weekday.value;
}

void draft_choose_internet_century(const struct parser *parser, struct draft *draft, bool is_http)
{
    const int64_t now = parser->reader->now.whole;
    const struct ymd today = day_to_ymd(seconds_to_day(now));
    draft->is_irregular = true;
    if (parser->reader->has_pivot)
        return;
    if (!is_http) {
        set_latest_year(draft, end_of_year(2049));
        return;
    }
    set_latest_year(draft, seconds_from_day(day_from_ymd(today.year + 50, today.month, today.day)) +
                               seconds_into_day(now) + draft->offset.value);
    const int32_t other =
        draft->year.value + (draft->year.value >= today.year - today.year % 100 ? -100 : 100);
    if (draft->weekday.at && !weekday_fits(draft, draft->year.value) && weekday_fits(draft, other))
        draft->year.value = other;
}

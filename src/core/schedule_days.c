#include "core/schedule_days.h"

/* As in ISO 8601, a week belongs to the year that has its fourth day. */
static bool week_fits(const struct day_fields *fields, day_number day)
{
    const day_number fourth = week_start_of(fields, day) + 3;
    const int32_t before = day_of_year(GREGORIAN, fourth) - 1;
    const int32_t after = days_in_year(GREGORIAN, day_to_ymd(GREGORIAN, fourth).year) - before - 1;
    return number_set_allows(&fields->weeks, before / 7 + 1, before / 7 + 1 + after / 7);
}

static bool weekday_fits(const struct day_fields *fields, day_number day, struct ymd date)
{
    const int32_t weekday = day_to_weekday(GREGORIAN, day);
    if (fields->weekdays >> weekday & 1)
        return true;
    if (!fields->nth_weekdays.is_given)
        return false;
    const int32_t place = fields->counts_in_year ? day_of_year(GREGORIAN, day) : date.day;
    const int32_t length = fields->counts_in_year ? days_in_year(GREGORIAN, date.year)
                                                  : days_in_month(GREGORIAN, date.year, date.month);
    return number_set_has(&fields->nth_weekdays, nth_weekday((place - 1) / 7 + 1, weekday)) ||
           number_set_has(&fields->nth_weekdays, nth_weekday(-((length - place) / 7) - 1, weekday));
}

static bool day_fits(const struct day_fields *fields, day_number day, struct ymd date)
{
    const bool by_month = number_set_allows(&fields->month_days, date.day,
                                            days_in_month(GREGORIAN, date.year, date.month));
    if (fields->takes_either_day)
        return by_month || weekday_fits(fields, day, date);
    return by_month && weekday_fits(fields, day, date) &&
           (!fields->year_days.is_given ||
            number_set_allows(&fields->year_days, day_of_year(GREGORIAN, day),
                              days_in_year(GREGORIAN, date.year))) &&
           (!fields->weeks.is_given || week_fits(fields, day));
}

day_number next_fitting_day(const struct day_fields *fields, day_number day, day_number limit)
{
    while (day < limit) {
        struct ymd date = day_to_ymd(GREGORIAN, day);
        const int32_t year = date.year - SCHEDULE_FIRST_YEAR;
        if (fields->years.is_given && !number_set_has(&fields->years, year)) {
            const int32_t next = year >= NUMBER_SET_LIMIT
                                     ? NUMBER_SET_LIMIT
                                     : number_set_next(&fields->years, year < 0 ? 0 : year);
            day = next < NUMBER_SET_LIMIT
                      ? day_from_ymd(GREGORIAN, SCHEDULE_FIRST_YEAR + next, 1, 1)
                      : limit;
        } else if (fields->months >> date.month == 0) {
            day = day_from_ymd(GREGORIAN, date.year + 1, 1, 1);
        } else if (!(fields->months >> date.month & 1)) {
            day = day_from_ymd(GREGORIAN, date.year,
                               date.month + __builtin_ctzll(fields->months >> date.month), 1);
        } else {
            for (const int32_t last = days_in_month(GREGORIAN, date.year, date.month);
                 date.day <= last; date.day++, day++)
                if (day_fits(fields, day, date))
                    return day;
        }
    }
    return day;
}

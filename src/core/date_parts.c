#include "core/date_parts.h"

/*
 * A date of the real world that this calendar lacks is no mere look-alike, so a scan must report
 * it. That is what the kind of problem says.
 */
static bool refuse_date(enum calendar calendar, const char *month, int32_t year, int32_t count,
                        const char *units, struct problem *problem)
{
    problem_set(problem, calendar_is_model(calendar) ? PROBLEM_UNRESOLVED : PROBLEM_INVALID,
                "%s%s%d has %d %s", month, *month ? " " : "", year, count, units);
    if (calendar_is_model(calendar))
        problem_add(problem, " in the %s calendar", calendars[calendar].name);
    return false;
}

bool date_to_day(enum calendar calendar, struct date_parts date, enum notation notation,
                 day_number *day, struct problem *problem)
{
    const int32_t middle = date.middle ? date.middle : 1;
    const int32_t last = date.day ? date.day : 1;
    switch (notation) {
    case NOTATION_CALENDAR:
        if (last > days_in_month(calendar, date.year, middle))
            return refuse_date(calendar, month_name(middle), date.year,
                               days_in_month(calendar, date.year, middle), "days", problem);
        *day = day_from_ymd(calendar, date.year, middle, last);
        break;
    case NOTATION_WEEK:
        if (middle > weeks_in_year(calendar, date.year))
            return refuse_date(calendar, "", date.year, weeks_in_year(calendar, date.year), "weeks",
                               problem);
        *day = day_from_ywd(calendar, date.year, middle, last);
        break;
    default:
        if (last > days_in_year(calendar, date.year))
            return refuse_date(calendar, "", date.year, days_in_year(calendar, date.year), "days",
                               problem);
        *day = day_from_ymd(calendar, date.year, 1, last);
    }
    if (day_in_range(calendar, *day))
        return true;
    (void)refuse_range(calendar, problem);
    problem->kind = calendar == GREGORIAN_FROM_1582 ? PROBLEM_UNRESOLVED : problem->kind;
    return false;
}

struct date_parts date_of_day(enum calendar calendar, day_number day, enum notation notation)
{
    if (notation == NOTATION_WEEK) {
        const struct ywd date = day_to_ywd(calendar, day);
        return (struct date_parts){date.year, WHOLE_YEAR, (uint8_t)date.week,
                                   (uint16_t)date.weekday};
    }
    const struct ymd date = day_to_ymd(calendar, day);
    if (notation == NOTATION_ORDINAL)
        return (struct date_parts){date.year, WHOLE_YEAR, 0, (uint16_t)day_of_year(calendar, day)};
    return (struct date_parts){date.year, WHOLE_YEAR, (uint8_t)date.month, (uint16_t)date.day};
}

static bool complete_date(enum calendar calendar, struct date_parts date, enum notation notation,
                          day_number base, day_number *day, struct problem *problem)
{
    const struct date_parts from = date_of_day(calendar, base, notation);
    if (date.year_digits != WHOLE_YEAR)
        date.year += from.year - (int32_t)floor_modulo(from.year, power_of_ten(date.year_digits));
    if (date.middle == 0 && date.day != 0)
        date.middle = from.middle;
    return date_to_day(calendar, date, notation, day, problem);
}

bool date_check_truncated(enum calendar calendar, struct date_parts date, enum notation notation,
                          struct problem *problem)
{
    /* 2020 has a leap day and 53 weeks, so most dates pass at the first try. Seven centuries hold
     * every case. */
    for (int32_t year = 2020; year < 2720; year += 10) {
        day_number day;
        if (complete_date(calendar, date, notation, day_from_ymd(calendar, year, 12, 15), &day,
                          problem))
            return true;
    }
    if (calendar_is_model(calendar))
        return FAIL(problem, PROBLEM_INVALID, "no year of the %s calendar has this date",
                    calendars[calendar].name);
    if (notation == NOTATION_CALENDAR && date.day > days_in_month(calendar, 2020, date.middle))
        return FAIL(problem, PROBLEM_INVALID, "%s has at most %d days", month_name(date.middle),
                    days_in_month(calendar, 2020, date.middle));
    return FAIL(problem, PROBLEM_INVALID, "no year that ends in %0*d has this date",
                date.year_digits, date.year);
}

bool point_complete(struct point *point, const struct point *base, bool base_is_given,
                    struct problem *problem)
{
    day_number day = point_day(base);
    if (!point->time_only) {
        const uint8_t digits = point->date.year_digits;
        if (!base_is_given && digits != 0 && digits != WHOLE_YEAR)
            return FAIL(problem, PROBLEM_UNRESOLVED, "%s",
                        digits == 1 ? "the decade is missing; give it with --base=2020 or the like"
                                    : "the century is missing; name the first of its hundred "
                                      "years, as in --pivot=1950");
        if (!complete_date(point->calendar, point->date, point->notation, day, &day, problem))
            return false;
    }
    if (point->missing_time_parts > 0) {
        const int32_t time = seconds_into_day(base->wall);
        const int32_t kept = point->missing_time_parts == 1 ? SECONDS_PER_HOUR : SECONDS_PER_MINUTE;
        point->wall += time - time % kept;
    }
    point->wall += seconds_from_day(day);
    point->truncated = false;
    point->missing_time_parts = 0;
    point->end_of_day = point->end_of_day && point->time_only;
    return true;
}

#include "holidays/value.h"

#include "core/date_parts.h"
#include "read/schedule/rrule.h"

static bool add_point(struct holiday_list *list, const struct point *point, struct problem *problem)
{
    if (point->precision <= UNIT_YEAR)
        return FAIL(problem, PROBLEM_INVALID, "a whole %s is no holiday; put # before a heading",
                    unit_name(point->precision));
    return holidays_add(list, (struct holiday){.days = {point_day(point), point_period_end(point)}},
                        problem);
}

/* The years of a model calendar are all alike, so a yearly holiday is a plain repeat. */
static bool add_yearly_repeat(struct holiday_list *list, const struct point *point,
                              struct problem *problem)
{
    struct holiday_rule rule = {.is_series = true,
                                .series = {.origin = *point,
                                           .step = {.precision = UNIT_YEAR, .months = {12, 0}},
                                           .count = ENDLESS}};
    const struct point first_day =
        point_of_day(point->calendar, calendars[point->calendar].first_day);
    if (point->notation == NOTATION_WEEK)
        return require_real_calendar(point->calendar, "a week of every year", "", problem);
    return point_complete(&rule.series.origin, &first_day, true, problem) &&
           holidays_add_rule(list, &rule, problem);
}

static bool add_yearly(struct holiday_list *list, const struct point *point,
                       struct problem *problem)
{
    const struct date_parts date = point->date;
    if (date.year_digits != 0 || point->time_only || !point_is_date(point) ||
        (date.middle == 0 && point->notation != NOTATION_ORDINAL))
        return FAIL(problem, PROBLEM_INVALID,
                    "a holiday needs its whole date, or --MM-DD for every year%s",
                    date.year_digits == 2 ? "; for the century give --pivot" : "");
    if (calendar_is_model(point->calendar))
        return add_yearly_repeat(list, point, problem);
    const struct rule_parts daily = {.period = UNIT_DAY, .interval = 1, .week_start = 1};
    const struct ical_time first_day = {.wall = seconds_from_day(DAY_MIN)};
    struct holiday_rule rule = {.schedule = schedule_of_rule(&daily, first_day), .days = {0, 1}};
    struct day_fields *fields = &rule.schedule.day;
    if (point->notation == NOTATION_ORDINAL) {
        number_set_add(&fields->year_days, date.day);
    } else if (point->notation == NOTATION_WEEK) {
        number_set_add(&fields->weeks, date.middle);
        fields->weekdays = date.day ? (uint64_t)1 << date.day : ALL_WEEKDAYS;
    } else {
        fields->months = (uint64_t)1 << date.middle;
        if (date.day)
            number_set_add(&fields->month_days, date.day);
    }
    return holidays_add_rule(list, &rule, problem);
}

static bool add_repeat(struct holiday_list *list, const struct value *repeat,
                       struct problem *problem)
{
    struct holiday_rule rule = {.is_series = true};
    const struct series *series = &rule.series;
    struct point first;
    if (repeat->shape == SHAPE_DURATION)
        return FAIL(problem, PROBLEM_INVALID, "a repeat needs its first date: R/DATE/DURATION");
    if (!series_of(repeat, NULL, &list->context, &rule.series, problem))
        return false;
    if (series->step.months.whole == 0 && series->step.days == 0 &&
        series->step.seconds.whole < SECONDS_PER_DAY && series->count != 1)
        return FAIL(problem, PROBLEM_INVALID, "holidays repeat by whole days at least");
    return series->count == 0 ||
           (series_at(series, index_of_count(0), &list->context, &first, problem) &&
            add_point(list, &first, problem) && holidays_add_rule(list, &rule, problem));
}

bool holidays_add_value(struct holiday_list *list, struct value *value, struct problem *problem)
{
    if (value->type == VALUE_POINT && value->start.truncated)
        return add_yearly(list, &value->start, problem);
    if (value_is_truncated(value) || (value_has_start(value) && value->start.time_only))
        return FAIL(problem, PROBLEM_INVALID, "a holiday needs its whole date");
    if (value->type == VALUE_POINT)
        return add_point(list, &value->start, problem);
    if (value->type == VALUE_REPEAT)
        return add_repeat(list, value, problem);
    if (value->type != VALUE_INTERVAL)
        return value_refuse(value, "expected a date, an interval or a repeat", problem);
    if (!interval_fill(value, &list->context, problem))
        return false;
    const day_number end = seconds_to_day(value->end.wall - 1) + 1;
    if (value->end.wall == value->start.wall || end <= point_day(&value->start))
        return FAIL(problem, PROBLEM_INVALID,
                    "the interval is empty, since its end is excluded; for one day write its date");
    if (seconds_into_day(value->start.wall) != 0 &&
        value->end.wall - value->start.wall < SECONDS_PER_DAY - SECONDS_PER_MINUTE)
        note(list->context.notes, "%.200s has a part of a day, which counts as a whole day off",
             list->name);
    return holidays_add(list, (struct holiday){.days = {point_day(&value->start), end}}, problem);
}

bool holidays_add_rrule(struct holiday_list *list, const struct reader *reader, struct text line,
                        struct problem *problem)
{
    struct cursor cursor = cursor_over(line);
    while (!at_end(&cursor) && !looks_like(&cursor, "FREQ="))
        cursor.at++;
    while (!at_end(&cursor) && !(is_space(*cursor.at) && cursor.at[-1] != ';'))
        cursor.at++;
    struct parser parser = parser_over(reader, text_between(line.bytes, cursor.at), problem);
    struct holiday_rule rule = {.days = {0, 1}};
    struct schedule *schedule = &rule.schedule;
    if (!require_real_calendar(list->context.calendar, "an RRULE", "", problem) ||
        !take_rrule(&parser, schedule) || !rule_reach_back(schedule, problem))
        return false;
    if (!schedule_gives_dates(schedule))
        return FAIL(problem, PROBLEM_INVALID, "a rule for holidays has no time of day");
    if (!schedule_ever_fits(schedule))
        return FAIL(problem, PROBLEM_INVALID, "this never occurs, since no day fits all its parts");
    return holidays_add_rule(list, &rule, problem);
}

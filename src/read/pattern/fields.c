#include "read/pattern/fields.h"

#include "read/parts/resolve.h"
#include "read/parts/spelling.h"
#include "read/parts/suffix.h"
#include "read/text/timestamp.h"

static bool refuse(struct problem *problem, const char *reason)
{
    return FAIL(problem, PROBLEM_SYNTAX, "%s", reason);
}

#define HAS(name) pattern_has(pattern, FIELD_##name)

static bool check_date_fields(const struct pattern *pattern, bool has_time, struct problem *problem)
{
    const bool year = HAS(YEAR) || HAS(YEAR_OF_CENTURY);
    const bool week_year = HAS(WEEK_YEAR) || HAS(WEEK_YEAR_OF_CENTURY);
    const bool month = HAS(MONTH) || HAS(MONTH_NAME);
    const bool weekday = HAS(WEEKDAY) || HAS(WEEKDAY_FROM_SUNDAY) || HAS(WEEKDAY_NAME);
    const bool plain_week = HAS(SUNDAY_WEEK) || HAS(MONDAY_WEEK);
    const bool has_period = year || week_year || month || HAS(WEEK) || HAS(QUARTER) || HAS(CENTURY);

    if (((month && HAS(DAY)) || HAS(DAY_OF_YEAR)) && (year || !week_year))
        return true;
    if (HAS(WEEK) && year && !week_year)
        return refuse(problem, "%V counts the weeks of the year %G, not of %Y");
    if (week_year && !HAS(WEEK))
        return refuse(problem, "%G is the year of the week %V; for other dates use %Y");
    if (plain_week)
        return ((HAS(YEAR) || (year && HAS(CENTURY))) && weekday) ||
               refuse(problem, "%U and %W need %Y and a day of the week");
    if (HAS(WEEK) && weekday)
        return true;
    if (has_period && (HAS(DAY) || weekday || has_time))
        return refuse(problem, "a part is missing from the middle of the date");
    return has_period || HAS(DAY) || weekday || has_time ||
           refuse(problem, "there is no part of a date or time in it");
}

bool pattern_check_readable(const struct pattern *pattern, struct problem *problem)
{
    const bool hour = HAS(HOUR) || HAS(HOUR_OF_HALF_DAY);
    if (HAS(EPOCH))
        return true;
    if (HAS(HOUR_OF_HALF_DAY) && !HAS(HOUR) && !HAS(HALF_DAY))
        return refuse(problem, "%I and %l need %p; for hours up to 23 use %H");
    if (HAS(MINUTE) && HAS(SECOND) && !hour && !pattern_shows_date(pattern))
        return refuse(problem,
                      "a time needs its larger parts too; for a length add --kind=duration");
    if ((HAS(MINUTE) && !hour) || (HAS(SECOND) && !HAS(MINUTE)) || (HAS(FRACTION) && !HAS(SECOND)))
        return refuse(problem, "a time needs its larger parts too; note that %m is the month "
                               "and %M the minute");
    return check_date_fields(pattern, hour, problem);
}

static void choose_year(struct parsed_fields *parsed, struct part whole, struct part century,
                        struct part last)
{
    parsed->year = whole.at ? whole : last;
    parsed->year_digits = whole.at || century.at ? WHOLE_YEAR : last.at ? 2 : 0;
    if (!whole.at && century.at) {
        const int32_t sign = *century.at == '-' ? -1 : 1;
        parsed->year = part_at(100 * century.value + sign * last.value, century.at);
    }
}

/* The day of the year from %U or %W, whose week 1 starts on the first Sunday or Monday. */
static struct part plain_week_day(enum calendar calendar, const struct part *numbers, int32_t year,
                                  int32_t weekday)
{
    const bool from_sunday = numbers[FIELD_SUNDAY_WEEK].at != NULL;
    const struct part week = numbers[from_sunday ? FIELD_SUNDAY_WEEK : FIELD_MONDAY_WEEK];
    const int32_t first_weekday = from_sunday ? 7 : 1;
    const int32_t first =
        1 + (first_weekday + 7 - day_to_weekday(calendar, day_from_ymd(calendar, year, 1, 1))) % 7;
    return part_at(first + 7 * (week.value - 1) + (weekday + 7 - first_weekday) % 7, week.at);
}

static void choose_date(enum calendar calendar, const struct part *numbers,
                        struct parsed_fields *parsed)
{
    const struct part quarter = numbers[FIELD_QUARTER];
    const bool has_day =
        (numbers[FIELD_MONTH].at && numbers[FIELD_DAY].at) || numbers[FIELD_DAY_OF_YEAR].at;
    const bool has_week_year =
        numbers[FIELD_WEEK_YEAR].at || numbers[FIELD_WEEK_YEAR_OF_CENTURY].at;
    choose_year(parsed, numbers[FIELD_YEAR], numbers[FIELD_CENTURY],
                numbers[FIELD_YEAR_OF_CENTURY]);

    if (has_day ? has_week_year && !parsed->year.at : numbers[FIELD_WEEK].at != NULL) {
        choose_year(parsed, numbers[FIELD_WEEK_YEAR], (struct part){0},
                    numbers[FIELD_WEEK_YEAR_OF_CENTURY]);
        parsed->notation = NOTATION_WEEK;
        parsed->middle = numbers[FIELD_WEEK];
        parsed->day = parsed->weekday;
    } else if (numbers[FIELD_DAY_OF_YEAR].at) {
        parsed->notation = NOTATION_ORDINAL;
        parsed->day = numbers[FIELD_DAY_OF_YEAR];
    } else if (!has_day && (numbers[FIELD_SUNDAY_WEEK].at || numbers[FIELD_MONDAY_WEEK].at)) {
        parsed->notation = NOTATION_ORDINAL;
        parsed->day = plain_week_day(calendar, numbers, parsed->year.value, parsed->weekday.value);
    } else if (parsed->weekday.at && !numbers[FIELD_DAY].at) {
        parsed->notation = NOTATION_WEEK;
        parsed->day = parsed->weekday;
    } else {
        parsed->middle = numbers[FIELD_MONTH];
        if (!parsed->middle.at && quarter.at)
            parsed->middle = part_at(3 * quarter.value - 2, quarter.at);
        parsed->day = numbers[FIELD_DAY];
    }

    parsed->has_date = parsed->year.at || parsed->middle.at || parsed->day.at;
    if (parsed->day.at)
        parsed->precision = UNIT_DAY;
    else if (parsed->middle.at)
        parsed->precision = parsed->notation == NOTATION_WEEK ? UNIT_WEEK : UNIT_MONTH;
    else if (numbers[FIELD_YEAR].at || numbers[FIELD_YEAR_OF_CENTURY].at)
        parsed->precision = UNIT_YEAR;
}

static bool choose_time(struct parser *parser, const struct fields *fields,
                        struct parsed_fields *parsed)
{
    const struct part hour = fields->numbers[FIELD_HOUR];
    parsed->time[0] = hour.at ? hour : fields->numbers[FIELD_HOUR_OF_HALF_DAY];
    parsed->time[1] = fields->numbers[FIELD_MINUTE];
    parsed->time[2] = fields->numbers[FIELD_SECOND];
    if (!parsed->time[0].at)
        return true;
    parsed->precision = parsed->time[2].at   ? UNIT_SECOND
                        : parsed->time[1].at ? UNIT_MINUTE
                                             : UNIT_HOUR;
    if (!hour.at)
        return parsed_add_half_day(parser, parsed);
    return !parsed->half_day.at || hour.value % 24 / 12 * 12 == parsed->half_day.value ||
           FAIL_AT(parser, parsed->half_day.at, PROBLEM_INVALID,
                   "AM or PM contradicts the hour; for hours from 1 to 12 use %%I");
}

/* Checks the fields up to last against what the point shows. */
static bool check_agreement(struct parser *parser, const struct fields *fields,
                            const struct point *point, enum field last)
{
    for (enum field field = FIELD_YEAR; field <= last; field++) {
        const struct part part = fields->numbers[field];
        if (part.at && part.value != field_value(field, point))
            return FAIL_AT(parser, part.at, PROBLEM_INVALID,
                           "this part contradicts the others, by which it is %d",
                           (int)field_value(field, point));
    }
    return true;
}

static bool epoch_to_point(struct parser *parser, const struct fields *fields, struct point *point)
{
    const struct parsed_fields *parsed = &fields->parsed;
    const struct decimal instant = {fields->epoch, parsed->fraction.value.billionths};
    if (!point_of_instant(calendar_of(parser), instant, parsed->fraction.digits, point,
                          parser->problem))
        return false;
    /* Without an offset, there is no telling on which clock any other fields were read. */
    if (parsed->offset_kind != OFFSET_NUMBER)
        return true;
    point->zone = NULL;
    point->offset_kind = OFFSET_NUMBER;
    point->offset = parsed->offset.value;
    point_set_instant(point, instant.whole);
    return point_check_range(point, parser->problem) &&
           check_agreement(parser, fields, point, FIELD_SECOND);
}

/* What is left of a time whose first parts the pattern took. */
static bool take_rest_of_clock(struct parser *parser, struct parsed_fields *parsed)
{
    struct cursor *cursor = &parser->cursor;
    size_t last = parsed->time[2].at ? 2 : parsed->time[1].at ? 1 : 0;
    while (last < 2 && take_clock_part(cursor, false, &parsed->time[last + 1]))
        last++;
    parsed->precision = (enum unit)(UNIT_HOUR + last);
    return take_suffix(parser, parsed, false);
}

/* In a line, a timestamp may go on where the pattern stops: to its time, a fraction, PM, a zone. */
static bool take_what_follows(struct parser *parser, const struct fields *fields,
                              struct parsed_fields *parsed)
{
    const char *pattern_end = parser->cursor.at;
    bool ok = true;
    if (fields->last == FIELD_TEXT)
        return true;
    if (fields->last >= FIELD_HOUR && fields->last <= FIELD_FRACTION) {
        ok = take_rest_of_clock(parser, parsed);
    } else if (parsed->time[0].at) {
        ok = take_zone(parser, parsed, false);
    } else if (parsed->precision == UNIT_DAY) {
        ok = take_later_clock(parser, parsed);
    }
    struct spelling *spelling = parser->reader->spelling;
    if (ok && spelling && parser->cursor.at > pattern_end) {
        record_parts_from(pattern_end, parsed, spelling);
        spelling->is_regular = spelling->is_regular && !parsed->is_irregular;
        spelling->format = NULL;
        for (size_t i = 0;
             parsed->half_day.at && parsed->half_day.at >= pattern_end && i < spelling->count; i++)
            if (spelling->spans[i].field == FIELD_HOUR)
                spelling->spans[i].field = FIELD_HOUR_OF_HALF_DAY;
    }
    parser->unfit = 0;
    return ok;
}

bool fields_to_point(struct parser *parser, struct fields *fields, struct point *point)
{
    struct parsed_fields *parsed = &fields->parsed;
    parser->is_number = fields->last == FIELD_EPOCH ||
                        (fields->last == FIELD_FRACTION && fields->numbers[FIELD_EPOCH].at);
    if (parser->match)
        parser->match->is_number = fields->numbers[FIELD_EPOCH].at != NULL;
    if (fields->numbers[FIELD_EPOCH].at)
        return parser_finish(parser) && epoch_to_point(parser, fields, point);

    const struct part from_sunday = fields->numbers[FIELD_WEEKDAY_FROM_SUNDAY];
    parsed->weekday = fields->numbers[FIELD_WEEKDAY];
    if (!parsed->weekday.at && from_sunday.at)
        parsed->weekday = part_at(from_sunday.value ? from_sunday.value : 7, from_sunday.at);
    if (parsed->weekday.at && (parsed->weekday.value < 1 || parsed->weekday.value > 7))
        return FAIL_AT(parser, parsed->weekday.at, PROBLEM_INVALID, "no such day of the week");

    choose_date(calendar_of(parser), fields->numbers, parsed);
    /* Normalized text has no way to tell any other century from a year. */
    if (parsed->has_date && parsed->precision == UNIT_CENTURY &&
        (parsed->year.value < 0 || parsed->year.value > 9999))
        return FAIL_AT(parser, parsed->year.at, PROBLEM_INVALID,
                       "a century alone runs from 00 to 99");
    if (!choose_time(parser, fields, parsed) ||
        (parser->around->has_prose && !take_what_follows(parser, fields, parsed)) ||
        !parser_finish(parser))
        return false;
    if (parsed->precision <= UNIT_DAY && parsed_has_zone(parsed))
        parsed->precision = parsed->day.at ? UNIT_SECOND : parsed->precision;
    if (parsed->precision > UNIT_DAY && !parsed->time[0].at)
        parsed->time[0] = part_at(0, parsed->day.at);
    if (!parsed_to_point(parser, parsed, point))
        return false;
    const struct point date = point_of_day(calendar_of(parser), parsed->written_day);
    return !parsed->knows_day || check_agreement(parser, fields, &date, FIELD_WEEKDAY_FROM_SUNDAY);
}

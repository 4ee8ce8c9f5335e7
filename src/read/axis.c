#include "read/axis.h"

#include "read/parts/offset.h"
#include "read/parts/parsed.h"
#include "read/words/duration.h"

/* Moves the cursor past the word "since", and gives what stood before it. */
static bool take_through_since(struct cursor *cursor, struct text *before)
{
    for (const char *start = cursor->at; !at_end(cursor); take_spaces(cursor)) {
        const struct text word = take_while(cursor, is_not_space);
        *before = text_trim(text_between(start, word.bytes));
        if (text_is(word, "since"))
            return true;
    }
    return false;
}

bool is_meant_as_axis(const char *argument)
{
    struct cursor cursor = cursor_over(text_of(argument));
    struct text unit;
    return !strchr(argument, '%') && take_through_since(&cursor, &unit);
}

static bool read_unit(struct text word, enum calendar calendar, struct axis *axis,
                      struct problem *problem)
{
    const struct unit_word *unit =
        unit_called(text_is_listed(word, " millisec millisecs ")   ? text_of("ms")
                    : text_is_listed(word, " microsec microsecs ") ? text_of("us")
                    : text_is_listed(word, " nanosec nanosecs ")   ? text_of("ns")
                                                                   : word);
    if (unit && unit->unit == UNIT_MONTH && unit->times == 1 && calendar == MODEL_360_DAY) {
        axis->seconds = 30 * SECONDS_PER_DAY;
        axis->digits = 0;
        return true;
    }
    if (unit && unit->unit <= UNIT_MONTH)
        return FAIL(problem, PROBLEM_INVALID,
                    "months and years vary in length; the unit is days at most, or months with "
                    "--calendar=360day");
    if (!unit || unit->unit < UNIT_DAY)
        return FAIL(problem, PROBLEM_SYNTAX,
                    "expected days, hours, minutes, seconds, milliseconds, microseconds or "
                    "nanoseconds before 'since'");
    axis->seconds = unit_seconds(unit->unit);
    axis->digits = digits_to_show(BILLION / unit->parts % BILLION, 0);
    return true;
}

/* Z, UTC, -6, -6:00, or 0:00 without a sign. */
static bool take_netcdf_offset(struct parser *parser, struct parsed_fields *parsed)
{
    struct cursor *cursor = &parser->cursor;
    const char *start = cursor->at;
    if (take_word(cursor, "Z") || take_word(cursor, "UTC")) {
        parsed->offset_kind = OFFSET_Z;
        return true;
    }
    take_one_of(cursor, "+-");
    return take_offset_in_style(parser, parsed, (struct clock_style){2, .may_be_unpadded = true},
                                start);
}

/* netCDF pads no number: Y-M-D [h[:m[:s[.f]]]] [OFFSET], as in 1-1-1 0:0:0.0 -6:00. */
static bool take_netcdf_origin(struct parser *parser, struct parsed_fields *parsed)
{
    struct cursor *cursor = &parser->cursor;
    const bool is_negative = take(cursor, '-');
    *parsed =
        (struct parsed_fields){.has_date = true, .precision = UNIT_DAY, .year_digits = WHOLE_YEAR};
    if (!take_unpadded(cursor, 6, &parsed->year) || !take(cursor, '-') ||
        !take_unpadded(cursor, 2, &parsed->middle) || !take(cursor, '-') ||
        !take_unpadded(cursor, 2, &parsed->day))
        return false;
    parsed->year.value *= is_negative ? -1 : 1;
    const size_t count = take_one_of(cursor, "Tt") || take_spaces(cursor)
                             ? take_clock_parts(cursor, UNPADDED_CLOCK, parsed->time)
                             : 0;
    if (count > 0) {
        parsed->precision = (enum unit)(UNIT_DAY + count);
        parsed->fraction = take_fraction(parser, unit_seconds(parsed->precision));
        take_spaces(cursor);
    }
    return (at_end(cursor) || take_netcdf_offset(parser, parsed)) && at_end(cursor);
}

static bool is_before_reform(const struct parsed_fields *parsed)
{
    return parsed->year.value < 1582 ||
           (parsed->year.value == 1582 && parsed->middle.value * 100 + parsed->day.value < 1015);
}

/* Every fourth Julian year is a leap year. As in netCDF, the year before 1 is -1. */
static bool day_from_julian(struct ymd date, day_number *day, struct problem *problem)
{
    const int32_t year = date.year + (date.year < 0);
    const int32_t like = year % 4 == 0 ? 2000 : 2001;
    if (date.year == 0 || date.month < 1 || date.month > 12 || date.day < 1 ||
        date.day > days_in_month(GREGORIAN, like, date.month))
        return FAIL(problem, PROBLEM_INVALID, "the Julian calendar has no such date");
    /* Its 0001-01-01 is two days before the Gregorian one. */
    *day = day_from_ymd(GREGORIAN, 1, 1, 1) - 2 + 365 * (year - 1) +
           (day_number)floor_divide(year - 1, 4) +
           day_from_ymd(GREGORIAN, like, date.month, date.day) -
           day_from_ymd(GREGORIAN, like, 1, 1);
    return (*day < GREGORIAN_REFORM ||
            FAIL(problem, PROBLEM_INVALID,
                 "the standard calendar goes from 4 to 15 October 1582")) &&
           (day_in_range(GREGORIAN, *day) || refuse_range(GREGORIAN, problem));
}

/* Gives a proleptic Gregorian point, since the standard calendar has none so early. */
static bool read_julian_origin(const struct parser *parser, struct parsed_fields *parsed,
                               struct point *origin)
{
    struct context context = *parser->reader->context;
    struct reader reader = *parser->reader;
    struct parser proleptic = *parser;
    day_number day;
    if (!day_from_julian((struct ymd){parsed->year.value, parsed->middle.value, parsed->day.value},
                         &day, parser->problem))
        return false;
    const struct ymd date = day_to_ymd(GREGORIAN, day);
    parsed->year.value = date.year;
    parsed->middle.value = date.month;
    parsed->day.value = date.day;
    context.calendar = GREGORIAN;
    reader.context = &context;
    proleptic.reader = &reader;
    return parsed_to_point(&proleptic, parsed, origin);
}

static bool read_origin(const struct reader *reader, struct text text, struct point *origin,
                        struct problem *problem)
{
    struct parser parser = parser_over(reader, text, problem);
    struct parsed_fields parsed;
    struct value value;
    if (take_netcdf_origin(&parser, &parsed))
        return reader->context->calendar == GREGORIAN_FROM_1582 && is_before_reform(&parsed)
                   ? read_julian_origin(&parser, &parsed, origin)
                   : parsed_to_point(&parser, &parsed, origin);
    if (!read_value(reader, text, &value, problem))
        return false;
    *origin = value.start;
    return value.type == VALUE_POINT ||
           value_refuse(&value, "expected a date or a time after 'since'", problem);
}

bool read_axis(const struct reader *reader, const char *argument, struct axis *axis,
               struct problem *problem)
{
    const struct reader plain = reader_for_settings(reader);
    struct cursor cursor = cursor_over(text_of(argument));
    struct point *origin = &axis->origin;
    struct text unit = {argument, 0};
    (void)take_through_since(&cursor, &unit);
    if (!read_unit(unit, reader->context->calendar, axis, problem) ||
        !read_origin(&plain, text_trim(rest_of(&cursor)), origin, problem) ||
        !point_require_date(origin, problem))
        return false;
    point_give_time(origin);
    axis->text = argument;
    origin->precision = UNIT_SECOND;
    origin->notation = NOTATION_CALENDAR;
    origin->time_only = origin->is_now = origin->is_local = false;
    origin->doubts = point_is_floating(origin) ? DOUBT_ORIGIN : 0;
    origin->digits = digits_to_show(origin->nanosecond, 0);
    if (reader->context->calendar == GREGORIAN && !reader->is_surely_proleptic &&
        point_day(origin) < GREGORIAN_REFORM)
        note(reader->context->notes, "the origin is before 1582-10-15; if the file's calendar is "
                                     "standard, gregorian or not named, "
                                     "it is a Julian date, so add --calendar=standard; otherwise "
                                     "name the calendar, as in --calendar=proleptic_gregorian");
    return true;
}

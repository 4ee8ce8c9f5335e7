#include "read/text/timestamp.h"

#include "read/parts/abbreviation.h"
#include "read/parts/fraction.h"
#include "read/parts/suffix.h"
#include "read/text/admit.h"
#include "read/text/longest.h"

static void set_date(const struct reading *reading, struct parsed_fields *parsed)
{
    const struct text_parts *parts = &reading->parts;
    parsed->has_date = true;
    parsed->year = parts->year;
    parsed->year_digits = parts->year.length == 3 ? WHOLE_YEAR : parts->year.length;
    parsed->middle = parts->month;
    parsed->day = parts->day;
    parsed->ending = parts->ending;
    parsed->names = parts->names;
    parsed->lacks_year = !year_of_parts(parts).at;
    if (!reading->clock)
        parsed->precision = parts->day.at || parts->numbers[0].at ? UNIT_DAY : UNIT_MONTH;
}

/* Records the clock and its fraction, and moves past them. */
static bool set_clock(struct parser *parser, const struct reading *reading,
                      struct parsed_fields *parsed)
{
    const struct text_parts *parts = &reading->parts;
    for (size_t i = 0; i < COUNT_OF(parts->time) && parts->time[i].at; i++) {
        parsed->time[i] = parts->time[i];
        parsed->precision = (enum unit)(UNIT_HOUR + i);
    }
    parser->cursor.at = reading->end;
    if (parts->decimals.length > 0)
        parsed->fraction = take_decimals(&(struct cursor){parts->decimals.bytes, reading->end},
                                         parts->decimals.length, 1);
    else
        take_fraction_of_clock(parser, parsed);
    parsed->half_day = parts->half_day;
    return !parsed->half_day.at || parsed_add_half_day(parser, parsed);
}

/* The year of "Jan 31 10:00:00 2024". Without a weekday, other digits there are a count. */
static bool take_later_year(struct parser *parser, struct parsed_fields *parsed)
{
    struct cursor ahead = parser->cursor;
    if (take_inner_space(parser, &ahead) == 0 || digits_at(&ahead, 0) != WHOLE_YEAR)
        return false;
    const struct part year = take_part(&ahead, WHOLE_YEAR);
    const bool opens_date = is_one_of(peek(&ahead, 0), "-/.:") && digits_at(&ahead, 1) > 0 &&
                            !looks_like(&ahead, "-9999") && !looks_like(&ahead, "-99:99");
    /* In syslog a host comes next, which may be 2001:db8::1 or 2024-build. */
    const bool opens_host = !parsed->weekday.at && is_one_of(peek(&ahead, 0), "-.:") &&
                            (is_lower(peek(&ahead, 1)) || peek(&ahead, 1) == ':');
    if (parser->around->has_prose &&
        (opens_date || opens_host || is_word_character(peek(&ahead, 0)) ||
         !(parsed->weekday.at || is_recent_year(year.value))))
        return false;
    parsed->year = year;
    parsed->year_digits = WHOLE_YEAR;
    parsed->lacks_year = false;
    parser->cursor = ahead;
    return true;
}

/* The suffix and, after a month's name, the year that may come last. */
static bool take_ending(struct parser *parser, struct parsed_fields *parsed)
{
    if (parsed->lacks_year && parsed->middle.at && !is_digit(*parsed->middle.at)) {
        struct parser ahead = *parser;
        struct parsed_fields dated = *parsed;
        const bool is_sound = take_suffix(&ahead, &dated, true);
        if (take_later_year(&ahead, &dated)) {
            *parser = ahead;
            *parsed = dated;
            return is_sound && take_zone(parser, parsed, false);
        }
    }
    return take_suffix(parser, parsed, false);
}

static bool take_from_clock(struct parser *parser, struct reading *reading,
                            struct parsed_fields *parsed)
{
    if (!set_clock(parser, reading, parsed))
        return false;
    /* The date of "10:00:00-2024-03-05" is no offset, so it is looked for first. */
    reading->end = parser->cursor.at;
    if (peek(&parser->cursor, 0) != '-' || !add_later_date(parser, reading)) {
        if (!take_suffix(parser, parsed, false))
            return false;
        reading->end = parser->cursor.at;
        if (!add_later_date(parser, reading))
            return true;
    }
    set_date(reading, parsed);
    parsed->weekday = reading->parts.weekday;
    parser->cursor.at = reading->end;
    if (reading->parts.half_day.at && !parsed->half_day.at) {
        parsed->half_day = reading->parts.half_day;
        if (!parsed_add_half_day(parser, parsed))
            return false;
    }
    return take_zone(parser, parsed, false);
}

static bool take_from_date(struct parser *parser, struct reading *reading,
                           struct parsed_fields *parsed)
{
    const struct parser start = *parser;
    const struct parsed_fields empty = *parsed;
    set_date(reading, parsed);
    parsed->weekday = reading->parts.weekday;
    parser->cursor.at = reading->end;
    if (!reading->clock)
        return true;
    if (!set_clock(parser, reading, parsed))
        return false;
    const char *clock_end = parser->cursor.at;
    if (!take_ending(parser, parsed)) {
        if (!parser->around->has_prose || parser->problem->kind != PROBLEM_SYNTAX)
            return false;
        parser->cursor.at = clock_end;
        return refuse_rest(parser);
    }
    if (!(reading->clock->flags & ROW_UNSURE) || !parser->around->has_prose ||
        peek(&parser->cursor, 0) == '_' || !word_goes_on(parser->cursor.at[-1], &parser->cursor))
        return true;
    /* In "2024-03-05 10.11.12rc1" there was no clock after all. */
    *parser = start;
    *parsed = empty;
    *reading = (struct reading){.end = parser->cursor.at};
    return add_date(parser, reading, false) ? take_from_date(parser, reading, parsed)
                                            : FAIL_SYNTAX(parser, "not a date");
}

/* The zone of "PDT Apr 16 21:05:29". Returns it, or an empty text. */
static struct text take_leading_zone(struct parser *parser)
{
    struct cursor ahead = parser->cursor;
    const struct text word = take_while(&ahead, is_upper);
    if (parser->around->has_serial_numbers || !may_lead_timestamp(parser->reader, word) ||
        take_inner_space(parser, &ahead) == 0)
        return (struct text){word.bytes, 0};
    parser->cursor = ahead;
    return word;
}

/*
 * 20.07.09 may itself be a date, and is a clock only if a whole date follows it. Where a date of
 * ISO 8601 is found alone, it is likelier a version before one, and 17.0.9 always is.
 */
static bool may_come_first(const struct parser *parser, const struct reading *clock)
{
    const struct text_context *around = parser->around;
    struct reading dated = *clock;
    const struct part second = clock->parts.time[2];
    return (clock->clock->alone && (!around->has_serial_numbers || has_colon_clock(clock))) ||
           (second.at && clock->parts.time[0].length == 2 &&
            (second.at[-1] != '.' || (clock->parts.time[1].length == 2 && second.length == 2)) &&
            (!around->has_serial_numbers || second.at[-1] != '.') &&
            add_later_date(parser, &dated) && year_of_parts(&dated.parts).length == WHOLE_YEAR &&
            (!around->has_file_names || dated.date != date_rows));
}

static bool take_longest(struct parser *parser, struct reading *reading,
                         struct parsed_fields *parsed)
{
    const struct text zone = take_leading_zone(parser);
    struct reading by_clock = *reading = (struct reading){.end = parser->cursor.at};
    const bool has_date = add_date(parser, reading, true);
    const bool may_be_clock = !reading->clock && reading->parts.year.at != by_clock.end;
    bool ok;
    if (may_be_clock && add_clock(parser, &by_clock) && may_come_first(parser, &by_clock)) {
        *reading = by_clock;
        ok = take_from_clock(parser, reading, parsed);
    } else {
        ok = has_date ? take_from_date(parser, reading, parsed) : refuse_unmatched(parser);
    }
    if (parser->match) {
        parser->match->has_date = reading->date != NULL;
        parser->match->has_time = reading->clock != NULL;
    }
    if (!ok || zone.length == 0)
        return ok;
    if (!reading->date || !reading->clock || parsed_has_zone(parsed))
        return FAIL_AT(parser, zone.bytes, PROBLEM_SYNTAX, "a zone comes after the time");
    parsed_set_zone_word(parsed, zone);
    return true;
}

/* PostgreSQL counts years before the common era from 1 BC, which is year 0. */
static void take_era(struct cursor *cursor, struct parsed_fields *parsed)
{
    struct cursor ahead = *cursor;
    if (parsed->year.value > 0 && take_spaces(&ahead) && take_word(&ahead, "BC")) {
        parsed->year.value = 1 - parsed->year.value;
        parsed->is_irregular = true;
        *cursor = ahead;
    }
}

bool take_timestamp(struct parser *parser, struct parsed_fields *parsed)
{
    struct cursor *cursor = &parser->cursor;
    struct reading reading;
    add_trait(parser, TRAIT_NOT_ISO);
    const bool is_value = parser->around->is_alone;
    const bool has_bracket = is_value && is_digit(peek(cursor, 1)) && take(cursor, '[');
    if (!take_longest(parser, &reading, parsed))
        return false;
    if (is_value)
        take_era(cursor, parsed);
    if (has_bracket && !take(cursor, ']'))
        return FAIL_SYNTAX(parser, "expected ]");
    return context_admits(parser, &reading, parsed, false);
}

static bool read_syslog(struct parser *parser, const struct input_format *format,
                        struct value *value)
{
    const struct reader *reader = parser->reader;
    struct parsed_fields parsed = {0};
    struct reading reading;
    const bool is_taken = take_longest(parser, &reading, &parsed);
    if (!is_taken && parser->problem->kind != PROBLEM_SYNTAX)
        return false;
    if (!is_taken || !parsed.lacks_year || !reading.clock || !parsed.middle.at ||
        (parser->around->has_prose && (parsed.middle.at > parsed.day.at || !parsed.time[2].at ||
                                       parsed.time[0].at < parsed.day.at)))
        return FAIL_AT(parser, parser->origin, PROBLEM_SYNTAX,
                       "expected a syslog time, as in 'Jan  5 10:00:00'");
    if (!context_admits(parser, &reading, &parsed, true) ||
        !(reader->base || local_zone(reader->context, parser->problem)) ||
        !parsed_to_point(parser, &parsed, &value->start))
        return false;
    if (reader->spelling)
        reader->spelling->format = format->name;
    return true;
}

const struct input_format input_syslog = {"syslog", .read = read_syslog, .subject = READS_POINTS};

static bool find_lone_clock(const struct parser *parser, struct reading *reading)
{
    *reading = (struct reading){.end = parser->cursor.at};
    return add_clock(parser, reading) && (reading->clock->alone & IN_VALUE);
}

bool clock_is_ahead(const struct parser *parser)
{
    struct reading reading;
    return find_lone_clock(parser, &reading);
}

bool take_clock(struct parser *parser, struct parsed_fields *parsed)
{
    struct reading reading;
    if (!find_lone_clock(parser, &reading))
        return FAIL_SYNTAX(parser,
                           "expected a time such as 09:00 or 3pm, or a sign and a duration");
    return set_clock(parser, &reading, parsed) && take_suffix(parser, parsed, false);
}

bool clock_follows(const struct parser *parser)
{
    return add_later_clock(parser, &(struct reading){.end = parser->cursor.at});
}

bool date_follows_clock(const struct parser *parser, const char *end)
{
    struct reading reading = {.end = parser->cursor.at};
    if (!digit_of_later_date(parser, end) || !add_clock(parser, &reading))
        return false;
    reading.end = end;
    return add_later_date(parser, &reading);
}

bool take_later_clock(struct parser *parser, struct parsed_fields *parsed)
{
    struct reading reading = {.end = parser->cursor.at};
    if (!add_later_clock(parser, &reading))
        return true;
    if (reading.parts.weekday.at)
        parsed->weekday = reading.parts.weekday;
    return set_clock(parser, &reading, parsed) && take_suffix(parser, parsed, false) &&
           context_admits_clock(parser, &reading);
}

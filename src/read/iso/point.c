#include "read/iso/point.h"

#include "core/date_parts.h"
#include "read/iso/date.h"
#include "read/iso/time.h"
#include "read/parts/offset.h"
#include "read/parts/suffix.h"

/* hhmmss-hh is also YYYYMM-DD, which it is taken for wherever that exists. */
static bool is_mixed_date(const struct parser *parser)
{
    struct cursor ahead = parser->cursor;
    ahead.at += 4;
    const int32_t month = take_number(&ahead, 2);
    return month >= 1 && month <= 12 && profile_allows(parser->reader->profile, TRAIT_MIXED);
}

static bool opens_with_t(const struct cursor *cursor)
{
    return to_upper(peek(cursor, 0)) == 'T' && !is_letter(peek(cursor, 1));
}

/* hhmm-hhmm is also YYYY-MMDD, which it is taken for unless the last digits are no day. */
static bool is_offset_and_no_day(struct cursor cursor)
{
    int32_t number;
    return take(&cursor, '-') && take_run(&cursor, 4, 4, &number) && at_end(&cursor) &&
           number <= 1200 && (number % 100 == 0 || number % 100 == 45);
}

/* Digits that could be a date are one, unless something that only a time has follows them. */
static bool opens_time(const struct parser *parser)
{
    struct cursor ahead = parser->cursor;
    if (parser->reader->has_kind && parser->reader->kind == KIND_TIME &&
        !looks_like(&ahead, "9999-99-") && digits_at(&ahead, 0) <= 6)
        return true;
    const bool truncated = take(&ahead, '-');
    take(&ahead, '-');
    const size_t run = take_while(&ahead, is_digit).length;
    const char next = to_upper(peek(&ahead, 0));
    if (run != 2 && run != 4 && (run != 6 || truncated))
        return false;
    if (next == '-')
        return looks_like(&ahead, "-99:99") ||
               (run == 4 && !truncated && is_offset_and_no_day(ahead)) ||
               (run == 6 && (digits_at(&ahead, 1) == 4 || !is_mixed_date(parser)));
    return next == ':' || next == '.' || next == ',' || next == 'Z' || next == '+';
}

static bool take_time_after_date(struct parser *parser, struct parsed_fields *parsed)
{
    struct cursor *cursor = &parser->cursor;
    const char *start = cursor->at;
    if (!take_letter(parser, 'T')) {
        struct cursor ahead = *cursor;
        const bool spaced = take_inner_space(parser, &ahead) > 0;
        const bool joined = !spaced && parsed->precision == UNIT_DAY && take(&ahead, '_');
        if (parser->around->has_prose
                ? !((spaced || joined) && looks_like(&ahead, "99:99")) &&
                      !(joined && digits_at(&ahead, 0) == 6)
                : !is_digit(peek(&ahead, 0)) || (spaced && parsed->precision != UNIT_DAY))
            return true;
        add_trait(parser, TRAIT_NO_T);
        *cursor = ahead;
    }
    if (parsed->precision != UNIT_DAY)
        add_trait_at(parser, TRAIT_MISSING_MIDDLE, start);
    return take_iso_time(parser, parsed);
}

/*
 * It says where the date starts. A hyphen and bare digits are likelier a time or a serial
 * number.
 */
static bool take_zone_of_date(struct parser *parser, struct parsed_fields *parsed)
{
    const struct cursor *cursor = &parser->cursor;
    struct cursor ahead = *cursor;
    take_spaces(&ahead);
    const bool is_offset = (looks_like(&ahead, "-99:99") && !looks_like(&ahead, "-99:99:9") &&
                            !(peek(&ahead, 6) == ' ' &&
                              suffix_is_at(parser, (struct cursor){ahead.at + 6, ahead.end}))) ||
                           looks_like(&ahead, "+99");
    if (parser->around->has_prose
            ? !looks_like(cursor, "+99:99")
            : !is_offset && !is_letter(peek(&ahead, 0)) && peek(&ahead, 0) != '[')
        return true;
    const char *start = cursor->at;
    if (!take_zone(parser, parsed, false))
        return false;
    if (parsed->abbreviation.length > 0 && parsed->offset_kind == OFFSET_NONE)
        return FAIL_AT(parser, start, PROBLEM_SYNTAX, "an abbreviation needs a time before it");
    if (parsed_has_zone(parsed))
        add_trait_at(parser, TRAIT_ZONED_DATE, start);
    return true;
}

static bool take_whole_point(struct parser *parser, struct parsed_fields *parsed)
{
    const struct cursor *cursor = &parser->cursor;
    if (opens_with_t(cursor)) {
        add_trait(parser, TRAIT_LEADING_T);
        return take_letter(parser, 'T') && take_iso_time(parser, parsed);
    }
    if (opens_time(parser)) {
        if (rest_of(cursor).length == 7 && looks_like(cursor, "9999.99") &&
            parser->reader->profile == PROFILE_NONE && !parser->reader->has_kind)
            return FAIL_AT(parser, cursor->at, PROBLEM_INVALID,
                           "this could be a month or a time; use -i %%Y.%%m or --kind=time");
        return take_iso_time(parser, parsed);
    }
    if (!is_digit(peek(cursor, 0)) && !is_sign(peek(cursor, 0)))
        return FAIL_SYNTAX(parser, "not a date, time or duration; expected text such as "
                                   "2024-01-31, 2024-01-31T08:30Z or P1D");
    return take_iso_date(parser, parsed) && take_time_after_date(parser, parsed) &&
           (parsed->precision != UNIT_DAY || take_zone_of_date(parser, parsed));
}

/* What is left of an interval's end once the parts that it shares with the start are gone. */
enum remainder { WHOLE, UNCLEAR, TIME, DAY, MONTH_ON, WEEK_ON };

static enum remainder remainder_after_time(const struct parser *parser, const struct point *start)
{
    const struct cursor *cursor = &parser->cursor;
    const size_t run = digits_at(cursor, 0);
    if (opens_with_t(cursor) || opens_time(parser))
        return TIME;
    /* Bare digits are a time if they are written just as the start's time is. */
    const bool like_start = run == 2 * (size_t)(start->precision - UNIT_DAY) &&
                            (run == 2 || !has_trait(parser, TRAIT_EXTENDED));
    if (run == rest_of(cursor).length && (like_start || run <= 2))
        return like_start ? TIME : UNCLEAR;
    return like_start && run > 2 && looks_like(cursor, run == 4 ? "9999-9999" : "999999-") &&
                   !text_has(rest_of(cursor), 'T') && !text_has(rest_of(cursor), 't')
               ? TIME
               : WHOLE;
}

static enum remainder remainder_of(const struct parser *parser, const struct point *start)
{
    const struct cursor *cursor = &parser->cursor;
    const size_t run = digits_at(cursor, 0);
    const char next = to_upper(peek(cursor, run));
    const bool date_ends =
        next == '\0' || next == 'T' || (next == ' ' && is_digit(peek(cursor, run + 1)));
    const bool is_calendar = start->notation == NOTATION_CALENDAR;
    const enum remainder by_time =
        point_is_date(start) ? WHOLE : remainder_after_time(parser, start);

    if (by_time != WHOLE || start->time_only || start->precision == UNIT_CENTURY)
        return by_time;
    if (start->notation == NOTATION_WEEK && looks_like(cursor, "W9"))
        return WEEK_ON;
    if (start->precision < UNIT_DAY) {
        if (run != 2 || next != '\0')
            return WHOLE;
        return start->precision == UNIT_MONTH ? MONTH_ON : UNCLEAR;
    }
    if (opens_with_t(cursor) || looks_like(cursor, "99:99"))
        return TIME;
    if (date_ends && run == notation_day_digits(start->notation))
        return DAY;
    if (is_calendar && run == 2 && next == '-' && digits_at(cursor, 3) == 2 &&
        peek(cursor, 5) != '-')
        return MONTH_ON;
    if (is_calendar && run == 4 && date_ends && !has_trait(parser, TRAIT_EXTENDED))
        return MONTH_ON;
    return run == 2 && next == '\0' ? UNCLEAR : WHOLE;
}

bool take_iso_point(struct parser *parser, struct parsed_fields *parsed)
{
    const enum remainder remainder = parsed->start ? remainder_of(parser, parsed->start) : WHOLE;
    if (remainder == WHOLE)
        return take_whole_point(parser, parsed);
    add_trait(parser, TRAIT_SHORT_INTERVAL);
    if (remainder != TIME)
        parsed_share_date(parsed, parser->cursor.at, false);

    switch (remainder) {
    case TIME:
        take_letter(parser, 'T');
        return take_iso_time(parser, parsed);
    case DAY:
        take_day(parser, parsed, parsed->notation);
        return take_time_after_date(parser, parsed);
    case MONTH_ON:
        return take_month_and_day(parser, parsed) && take_time_after_date(parser, parsed);
    case WEEK_ON:
        return take_letter(parser, 'W') && take_week(parser, parsed) &&
               take_time_after_date(parser, parsed);
    default:
        return FAIL_SYNTAX(parser, "these digits could replace more than one part of the start; "
                                   "write more of the end");
    }
}

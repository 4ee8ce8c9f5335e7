#include "read/iso_time.h"

#include "read/placement.h"
#include "zone/find.h"

#include <string.h>

/* Lines are not made plain first, so U+2212 may stand for the minus. */
static size_t sign_length(const struct cursor *cursor, size_t ahead)
{
    if (is_sign(peek(cursor, ahead)))
        return 1;
    const bool is_wide = peek(cursor, ahead) == '\xe2' && peek(cursor, ahead + 1) == '\x88' &&
                         peek(cursor, ahead + 2) == '\x92';
    return is_wide ? 3 : 0;
}

bool offset_is_ahead(const struct parser *parser, size_t ahead)
{
    const size_t sign = sign_length(&parser->cursor, ahead);
    if (sign == 0 || !parser->embedded)
        return sign > 0;
    struct cursor digits = {parser->cursor.at + ahead + sign, parser->cursor.end};
    if (ahead == 0)
        return digits_at(&digits, 0) >= 2;
    /* -03 and +10 are offsets, but -10 may well be a quantity. */
    if (digits_at(&digits, 0) == 2 && !looks_like(&digits, "99:99"))
        return (*digits.at == '0' || digits.at[-1] == '+') &&
               !is_word_character(peek(&digits, 2)) && !looks_like(&digits, "99.9") &&
               take_number(&digits, 2) <= 14;
    if (digits_at(&digits, 0) != 4 && !looks_like(&digits, "99:99"))
        return false;
    const int32_t hours = take_number(&digits, 2);
    take(&digits, ':');
    return hours <= 14 && take_number(&digits, 2) % 15 == 0;
}

/* Takes the next two-digit part of a time or an offset, if one follows. */
static bool take_next_part(struct parser *parser, struct part *part)
{
    struct cursor *cursor = &parser->cursor;
    if (digits_at(cursor, peek(cursor, 0) == ':') < 2)
        return false;
    take_separator(parser, ':');
    *part = take_part(cursor, 2);
    return true;
}

bool draft_set_offset(struct parser *parser, struct draft *draft, bool negative, struct hms size,
                      const char *at)
{
    const int32_t most_hours = profile_allows(parser->reader->profile, TRAIT_PAST_24) ? 24 : 23;
    if (size.hour > most_hours || size.minute > 59 || size.second > 59)
        return FAIL_AT(parser, at, PROBLEM_INVALID,
                       "an offset has at most %d hours, 59 minutes and 59 seconds", most_hours);
    const int32_t seconds = hms_to_seconds(size);
    if (negative && seconds == 0)
        note_at(parser, TRAIT_MINUS_ZERO, at);
    draft->offset = (struct part){negative ? -seconds : seconds, at};
    draft->offset_kind = negative && seconds == 0 ? OFFSET_Z : OFFSET_NUMBER;
    return true;
}

bool take_offset(struct parser *parser, struct draft *draft)
{
    struct cursor *cursor = &parser->cursor;
    const char *at = cursor->at;
    cursor->at += sign_length(cursor, 0);
    const size_t run = digits_at(cursor, 0);
    if (run == 0 || run % 2 != 0)
        return FAIL_SYNTAX(parser, "an offset is written +hh:mm, +hhmm or +hh");

    const int32_t hour = take_number(cursor, 2);
    struct part minute = {0, NULL};
    struct part second = {0, NULL};
    if (!take_next_part(parser, &minute))
        note(parser, TRAIT_REDUCED);
    else if (take_next_part(parser, &second))
        note_at(parser, TRAIT_LOOSE_OFFSET, at);
    return draft_set_offset(parser, draft, *at != '+',
                            (struct hms){hour, minute.value, second.value}, at);
}

static bool take_designator(struct parser *parser, struct draft *draft)
{
    struct cursor *cursor = &parser->cursor;
    struct cursor ahead = *cursor;
    const size_t spaces = take_inner_space(parser, &ahead);
    const bool is_number = offset_is_ahead(parser, spaces);
    const char *word_start = ahead.at;
    const struct text word = take_while(&ahead, is_letter);
    /* In a line, a loose "z" or "ut" is prose. */
    const bool is_utc = is_utc_name(word) && (spaces == 0 || word.length == 3 || !parser->embedded);
    if (!is_number && !is_utc) {
        note(parser, TRAIT_NO_OFFSET);
        return true;
    }
    if (spaces > 0 || word.length > 1)
        note(parser, TRAIT_LOOSE_OFFSET);
    cursor->at = word_start;
    if (is_number)
        return take_offset(parser, draft);
    draft->offset_kind = OFFSET_Z;
    draft->offset.at = word_start;
    if (word.length > 1 || !take_letter(parser, 'Z'))
        *cursor = ahead;
    return true;
}

static bool is_suffix_character(char c)
{
    return is_word_character(c) || (c != '\0' && strchr("/+-.:", c));
}

static bool is_tag_value_character(char c)
{
    return is_letter(c) || is_digit(c) || c == '-';
}

/* A tag may be ignored unless it is critical or, with its leading underscore, experimental. */
static bool take_tag_value(struct parser *parser, struct text key, bool critical)
{
    static const char *const calendars[] = {"iso8601", "gregory", NULL};
    const struct text value = take_while(&parser->cursor, is_tag_value_character);
    if (value.length == 0 || !(is_letter(key.bytes[0]) || key.bytes[0] == '_'))
        return FAIL_SYNTAX(parser, "a tag is written [key=value]");
    const bool understood = text_is(key, "u-ca") && text_is_among(value, calendars);
    return understood || !(critical || key.bytes[0] == '_') ||
           FAIL_AT(parser, key.bytes, PROBLEM_INVALID, "unknown %s tag %.*s",
                   critical ? "critical" : "experimental", (int)(parser->cursor.at - key.bytes),
                   key.bytes);
}

static bool take_bracket(struct parser *parser, struct draft *draft, bool is_first)
{
    struct cursor *cursor = &parser->cursor;
    cursor->at++;
    const bool critical = take(cursor, '!');
    const struct text name = take_while(cursor, is_suffix_character);
    if (name.length == 0)
        return FAIL_SYNTAX(parser, "expected a zone name, as in [Europe/Paris]");
    if (take(cursor, '=')) {
        if (!take_tag_value(parser, name, critical))
            return false;
    } else if (!is_first) {
        return FAIL_AT(parser, name.bytes, PROBLEM_SYNTAX, "only the first suffix may be a zone");
    } else if (peek(cursor, 0) == ']') {
        draft->zone = zone_find(name, parser->problem);
        draft->shows_zone = draft->zone != NULL;
        if (!draft->zone) {
            parser_blame(parser, name.bytes);
            return false;
        }
    }
    return take(cursor, ']') || FAIL_SYNTAX(parser, "expected ] to close the suffix");
}

static bool take_suffixes(struct parser *parser, struct draft *draft)
{
    struct cursor *cursor = &parser->cursor;
    for (bool is_first = true; peek(cursor, 0) == '['; is_first = false) {
        /* In a line, [INFO] and [pid=7] are not part of the time. */
        const char *start = cursor->at;
        if (parser->embedded && !is_first && !looks_like(cursor, "[U-CA="))
            return true;
        if (!take_bracket(parser, draft, is_first) || (parser->embedded && !draft->zone)) {
            cursor->at = start;
            return parser->embedded;
        }
        note_at(parser, TRAIT_SUFFIX, start);
    }
    return true;
}

bool take_iso_time(struct parser *parser, struct draft *draft)
{
    struct cursor *cursor = &parser->cursor;
    size_t last = 0;
    while (last < 2 && take(cursor, '-'))
        last++;
    if (last > 0)
        note(parser, draft->year_digits == WHOLE_YEAR ? TRAIT_MISSING_MIDDLE : TRAIT_TRUNCATED);
    if (digits_at(cursor, 0) < 2)
        return FAIL_SYNTAX(parser, "expected a time, as in 08:30 or 08:30:15");

    draft->time[last] = take_part(cursor, 2);
    if (draft->time[0].value == 24)
        note_at(parser, TRAIT_END_OF_DAY, draft->time[0].at);
    while (last < 2 && take_next_part(parser, &draft->time[last + 1]))
        last++;
    if (is_digit(peek(cursor, 0)) || (last < 2 && peek(cursor, 0) == ':' && !parser->embedded))
        return FAIL_SYNTAX(parser, "hours, minutes and seconds have two digits each");
    draft->precision = (enum unit)(UNIT_HOUR + last);
    if (last < 2)
        note(parser, TRAIT_REDUCED);
    draft->fraction = take_fraction(parser, unit_seconds(draft->precision));
    return take_designator(parser, draft) && take_suffixes(parser, draft);
}

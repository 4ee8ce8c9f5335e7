#include "read/parts/offset.h"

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
    if (sign == 0 || !parser->around->has_prose)
        return sign > 0;
    struct cursor digits = {parser->cursor.at + ahead + sign, parser->cursor.end};
    const size_t run = digits_at(&digits, 0);
    const bool has_colon =
        (run == 1 || run == 2) && peek(&digits, run) == ':' && digits_at(&digits, run + 1) == 2;
    if (ahead == 0)
        return run >= 2 || has_colon || (run == 1 && digits.at[-1] == '+');
    if (run != 2 && run != 4 && !has_colon)
        return false;

    const bool may_be_quantity = *digits.at != '0' && digits.at[-1] != '+';
    const int32_t hours = take_number(&digits, run == 1 ? 1 : 2);
    digits.at += has_colon;
    /* -03 and +10 are offsets, but -10 may well be a quantity. */
    const bool is_usual =
        run == 2 && !has_colon ? !may_be_quantity : take_number(&digits, 2) % 15 == 0;
    return is_usual && hours <= 14 && !is_word_character(peek(&digits, 0)) &&
           !looks_like(&digits, ".9");
}

bool take_next_part(struct parser *parser, struct part *part)
{
    struct cursor *cursor = &parser->cursor;
    const size_t colon = peek(cursor, 0) == ':';
    if (!is_digit(peek(cursor, colon)) || !is_digit(peek(cursor, colon + 1)))
        return false;
    take_separator(parser, ':');
    *part = take_part(cursor, 2);
    return true;
}

/* Checks and records an offset that was read from that place up to the cursor. */
static bool set_offset(struct parser *parser, struct parsed_fields *parsed, bool negative,
                       const struct part parts[3], const char *at)
{
    const struct hms size = {parts[0].value, parts[1].value, parts[2].value};
    const int32_t most_hours = profile_allows(parser->reader->profile, TRAIT_PAST_24) ? 24 : 23;
    if (size.hour > most_hours || size.minute > 59 || size.second > 59)
        return FAIL_AT(parser, at, PROBLEM_INVALID,
                       "an offset has at most %d hours, 59 minutes and 59 seconds", most_hours);
    const int32_t seconds = hms_to_seconds(size);
    if (negative && seconds == 0)
        add_trait_at(parser, TRAIT_MINUS_ZERO, at);
    parsed->offset = part_between(negative ? -seconds : seconds, at, parser->cursor.at);
    parsed->offset_kind = negative && seconds == 0 ? OFFSET_Z : OFFSET_NUMBER;
    return true;
}

bool take_offset(struct parser *parser, struct parsed_fields *parsed)
{
    struct cursor *cursor = &parser->cursor;
    const char *at = cursor->at;
    cursor->at += sign_length(cursor, 0);
    const size_t run = digits_at(cursor, 0);
    if (run == 0 || (run > 1 && run % 2 != 0))
        return FAIL_SYNTAX(parser, "an offset is written +hh:mm, +hhmm or +hh");
    if (run == 1)
        add_trait_at(parser, TRAIT_LOOSE_OFFSET, at);
    struct part parts[3] = {take_part(cursor, run == 1 ? 1 : 2)};
    if (!take_next_part(parser, &parts[1]))
        add_trait(parser, TRAIT_REDUCED);
    else if (parser->around->lacks_offset_seconds)
        parser->ends_at_colon = true;
    else if (take_next_part(parser, &parts[2]))
        add_trait_at(parser, TRAIT_LOOSE_OFFSET, at);
    return set_offset(parser, parsed, *at != '+', parts, at);
}

bool take_offset_in_style(struct parser *parser, struct parsed_fields *parsed,
                          struct clock_style style, const char *at)
{
    struct part parts[3];
    return (take_clock_parts(&parser->cursor, style, parts) > 0 ||
            FAIL_SYNTAX(parser, "expected an offset")) &&
           set_offset(parser, parsed, *at == '-', parts, at);
}

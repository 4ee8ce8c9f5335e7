#include "read/suffix.h"

#include "read/iso/offset.h"
#include "read/iso/zone_name.h"
#include "read/placement.h"

#include <string.h>

enum { ZONE_WORD_LIMIT = 5 };

bool take_half_day(struct cursor *cursor, struct part *half_day)
{
    const char first = to_upper(peek(cursor, 0));
    if (first != 'A' && first != 'P')
        return false;
    const struct cursor ahead = {cursor->at + 1, cursor->end};
    const size_t length = looks_like(&ahead, ".M.") ? 3 : looks_like(&ahead, "M");
    if (length == 0)
        return false;
    *half_day = part_between(first == 'P' ? 12 : 0, cursor->at, ahead.at + length);
    cursor->at = ahead.at + length;
    return true;
}

/* In a line, am-web1 and UTC_OFFSET=2 are words of their own. */
static bool ends_word(const struct parser *parser, const struct cursor *cursor)
{
    const char next = peek(cursor, 0);
    return !is_word_character(next) &&
           (!is_in_line(parser) ||
            (next != '=' && !(is_one_of(next, "-.") && is_letter(peek(cursor, 1)))));
}

bool take_half_day_word(const struct parser *parser, struct cursor *cursor, struct part *half_day)
{
    struct cursor ahead = *cursor;
    struct part found;
    take_inner_space(parser, &ahead);
    if (!take_half_day(&ahead, &found) || !ends_word(parser, &ahead))
        return false;
    *cursor = ahead;
    *half_day = found;
    return true;
}

bool draft_add_half_day(struct parser *parser, struct draft *draft)
{
    struct part *hour = &draft->time[0];
    if (hour->value < 1 || hour->value > 12)
        return FAIL_AT(parser, hour->at, hour->value < 24 ? zone_fault(parser) : PROBLEM_INVALID,
                       "with AM or PM the hour runs from 1 to 12, not %d", hour->value);
    hour->value = hour->value % 12 + draft->half_day.value;
    return true;
}

bool may_be_suffix_word(const struct reader *reader, struct text text)
{
    struct cursor cursor = {text.bytes, text.bytes + (text.length < 8 ? text.length : 8)};
    const struct text word = take_while(&cursor, is_letter);
    if (word.length == 0)
        return false;
    if (is_one_of(to_upper(word.bytes[0]), "AP") &&
        (word.length == 1 ? peek(&cursor, 0) == '.'
                          : word.length == 2 && to_upper(word.bytes[1]) == 'M'))
        return true;
    /* A word in lower case is prose, a loose "z" or "ut" too. */
    if (is_lower(word.bytes[0]))
        return word.length == 3 && is_utc_name(word);
    return ((word.length == 8 || peek(&cursor, 0) == '/') && opens_zone_area(word)) ||
           (word.length == 3 && is_utc_name(word)) ||
           (word.length <= ZONE_WORD_LIMIT && is_upper(text_end(word)[-1]) &&
            is_zone_abbreviation(reader, word));
}

static bool is_zone_word(const struct parser *parser, struct text word, bool by_looks)
{
    if (word.length == 0 || word.length > ZONE_WORD_LIMIT)
        return false;
    if (by_looks && word.length >= 3 && is_upper(word.bytes[0]) && is_upper(text_end(word)[-1]))
        return true;
    return is_in_line(parser)
               ? (is_upper(text_end(word)[-1]) || (word.length == 3 && is_utc_name(word))) &&
                     is_zone_abbreviation(parser->reader, word)
               : is_zone_abbreviation(parser->reader, word);
}

static bool is_offset_character(char c)
{
    return is_word_character(c) || c == ':';
}

/* GMT+0100 is east, as JavaScript prints it; but GMT+1 is west in POSIX. */
static bool take_offset_after_word(struct parser *parser, struct draft *draft, struct text word)
{
    struct cursor *cursor = &parser->cursor;
    const bool is_plain =
        digits_at(cursor, 1) == 4 || (peek(cursor, 3) == ':' && digits_at(cursor, 4) == 2);
    if (is_utc_name(word) && is_sign(*cursor->at) && is_plain)
        return take_offset(parser, draft);
    const char *sign = cursor->at++;
    take_while(cursor, is_offset_character);
    cursor->at -= cursor->at[-1] == ':';
    return FAIL_AT(parser, sign, zone_fault(parser),
                   "%.*s could be east or west of UTC; write the offset as +hh:mm",
                   (int)(cursor->at - word.bytes), word.bytes);
}

/* Z, UTC, CET or GMT+0100, at the cursor ahead. Takes nothing if that is another word. */
static bool take_zone_word(struct parser *parser, struct draft *draft, struct cursor ahead,
                           bool by_looks)
{
    const bool is_attached = ahead.at == parser->cursor.at;
    const struct text word = take_while(&ahead, is_letter);
    const bool has_number = looks_like(&ahead, "+9") || looks_like(&ahead, "-9") ||
                            (is_in_line(parser) && !is_attached && is_digit(peek(&ahead, 0)) &&
                             word.length > 2 && is_upper(*word.bytes));
    if (!((is_attached && is_utc_name(word)) || is_zone_word(parser, word, by_looks)) ||
        (!has_number && !is_attached && !ends_word(parser, &ahead)) ||
        (has_number && word.length < 3 && !is_attached))
        return true;
    if (word.length > 1 || !is_attached)
        add_trait(parser, is_utc_name(word) ? TRAIT_LOOSE_OFFSET : TRAIT_NOT_ISO);
    else if (word.bytes[0] == 'z')
        add_trait(parser, TRAIT_LOWER_CASE);
    parser->cursor = ahead;
    if (has_number && word.length > 1)
        return take_offset_after_word(parser, draft, word);
    if (is_utc_name(word)) {
        draft->offset_kind = OFFSET_Z;
        draft->offset = part_between(0, word.bytes, ahead.at);
    } else {
        draft->abbreviation = word;
    }
    return true;
}

/* Go repeats the offset, as an abbreviation in letters or in numbers. */
static bool take_repeated_zone(struct parser *parser, struct draft *draft)
{
    struct cursor ahead = parser->cursor;
    const size_t spaces = take_inner_space(parser, &ahead);
    if (spaces == 0)
        return true;
    if (offset_is_ahead(parser, spaces)) {
        struct parser second = *parser;
        struct draft repeated = {0};
        second.cursor = ahead;
        if (!take_offset(&second, &repeated) || repeated.offset.value != draft->offset.value)
            return is_in_line(parser) ||
                   FAIL_AT(parser, ahead.at, PROBLEM_INVALID, "the two offsets differ");
        draft->abbreviation = text_between(ahead.at, second.cursor.at);
        draft->is_irregular = true;
        parser->cursor = second.cursor;
    } else {
        if (is_in_line(parser) && !may_be_suffix_word(parser->reader, rest_of(&ahead)))
            return true;
        const struct text word = take_while(&ahead, is_letter);
        const bool by_looks = !is_in_line(parser) && word.length > 0 && text_end(word)[-1] == 'T';
        if (!is_zone_word(parser, word, by_looks) || !ends_word(parser, &ahead) ||
            (is_in_line(parser) && word.length < 3))
            return true;
        draft->abbreviation = word;
        parser->cursor = ahead;
    }
    add_trait(parser, TRAIT_NOT_ISO);
    return true;
}

/* [UTC], (CET) and [+0100] after spaces, where there is no zone yet. */
static bool take_bracketed_zone(struct parser *parser, struct draft *draft, struct cursor ahead)
{
    const char closing = *ahead.at++ == '(' ? ')' : ']';
    const char *end =
        memchr(ahead.at, closing, rest_of(&ahead).length < 12 ? rest_of(&ahead).length : 12);
    const struct text inside = text_between(ahead.at, end ? end : ahead.at);
    const bool is_offset = looks_like(&ahead, "+9999") || looks_like(&ahead, "+99:99") ||
                           looks_like(&ahead, "-99:99") || looks_like(&ahead, "-0999");
    if (inside.length < 3 ||
        !(is_offset || (is_upper(inside.bytes[0]) && may_be_suffix_word(parser->reader, inside))))
        return true;
    struct parser inner = *parser;
    struct draft found = *draft;
    inner.cursor = cursor_over(inside);
    const bool ok = is_offset ? take_offset(&inner, &found)
                              : take_zone_word(&inner, &found, inner.cursor, false);
    if (!at_end(&inner.cursor))
        return true;
    add_trait(parser, TRAIT_NOT_ISO);
    parser->cursor.at = end + 1;
    *draft = found;
    return ok;
}

/* A comment, or the reading of Go's monotonic clock. */
static void take_remarks(struct parser *parser, struct draft *draft)
{
    struct cursor ahead = parser->cursor;
    take_spaces(&ahead);
    /* Only dates with the month in words have comments. */
    if (draft->middle.at && is_letter(*draft->middle.at) && peek(&ahead, 0) == '(') {
        const char *end = memchr(ahead.at, ')', rest_of(&ahead).length);
        const struct text comment = text_between(ahead.at + 1, end ? end : ahead.at + 1);
        if (comment.length > 0 && is_zone_word(parser, comment, true) &&
            draft->abbreviation.length == 0 && draft->offset_kind == OFFSET_NUMBER &&
            (!is_utc_name(comment) || draft->offset.value == 0))
            draft->abbreviation = comment;
        parser->cursor.at = end ? end + 1 : parser->cursor.at;
    } else if (looks_like(&ahead, "M=+9") || looks_like(&ahead, "M=-9")) {
        ahead.at += 3;
        take_while(&ahead, is_digit);
        take(&ahead, '.');
        take_while(&ahead, is_digit);
        add_trait(parser, TRAIT_NOT_ISO);
        parser->cursor = ahead;
    }
}

static bool take_first_zone(struct parser *parser, struct draft *draft, bool before_year)
{
    struct cursor ahead = parser->cursor;
    const size_t spaces = take_inner_space(parser, &ahead);
    const char first = peek(&ahead, 0);
    if (offset_is_ahead(parser, spaces) || (before_year && !is_in_line(parser) && is_sign(first))) {
        if (spaces > 0)
            add_trait(parser, TRAIT_LOOSE_OFFSET);
        parser->cursor = ahead;
        return take_offset(parser, draft) && take_repeated_zone(parser, draft);
    }
    /* To GNU date, what stands in parentheses is a comment. */
    if (spaces > 0 && (first == '(' || first == '[') && !parser->reader->imitates_date)
        return take_bracketed_zone(parser, draft, ahead);
    if (!is_letter(first) || zone_name_is_ahead(parser, ahead) ||
        (is_in_line(parser) && spaces > 0 && !before_year &&
         !may_be_suffix_word(parser->reader, rest_of(&ahead))))
        return true;
    return take_zone_word(parser, draft, ahead, before_year || !is_in_line(parser));
}

bool take_zone(struct parser *parser, struct draft *draft, bool before_year)
{
    if (!at_end(&parser->cursor) && !draft_has_zone(draft) &&
        !take_first_zone(parser, draft, before_year))
        return false;
    if (draft->offset_kind == OFFSET_NONE)
        add_trait(parser, TRAIT_NO_OFFSET);
    if (at_end(&parser->cursor))
        return true;
    if (!draft->zone && !take_zone_name(parser, draft))
        return false;
    if (!is_in_line(parser) && draft_has_zone(draft))
        take_remarks(parser, draft);
    return true;
}

/* Some loggers put a third colon before the milliseconds, and in a log they need no padding. */
static void take_milliseconds(struct parser *parser, struct draft *draft)
{
    struct cursor *cursor = &parser->cursor;
    const size_t digits = peek(cursor, 0) == ':' ? digits_at(cursor, 1) : 0;
    const bool in_log = parser->where == IN_LOG;
    if (digits == 0 || (digits != 3 && !(in_log && (digits < 3 || digits == 6 || digits == 9))))
        return;
    add_trait(parser, TRAIT_NOT_ISO);
    cursor->at++;
    draft->fraction = take_decimals(cursor, digits, 1);
    if (digits < 3) {
        draft->fraction.value.billionths /= power_of_ten(3 - (int)digits);
        draft->fraction.digits = 3;
        draft->fraction.text.length = 0;
        draft->is_irregular = true;
    }
}

bool take_suffix(struct parser *parser, struct draft *draft, bool before_year)
{
    if (draft->time[2].at && draft->fraction.digits == 0 && !draft_has_zone(draft))
        take_milliseconds(parser, draft);
    /* A log's clock of 24 hours may well be followed by a word such as the kernel's "PM:". */
    const bool is_whole_day =
        parser->reader->in_log && (draft->time[0].value == 0 || draft->time[0].value > 12);
    if (draft->time[0].at && !draft->half_day.at && !draft_has_zone(draft) && !is_whole_day &&
        take_half_day_word(parser, &parser->cursor, &draft->half_day)) {
        add_trait_at(parser, TRAIT_NOT_ISO, draft->half_day.at);
        if (!draft_add_half_day(parser, draft))
            return false;
    }
    return take_zone(parser, draft, before_year);
}

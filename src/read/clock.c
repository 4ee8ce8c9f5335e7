#include "read/clock.h"

#include "read/iso_time.h"
#include "read/placement.h"

enum { ZONE_WORD_LIMIT = 5 };

bool take_small_part(struct cursor *cursor, struct part *part)
{
    part->at = cursor->at;
    return take_run(cursor, 1, 2, &part->value);
}

bool take_half_day(struct cursor *cursor, int32_t *hours)
{
    const char first = to_upper(peek(cursor, 0));
    struct cursor ahead = *cursor;
    if (first != 'A' && first != 'P')
        return false;
    ahead.at++;
    const size_t length = looks_like(&ahead, ".M.") ? 3 : looks_like(&ahead, "M");
    if (length == 0)
        return false;
    cursor->at = ahead.at + length;
    *hours = first == 'P' ? 12 : 0;
    return true;
}

/* The same as a word of its own, perhaps after a space. */
static bool take_half_day_word(struct cursor *cursor, int32_t *hours)
{
    struct cursor ahead = *cursor;
    take(&ahead, ' ');
    if (!take_half_day(&ahead, hours) || is_word_character(peek(&ahead, 0)))
        return false;
    *cursor = ahead;
    return true;
}

bool clock_is_ahead(const struct cursor *cursor)
{
    struct cursor ahead = *cursor;
    int32_t number;
    return take_run(&ahead, 1, 2, &number) &&
           (looks_like(&ahead, ":99") || take_half_day_word(&ahead, &number));
}

bool draft_add_half_day(struct parser *parser, struct draft *draft, int32_t hours)
{
    struct part *hour = &draft->time[0];
    if (hour->value < 1 || hour->value > 12)
        return FAIL_AT(parser, hour->at, PROBLEM_INVALID,
                       "with AM or PM the hour runs from 1 to 12, not %d", hour->value);
    hour->value = hour->value % 12 + hours;
    return true;
}

bool take_clock(struct parser *parser, struct draft *draft)
{
    struct cursor *cursor = &parser->cursor;
    size_t last = 0;
    take_small_part(cursor, &draft->time[0]);
    while (last < 2 && looks_like(cursor, ":99")) {
        cursor->at++;
        draft->time[++last] = take_part(cursor, 2);
    }
    draft->precision = (enum unit)(UNIT_HOUR + last);
    if (draft->precision == UNIT_SECOND)
        draft->fraction = take_fraction(parser, 1);
    int32_t hours;
    return !take_half_day_word(cursor, &hours) || draft_add_half_day(parser, draft, hours);
}

/* How sure it must be that a word is an abbreviation. */
enum certainty { IF_KNOWN, IF_ENDS_IN_T, IF_CAPITALS };

static bool take_abbreviation(struct parser *parser, struct draft *draft, enum certainty certainty)
{
    struct cursor ahead = parser->cursor;
    take_inner_space(parser, &ahead);
    const struct text word = take_while(&ahead, is_letter);
    if (word.length == 0 || word.length > ZONE_WORD_LIMIT)
        return false;
    const char last = word.bytes[word.length - 1];
    const bool by_looks =
        word.length >= 3 && is_upper(word.bytes[0]) &&
        (certainty == IF_CAPITALS ? is_upper(last) : certainty == IF_ENDS_IN_T && last == 'T');
    /* Inside a line, a word in lower case is prose. */
    if (!by_looks &&
        !((is_upper(last) || !parser->embedded) && is_zone_abbreviation(parser->reader, word)))
        return false;
    draft->abbreviation = word;
    parser->cursor = ahead;
    return true;
}

static bool is_inside_comment(char c)
{
    return c != ')';
}

static void take_remarks(struct cursor *cursor, const struct draft *draft)
{
    struct cursor ahead = *cursor;
    take_spaces(&ahead);
    /* Only dates with the month in words have comments. */
    if (draft->middle.at && is_letter(*draft->middle.at) && take(&ahead, '(')) {
        take_while(&ahead, is_inside_comment);
        if (take(&ahead, ')'))
            *cursor = ahead;
    } else if (looks_like(&ahead, "M=+9") || looks_like(&ahead, "M=-9")) {
        ahead.at += 3;
        take_while(&ahead, is_digit);
        take(&ahead, '.');
        take_while(&ahead, is_digit);
        *cursor = ahead;
    }
}

/* Go repeats the offset, as an abbreviation in letters or in numbers. */
static bool take_repeated_zone(struct parser *parser, struct draft *draft)
{
    struct draft repeated = {0};
    if (peek(&parser->cursor, 0) != ' ' ||
        take_abbreviation(parser, draft, parser->embedded ? IF_KNOWN : IF_ENDS_IN_T) ||
        parser->embedded || !offset_is_ahead(parser, 1))
        return true;
    parser->cursor.at++;
    return take_offset(parser, &repeated) &&
           (repeated.offset.value == draft->offset.value ||
            FAIL_AT(parser, repeated.offset.at, PROBLEM_INVALID, "the two offsets differ"));
}

bool take_zone_words(struct parser *parser, struct draft *draft, bool before_year)
{
    struct cursor *cursor = &parser->cursor;
    struct cursor ahead = *cursor;
    const size_t spaces = take_inner_space(parser, &ahead);
    if (offset_is_ahead(parser, spaces) || (before_year && is_sign(peek(&ahead, 0)))) {
        *cursor = ahead;
        if (!take_offset(parser, draft) ||
            ((spaces > 0 || !parser->embedded) && !take_repeated_zone(parser, draft)))
            return false;
    } else if (take_abbreviation(parser, draft,
                                 before_year || !parser->embedded ? IF_CAPITALS : IF_KNOWN) &&
               is_utc_name(draft->abbreviation) &&
               (looks_like(cursor, "+9") || looks_like(cursor, "-9"))) {
        /* GMT+0100 is east, as JavaScript prints it; but GMT+1 is west in POSIX. */
        if (digits_at(cursor, 1) != 4 && (peek(cursor, 3) != ':' || digits_at(cursor, 4) != 2))
            return FAIL_AT(parser, cursor->at, PROBLEM_INVALID,
                           "this could be east or west of UTC; write the offset as +hh:mm");
        draft->abbreviation.length = 0;
        if (!take_offset(parser, draft))
            return false;
    }
    if (!parser->embedded && draft_has_zone(draft))
        take_remarks(cursor, draft);
    return true;
}

bool may_follow_clock(const struct reader *reader, struct text text)
{
    struct cursor cursor = cursor_over(text);
    const char first = peek(&cursor, 0);
    int32_t hours;
    if (is_sign(first) || (unsigned char)first >= 0x80 || take_half_day(&cursor, &hours))
        return true;
    const struct text word = take_while(&cursor, is_letter);
    return word.length > 0 && word.length <= ZONE_WORD_LIMIT && is_zone_abbreviation(reader, word);
}

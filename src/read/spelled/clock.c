#include "read/spelled/clock.h"

#include "read/suffix.h"

bool take_small_part(struct cursor *cursor, struct part *part)
{
    const size_t digits = digits_at(cursor, 0);
    if (digits != 1 && digits != 2)
        return false;
    *part = take_part(cursor, digits);
    return true;
}

bool clock_is_ahead(const struct parser *parser, const struct cursor *cursor)
{
    struct cursor ahead = *cursor;
    struct part part;
    return take_small_part(&ahead, &part) &&
           (looks_like(&ahead, ":99") || take_half_day_word(parser, &ahead, &part));
}

bool take_rest_of_clock(struct parser *parser, struct draft *draft, bool before_year)
{
    struct cursor *cursor = &parser->cursor;
    size_t last = draft->time[2].at ? 2 : draft->time[1].at ? 1 : 0;
    while (last < 2 && looks_like(cursor, ":99")) {
        cursor->at++;
        draft->time[++last] = take_part(cursor, 2);
    }
    draft->precision = (enum unit)(UNIT_HOUR + last);
    if (draft->precision == UNIT_SECOND && draft->fraction.digits == 0)
        draft->fraction = take_fraction(parser, 1);
    return take_suffix(parser, draft, before_year);
}

bool take_clock(struct parser *parser, struct draft *draft, bool before_year)
{
    take_small_part(&parser->cursor, &draft->time[0]);
    return take_rest_of_clock(parser, draft, before_year);
}

bool take_later_time(struct parser *parser, struct draft *draft)
{
    struct cursor ahead = parser->cursor;
    if (!take_one_of(&ahead, "Tt:_")) {
        /* In a line, an ISO date and a comma are a field, and such a date and "at" are prose. */
        const bool is_iso =
            draft->middle.at && is_digit(*draft->middle.at) && draft->middle.at[-1] == '-';
        const bool takes_words = !is_in_line(parser) || !is_iso;
        if (takes_words)
            take(&ahead, ',');
        if (take_inner_space(parser, &ahead) == 0)
            return true;
        if (takes_words && take_word(&ahead, "at"))
            take_inner_space(parser, &ahead);
    }
    if (!clock_is_ahead(parser, &ahead))
        return true;
    parser->cursor = ahead;
    return take_clock(parser, draft, false);
}

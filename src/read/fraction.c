#include "read/fraction.h"

#include "read/iso/offset.h"
#include "read/suffix.h"

static bool joins_fraction(const struct parser *parser, const struct parsed_fields *parsed,
                           size_t digits)
{
    const struct cursor *cursor = &parser->cursor;
    const struct cursor after = {cursor->at + 1 + digits, cursor->end};
    const char mark = *cursor->at;
    const bool is_usual = digits == 3 || digits == 6 || digits == 9;
    if (parser->where == IN_NAME)
        return is_one_of(mark, ".,:_-") &&
               (suffix_is_at(parser, after) ? is_usual || is_one_of(mark, ".,")
                                            : is_usual && !is_letter(peek(&after, 0)));
    if (mark == ' ') {
        struct parser in_line = *parser;
        in_line.where = IN_SCAN;
        return digits == 3 && peek(&after, 0) == ' ' && digits_at(&after, 2) >= 2 &&
               (digits_at(&after, 2) == 4 || peek(&after, 4) == ':') &&
               offset_is_ahead(&in_line, 2 + digits);
    }
    if (parser->where != IN_LOG)
        return mark == ':' && digits == 3;
    if (mark == ':')
        return is_usual || digits < 3;
    return is_usual && peek(&after, 0) != ';' && parser->before != ';' &&
           (mark == '_' || mark == ';' || (mark == '-' && parsed->time[2].at[-1] == '-'));
}

void take_fraction_of_clock(struct parser *parser, struct parsed_fields *parsed)
{
    struct cursor *cursor = &parser->cursor;
    const size_t digits = digits_at(cursor, 1);
    if (!parsed->time[2].at || parsed->fraction.digits > 0 || digits == 0)
        return;
    if (parser->where != IN_NAME && is_one_of(*cursor->at, ".,")) {
        parsed->fraction = take_fraction(parser, 1);
        return;
    }
    if (!joins_fraction(parser, parsed, digits))
        return;
    add_trait(parser, TRAIT_NOT_ISO);
    const char mark = *cursor->at++;
    parsed->fraction = take_decimals(cursor, digits, 1);
    parsed->is_irregular = parsed->is_irregular || mark == ' ';
    /* After a third colon, milliseconds need no padding. */
    if (mark == ':' && digits < 3) {
        parsed->fraction.value.billionths /= power_of_ten(3 - (int)digits);
        parsed->fraction.digits = 3;
        parsed->fraction.text.length = 0;
        parsed->is_irregular = true;
    }
}

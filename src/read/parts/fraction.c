#include "read/parts/fraction.h"

#include "read/parts/offset.h"
#include "read/parts/suffix.h"

struct fraction take_decimals(struct cursor *cursor, size_t count, int32_t scale)
{
    const struct text text = {cursor->at, count};
    const uint8_t digits = (uint8_t)(count < DECIMAL_DIGITS ? count : DECIMAL_DIGITS);
    /* Long multiplication from the last digit is exact however many there are. */
    int64_t billionths = 0;
    for (size_t i = count; i > 0; i--)
        billionths = ((int64_t)(cursor->at[i - 1] - '0') * scale * BILLION + billionths) / 10;
    cursor->at += count;
    return (struct fraction){{billionths / BILLION, (int32_t)(billionths % BILLION)}, digits, text};
}

/* Inside a line, a comma far more often ends a cell, as in 1,2026-03-15T11:30:00,200. */
static bool comma_is_decimal_mark(const struct parser *parser, size_t digits)
{
    const struct cursor after = {parser->cursor.at + 1 + digits, parser->cursor.end};
    const char next = peek(&after, 0);
    if ((is_sign(next) && digits_at(&after, 1) >= 2) ||
        (to_upper(next) == 'Z' && !is_word_character(peek(&after, 1))))
        return !parser->is_number;
    const bool is_usual = digits == 3 || digits == 6 || digits == 9;
    const bool is_spaced = is_one_of(next, " ]:|\"\t") || space_length(rest_of(&after)) > 0;
    if (parser->is_number)
        return is_usual && is_spaced;
    if (parser->before != ',' && (is_usual || is_spaced) && suffix_is_at(parser, after))
        return true;
    if (!is_usual)
        return parser->around->takes_loose_fraction
                   ? next == ' ' || next == ']'
                   : looks_like(&after, " +9999") || looks_like(&after, " +99:99") ||
                         looks_like(&after, " -9999") || looks_like(&after, " -99:99");
    if (is_spaced || parser->before == ',')
        return is_spaced;
    if (is_word_character(next) || (is_one_of(next, ",.") && peek(&after, 1) != ' ' &&
                                    (next == ',' || peek(&after, 1) != '\0')))
        return false;
    const bool may_be_row = parser->around->has_cells && parser->before == '\n' && at_end(&after) &&
                            !text_has(text_between(parser->origin, after.at), ' ');
    if (may_be_row)
        note(parser->reader->context->notes,
             "'%.*s' after a time is taken for a cell; if it is the fraction, use --log",
             (int)digits + 1, parser->cursor.at);
    return !may_be_row;
}

struct fraction take_fraction(struct parser *parser, int32_t scale)
{
    struct cursor *cursor = &parser->cursor;
    const char mark = peek(cursor, 0);
    const size_t digits = mark == '.' || mark == ',' ? digits_at(cursor, 1) : 0;
    if (digits == 0 ||
        (mark == ',' && parser->around->has_prose && !comma_is_decimal_mark(parser, digits)))
        return (struct fraction){.digits = 0};
    if (mark == ',')
        add_trait(parser, TRAIT_DECIMAL_COMMA);
    cursor->at++;
    return take_decimals(cursor, digits, scale);
}

static bool joins_fraction(const struct parser *parser, const struct parsed_fields *parsed,
                           size_t digits)
{
    const struct cursor *cursor = &parser->cursor;
    const struct cursor after = {cursor->at + 1 + digits, cursor->end};
    const char mark = *cursor->at;
    const bool is_usual = digits == 3 || digits == 6 || digits == 9;
    if (parser->around->joins_by_any_mark)
        return is_one_of(mark, ".,:_-") &&
               (suffix_is_at(parser, after) ? is_usual || is_one_of(mark, ".,")
                                            : is_usual && !is_letter(peek(&after, 0)));
    if (mark == ' ') {
        struct parser in_line = *parser;
        in_line.around = &scan_context;
        return digits == 3 && peek(&after, 0) == ' ' && digits_at(&after, 2) >= 2 &&
               (digits_at(&after, 2) == 4 || peek(&after, 4) == ':') &&
               offset_is_ahead(&in_line, 2 + digits);
    }
    if (!parser->around->takes_loose_fraction)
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
    if (!parser->around->joins_by_any_mark && is_one_of(*cursor->at, ".,")) {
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

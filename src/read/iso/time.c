#include "read/iso/time.h"

#include "read/parts/offset.h"
#include "read/parts/suffix.h"

bool take_iso_time(struct parser *parser, struct parsed_fields *parsed)
{
    struct cursor *cursor = &parser->cursor;
    size_t last = 0;
    while (last < 2 && take(cursor, '-'))
        last++;
    if (last > 0)
        add_trait(parser,
                  parsed->year_digits == WHOLE_YEAR ? TRAIT_MISSING_MIDDLE : TRAIT_TRUNCATED);
    if (digits_at(cursor, 0) < 2)
        return FAIL_SYNTAX(parser, "expected a time, as in 08:30 or 08:30:15");
    parsed->time[last] = take_part(cursor, 2);
    if (parsed->time[0].value == 24)
        add_trait_at(parser, TRAIT_END_OF_DAY, parsed->time[0].at);
    while (last < 2 && take_next_part(parser, &parsed->time[last + 1]))
        last++;
    if (is_digit(peek(cursor, 0)) ||
        (last < 2 && peek(cursor, 0) == ':' && !parser->around->has_prose))
        return FAIL_SYNTAX(parser, "hours, minutes and seconds have two digits each");
    parsed->precision = (enum unit)(UNIT_HOUR + last);
    if (last < 2)
        add_trait(parser, TRAIT_REDUCED);
    parsed->fraction = take_fraction(parser, unit_seconds(parsed->precision));
    return take_suffix(parser, parsed, false);
}

#include "read/gnu/items.h"

#include "read/parts/abbreviation.h"
#include "read/parts/offset.h"
#include "read/parts/suffix.h"
#include "read/words/period.h"

/* Spaces, commas and comments in parentheses may stand between any two items. */
static void skip_gap(struct cursor *cursor)
{
    for (size_t depth = 0; !at_end(cursor); cursor->at++) {
        const char c = *cursor->at;
        if (depth == 0 && !is_space(c) && !is_one_of(c, ",("))
            return;
        depth = c == '(' ? depth + 1 : c == ')' ? depth - 1 : depth;
    }
}

/* Takes a mark with the spaces around it. */
static bool take_mark(struct cursor *cursor, char mark)
{
    struct cursor ahead = *cursor;
    take_spaces(&ahead);
    if (!take(&ahead, mark))
        return false;
    take_spaces(&ahead);
    *cursor = ahead;
    return true;
}

/* Between two words of an item, GNU date passes over a hyphen, as in last-day. */
static void take_joint(struct cursor *cursor)
{
    if (peek(cursor, 0) == '-' && is_letter(peek(cursor, 1)))
        cursor->at++;
    take_spaces(cursor);
}

static bool take_named_part(bool (*take_name)(struct cursor *, int32_t *), struct cursor *cursor,
                            struct part *part)
{
    const char *start = cursor->at;
    int32_t number;
    if (!take_name(cursor, &number))
        return false;
    *part = part_between(number, start, cursor->at);
    take(cursor, '.');
    return true;
}

/* last, this, next, first, and third to twelfth. "second" is a unit. */
static bool take_count_word(struct cursor *cursor, int32_t *count)
{
    static const char *const words[] = {"last", "this", "next"};
    struct cursor ahead = *cursor;
    for (*count = -1; *count <= 1; ++*count)
        if (take_word(cursor, words[*count + 1]))
            return true;
    if (!is_letter(peek(cursor, 0)) || !take_ordinal(&ahead, count) || *count == 2)
        return false;
    *cursor = ahead;
    return true;
}

/* What stands before a unit. It is 1 if nothing does. */
static bool take_amount(struct cursor *cursor, struct decimal *amount)
{
    int32_t count;
    *amount = decimal_of(1);
    if (take_count_word(cursor, &count)) {
        amount->whole = count;
        return true;
    }
    /* Of two signs, only the second counts. */
    struct cursor second = *cursor;
    if (take_one_of(&second, "+-") && (take_spaces(&second), is_sign(peek(&second, 0))))
        *cursor = second;
    const bool negative = take_mark(cursor, '-');
    const bool has_sign = negative || take_mark(cursor, '+');
    const size_t digits = digits_at(cursor, 0);
    if (digits == 0 || digits > NUMBER_DIGIT_LIMIT)
        return digits == 0 && !has_sign;
    amount->whole = take_long_number(cursor, digits);
    if (is_one_of(peek(cursor, 0), ".,") && digits_at(cursor, 1) > 0) {
        cursor->at++;
        amount->billionths = take_decimals(cursor, digits_at(cursor, 0), 1).value.billionths;
    }
    *amount = decimal_negate_if(*amount, negative);
    return true;
}

/* Each taker of an item leaves the cursor anywhere if it fails, and the items with it. */
typedef bool item_taker(struct parser *parser, struct gnu_items *items);

static bool take_relative_item(struct parser *parser, struct gnu_items *items)
{
    const struct {
        const char *names;
        struct decimal *sum;
        int32_t size;
    } units[] = {{" year years ", &items->months, 12},
                 {" month months ", &items->months, 1},
                 {" fortnight fortnights ", &items->days, 14},
                 {" week weeks ", &items->days, 7},
                 {" day days ", &items->days, 1},
                 {" hour hours ", &items->seconds, SECONDS_PER_HOUR},
                 {" minute minutes min mins ", &items->seconds, SECONDS_PER_MINUTE},
                 {" second seconds sec secs ", &items->seconds, 1}};
    struct cursor *cursor = &parser->cursor;
    struct decimal amount;
    if (!take_amount(cursor, &amount))
        return false;
    take_joint(cursor);
    const struct text word = take_while(cursor, is_letter);
    for (size_t i = 0; i < COUNT_OF(units); i++) {
        if (!text_is_listed(word, units[i].names))
            continue;
        take_joint(cursor);
        const bool is_past = !take_word(cursor, "hence") && take_word(cursor, "ago");
        items->has_offsets = true;
        return (amount.billionths == 0 || i + 1 == COUNT_OF(units)) &&
               decimal_add_product(units[i].sum, amount, is_past ? -units[i].size : units[i].size);
    }
    return false;
}

static bool relative_item_is_ahead(struct parser parser)
{
    return take_relative_item(&parser, &(struct gnu_items){0});
}

static bool take_day_word(struct parser *parser, struct gnu_items *items)
{
    const struct text word = take_while(&parser->cursor, is_letter);
    items->has_offsets = true;
    items->days.whole += text_is(word, "tomorrow") - text_is(word, "yesterday");
    return text_is_listed(word, " now today tomorrow yesterday ");
}

static bool take_weekday_item(struct parser *parser, struct gnu_items *items)
{
    struct cursor *cursor = &parser->cursor;
    if (!take_run(cursor, 1, 2, &items->nth_weekday) &&
        !take_count_word(cursor, &items->nth_weekday))
        items->nth_weekday = 0;
    else
        take_joint(cursor);
    return !items->parsed.weekday.at &&
           take_named_part(take_weekday_name, cursor, &items->parsed.weekday);
}

/* +1, +0100 or +01:00, if that is next. In "+1 day" it is none. */
static bool take_zone_offset(struct parser *parser, struct parsed_fields *parsed)
{
    struct parser ahead = *parser;
    take_spaces(&ahead.cursor);
    const char *start = ahead.cursor.at;
    const bool is_padded = peek(&ahead.cursor, 1) == '0' && is_digit(peek(&ahead.cursor, 2));
    if (!is_sign(peek(&ahead.cursor, 0)) || (!is_padded && relative_item_is_ahead(ahead)))
        return true;
    take_mark(&ahead.cursor, *start);
    *parser = ahead;
    return take_offset_in_style(parser, parsed, LOOSE_OFFSET, start);
}

static bool take_time_item(struct parser *parser, struct gnu_items *items)
{
    struct cursor *cursor = &parser->cursor;
    struct parsed_fields *parsed = &items->parsed;
    if (parsed->time[0].at || take_clock_parts(cursor, UNPADDED_CLOCK, parsed->time) == 0)
        return false;
    if (parsed->time[2].at)
        parsed->fraction = take_fraction(parser, 1);
    struct cursor ahead = *cursor;
    take_spaces(&ahead);
    if (take_half_day(&ahead, &parsed->half_day) && !is_letter(peek(&ahead, 0))) {
        *cursor = ahead;
        return parsed->time[0].value >= 1 && parsed->time[0].value <= 12 &&
               parsed_add_half_day(parser, parsed);
    }
    parsed->half_day = (struct part){0};
    return parsed->time[1].at && (parsed_has_zone(parsed) || take_zone_offset(parser, parsed));
}

static bool take_zone_item(struct parser *parser, struct gnu_items *items)
{
    struct parsed_fields *parsed = &items->parsed;
    const struct text word = take_while(&parser->cursor, is_letter);
    if (parsed_has_zone(parsed) || word.length == 0 || !is_zone_abbreviation(parser->reader, word))
        return false;
    parsed_set_zone_word(parsed, word);
    return !is_utc_name(word) || take_zone_offset(parser, parsed);
}

/* Four digits after "31 Jan" or "Jan 31" are the year. Fewer are, unless they start another item.
 */
static void take_year_after_name(struct parser *parser, struct parsed_fields *parsed,
                                 bool may_be_short)
{
    struct parser ahead = *parser;
    struct gnu_items scratch = {0};
    const bool is_apart = take_spaces(&ahead.cursor);
    struct parser as_time = ahead;
    const bool is_year = digits_at(&ahead.cursor, 0) == WHOLE_YEAR ||
                         (may_be_short && !(is_apart && relative_item_is_ahead(ahead)) &&
                          !take_time_item(&as_time, &scratch));
    if (is_year && take_unpadded(&ahead.cursor, 6, &parsed->year))
        *parser = ahead;
}

static bool take_date_with_name(struct parser *parser, struct gnu_items *items)
{
    struct cursor *cursor = &parser->cursor;
    struct parsed_fields *parsed = &items->parsed;
    if (parsed->has_date)
        return false;
    parsed->has_date = true;
    const bool is_day_first = take_unpadded(cursor, 2, &parsed->day);
    take_spaces(cursor);
    bool has_hyphens = is_day_first && take(cursor, '-');
    if (!take_named_part(take_month_name, cursor, &parsed->middle))
        return false;
    if (!is_day_first) {
        has_hyphens = take(cursor, '-');
        take_spaces(cursor);
        if (!take_unpadded(cursor, 2, &parsed->day) || peek(cursor, 0) == ':')
            return false;
    }
    if (has_hyphens && looks_like(cursor, "-9"))
        return take(cursor, '-') && take_unpadded(cursor, 6, &parsed->year);
    take_year_after_name(parser, parsed, take_mark(cursor, ',') || is_day_first);
    return true;
}

static bool take_date_in_numbers(struct parser *parser, struct gnu_items *items)
{
    struct cursor *cursor = &parser->cursor;
    struct parsed_fields *parsed = &items->parsed;
    struct part numbers[3] = {{0}};
    if (parsed->has_date || !take_unpadded(cursor, 6, &numbers[0]))
        return false;
    const char mark = peek(cursor, 0);
    if (!take_one_of(cursor, "-/") || !take_unpadded(cursor, 2, &numbers[1]) ||
        (take(cursor, mark) && !take_unpadded(cursor, 6, &numbers[2])))
        return false;
    items->is_month_first = mark == '/' && numbers[0].length < 4;
    parsed->has_date = true;
    parsed->year = numbers[items->is_month_first ? 2 : 0];
    parsed->middle = numbers[items->is_month_first ? 0 : 1];
    parsed->day = numbers[items->is_month_first ? 1 : 2];
    if (!parsed->day.at || parsed->day.length > 2)
        return false;
    if (!looks_like(cursor, "T9"))
        return true;
    cursor->at++;
    return take_time_item(parser, items);
}

/* What a number alone is depends on what came before it. */
static bool take_bare_number(struct parser *parser, struct gnu_items *items)
{
    struct parsed_fields *parsed = &items->parsed;
    struct part number;
    if (!take_unpadded(&parser->cursor, 8, &number) || is_one_of(peek(&parser->cursor, 0), ".:/"))
        return false;
    if (parsed->has_date && !parsed->year.at && !items->has_offsets &&
        (parsed->time[0].at || number.length > 2)) {
        parsed->year = number;
        return true;
    }
    if (number.length > 4) {
        const bool is_first = !parsed->has_date;
        parsed->has_date = true;
        parsed->year = (struct part){number.value / 10000, (uint8_t)(number.length - 4), number.at};
        parsed->middle = part_at(number.value / 100 % 100, number.at);
        parsed->day = part_at(number.value % 100, number.at);
        return is_first && number.length % 2 == 0;
    }
    const bool is_first = !parsed->time[0].at;
    parsed->time[0] = part_at(number.length > 2 ? number.value / 100 : number.value, number.at);
    parsed->time[1] = part_at(number.length > 2 ? number.value % 100 : 0, number.at);
    items->has_bare_year = number.value >= 1900 && number.value < 2100;
    return is_first;
}

static bool take_item(struct parser *parser, struct gnu_items *items)
{
    /* Where two fit, the earlier one is meant. */
    static item_taker *const takers[] = {
        take_relative_item,   take_day_word,  take_weekday_item, take_date_with_name,
        take_date_in_numbers, take_time_item, take_zone_item,    take_bare_number};
    for (size_t i = 0; i < COUNT_OF(takers); i++) {
        struct parser ahead = *parser;
        struct gnu_items more = *items;
        if (takers[i](&ahead, &more)) {
            *parser = ahead;
            *items = more;
            return true;
        }
    }
    return false;
}

bool take_gnu_items(struct parser *parser, struct gnu_items *items)
{
    *items = (struct gnu_items){0};
    skip_gap(&parser->cursor);
    do {
        if (!take_item(parser, items))
            return false;
        skip_gap(&parser->cursor);
    } while (!at_end(&parser->cursor));
    return true;
}

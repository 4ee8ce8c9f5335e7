#include "read/pattern/match.h"

#include "read/parts/offset.h"
#include "read/parts/suffix.h"
#include "read/parts/zone_name.h"
#include "read/pattern/fields.h"
#include "zone/find.h"

#include <string.h>

struct pattern_match {
    struct parser *parser;
    const struct pattern *pattern;
    const struct item *item;
    bool after_digits; /* the item before was a number, with nothing between */
    struct fields fields;
};

static bool is_digits_item(const struct item *item)
{
    return item->field <= FIELD_HOUR_FRACTION;
}

static bool is_group_mark(const struct item *item)
{
    return item->field >= FIELD_GROUP_START;
}

static bool mismatch(const struct pattern_match *match, const char *expected)
{
    return FAIL_SYNTAX(match->parser, "does not fit %.100s: expected %s", match->pattern->source,
                       expected);
}

/* The width of the numbers that follow this item with nothing between. */
static size_t digits_following(const struct pattern_match *match)
{
    const struct item *end = match->pattern->items + match->pattern->count;
    size_t width = 0;
    for (const struct item *next = match->item + 1; next < end; next++) {
        if (is_digits_item(next) && next->padding != PAD_SPACE)
            width += next->width ? next->width : 1;
        else if (!is_group_mark(next))
            return width ? width : is_digits_item(next);
    }
    return width;
}

static bool store(struct pattern_match *match, enum field field, struct part part)
{
    struct part *stored = &match->fields.numbers[field];
    if (stored->at && stored->value != part.value)
        return FAIL_AT(match->parser, part.at, PROBLEM_INVALID,
                       "this part contradicts an earlier one");
    *stored = part;
    return true;
}

/* How many of a run of digits are this number's; 0 if they do not fit it. */
static size_t number_length(const struct pattern_match *match, size_t run, size_t used,
                            bool has_sign)
{
    const struct item *item = match->item;
    const size_t following = digits_following(match);
    if (item->field == FIELD_EPOCH)
        return run > following ? run - following : 0;

    const bool is_year = item->field == FIELD_YEAR || item->field == FIELD_WEEK_YEAR;
    const size_t usual = field_digits(item->field);
    const bool is_padded = item->padding != PAD_NONE && item->width >= usual;
    size_t width = item->width > usual ? item->width : usual;
    if (has_sign && item->sign_rule == SIGN_AS_ISO)
        width += 3;
    /* Numbers that touch are told apart by their widths alone. */
    if (following > 0 || match->after_digits) {
        const size_t length = width > used ? width - used : 0;
        return run >= length ? length : is_padded ? 0 : run;
    }
    /* 24 is not the year 0024, unless the pattern says that years are unpadded. */
    if (is_year && is_padded && item->padding == PAD_ZERO && run + has_sign < usual)
        return 0;
    return run <= width + (is_year || item->field == FIELD_CENTURY ? 2 : 0) ? run : 0;
}

static bool match_number(struct pattern_match *match)
{
    static const char *const names[NUMBER_FIELD_COUNT] = {"a year of four digits",
                                                          "a century",
                                                          "a year of two digits",
                                                          "a year of four digits",
                                                          "a year of two digits",
                                                          "a quarter",
                                                          "a month",
                                                          "a day",
                                                          "a day of the year",
                                                          "a week",
                                                          "a week",
                                                          "a week",
                                                          "a day of the week",
                                                          "a day of the week",
                                                          "an hour",
                                                          "an hour",
                                                          "minutes",
                                                          "seconds",
                                                          "epoch seconds"};
    struct cursor *cursor = &match->parser->cursor;
    const enum field field = match->item->field;
    const char *start = cursor->at;
    if (match->item->padding == PAD_SPACE)
        take_spaces(cursor);
    const char *at = cursor->at;
    const bool may_have_sign = field == FIELD_YEAR || field == FIELD_WEEK_YEAR ||
                               field == FIELD_CENTURY || field == FIELD_EPOCH ||
                               match->item->sign_rule != SIGN_MINUS_ONLY;
    const bool has_sign = may_have_sign && is_sign(peek(cursor, 0));
    cursor->at += has_sign;

    size_t length =
        number_length(match, digits_at(cursor, 0), (size_t)(cursor->at - start), has_sign);
    if (length == 0)
        return mismatch(match, names[field]);
    for (; length > 1 && *cursor->at == '0'; length--)
        cursor->at++;
    if (length > (field == FIELD_EPOCH ? NUMBER_DIGIT_LIMIT : field_digits(field) + 2U))
        return FAIL_AT(match->parser, at, PROBLEM_INVALID, "the number is out of range");
    const int64_t number = (*at == '-' ? -1 : 1) * take_long_number(cursor, length);
    if (field == FIELD_EPOCH)
        match->fields.epoch = number;
    return store(match, field,
                 part_between(field == FIELD_EPOCH ? 0 : (int32_t)number, at, cursor->at));
}

static bool match_fraction(struct pattern_match *match)
{
    struct cursor *cursor = &match->parser->cursor;
    const struct item *item = match->item;
    size_t run = digits_at(cursor, 0);
    if (run == 0)
        return mismatch(match, "the digits of a fraction");
    if (digits_following(match) > 0 && item->width > 0 && run > item->width)
        run = item->width;
    match->fields.parsed.fraction =
        take_decimals(cursor, run, unit_seconds(fraction_unit(item->field)));
    for (; item->padding == PAD_SPACE && run < item->width && take(cursor, ' '); run++) {
    }
    return true;
}

/* Goes back to a word such as GMT+3, which the rule for suffixes reads or refuses. */
static bool take_as_suffix(struct pattern_match *match, const char *word)
{
    match->parser->cursor.at = word;
    return take_zone(match->parser, &match->fields.parsed, true);
}

static bool match_offset(struct pattern_match *match)
{
    struct parser *parser = match->parser;
    struct cursor *cursor = &parser->cursor;
    struct parsed_fields *parsed = &match->fields.parsed;
    const struct item *item = match->item;
    take_spaces(cursor);
    const char *at = cursor->at;
    if (take_word(cursor, "Z") || take_word(cursor, "UTC") || take_word(cursor, "GMT")) {
        if (looks_like(cursor, "+9") || looks_like(cursor, "-9"))
            return take_as_suffix(match, at);
        parsed->offset_kind = OFFSET_Z;
        return true;
    }
    if (!offset_is_ahead(parser, 0) && !is_sign(peek(cursor, 0)))
        return mismatch(match, "an offset");
    const bool asks_for_seconds =
        item->offset_style == OFFSET_HH_MM_SS || item->offset_style == OFFSET_SHORTEST;
    if (item->field != FIELD_OFFSET ||
        (item->padding == PAD_ZERO && item->width == 0 &&
         !(asks_for_seconds && parser->around->lacks_offset_seconds)))
        return take_offset(parser, parsed);

    /* With flags or a width, the first number has any length. */
    cursor->at++;
    while (looks_like(cursor, "09"))
        cursor->at++;
    if (!is_digit(peek(cursor, 0)) || digits_at(cursor, 0) > 4)
        return mismatch(match, "an offset");
    const bool is_basic =
        item->offset_style == OFFSET_HHMM && peek(cursor, digits_at(cursor, 0)) != ':';
    const struct clock_style style = {4, .has_seconds = true, .may_lack_colon = is_basic,
                                      .short_is_minutes = is_basic};
    return take_offset_in_style(parser, parsed, style, at);
}

static bool match_zone(struct pattern_match *match)
{
    struct cursor *cursor = &match->parser->cursor;
    struct parsed_fields *parsed = &match->fields.parsed;
    if (is_sign(peek(cursor, 0)))
        return match_offset(match);
    struct cursor ahead = *cursor;
    const struct text word = take_while(&ahead, is_letter);
    if (word.length == 0)
        return mismatch(match, "a zone");
    if (word.length <= 4 && (looks_like(&ahead, "+9") || looks_like(&ahead, "-9")) &&
        is_upper(*word.bytes))
        return take_as_suffix(match, word.bytes);
    if (peek(&ahead, 0) != '/' || !is_letter(peek(&ahead, 1))) {
        parsed->abbreviation = word;
        *cursor = ahead;
        return true;
    }
    parsed->zone = zone_find(take_while(cursor, is_zone_name_character), match->parser->problem);
    return parsed->zone != NULL;
}

/* The longest of a locale's names. */
static bool match_local_name(struct pattern_match *match,
                             const char *const (*names)[NAME_VARIANT_COUNT], int32_t count,
                             enum field field)
{
    struct cursor *cursor = &match->parser->cursor;
    struct part best = part_at(0, cursor->at);
    for (int32_t i = 0; i < NAME_VARIANT_COUNT * count; i++) {
        const size_t length = names_match(match->pattern->names, rest_of(cursor),
                                          names[i / NAME_VARIANT_COUNT][i % NAME_VARIANT_COUNT]);
        if (length > best.length)
            best = part_between(i / NAME_VARIANT_COUNT + 1, cursor->at, cursor->at + length);
    }
    /* A full stop that the pattern has next is not the abbreviation's. */
    const struct item *next = match->item + 1;
    if (best.length > 0 && best.at[best.length - 1] == '.' && next->field == FIELD_TEXT &&
        next->text.length > 0 && *next->text.bytes == '.' && peek(cursor, best.length) != '.')
        best.length--;
    cursor->at += best.length;
    return best.length > 0
               ? store(match, field, best)
               : mismatch(match, field == FIELD_MONTH ? "a month's name" : "a day's name");
}

/* The whole name or its first three letters, even where another word follows at once. */
static bool match_name(struct pattern_match *match, const char *(*name_of)(int32_t), int32_t count,
                       enum field field)
{
    struct cursor *cursor = &match->parser->cursor;
    const struct names *names = match->pattern->names;
    const char *at = cursor->at;
    int32_t number;
    if (names)
        return match_local_name(match, field == FIELD_MONTH ? names->months : names->weekdays,
                                count, field);
    if (field == FIELD_MONTH ? take_month_name(cursor, &number)
                             : take_weekday_name(cursor, &number))
        return store(match, field, part_between(number, at, cursor->at));
    for (number = 1; number <= count; number++) {
        const size_t length = text_matches(rest_of(cursor), name_of(number));
        if (length >= 3) {
            cursor->at += length == strlen(name_of(number)) ? length : 3;
            return store(match, field, part_between(number, at, cursor->at));
        }
    }
    return mismatch(match, field == FIELD_MONTH ? "a month's name in English, or use --locale"
                                                : "a day's name in English, or use --locale");
}

static bool match_half_day(struct pattern_match *match)
{
    struct cursor *cursor = &match->parser->cursor;
    const struct names *names = match->pattern->names;
    for (int32_t i = 0; names && i < 2; i++) {
        const size_t length = names_match(names, rest_of(cursor), names->half_days[i]);
        match->fields.parsed.half_day = part_between(12 * i, cursor->at, cursor->at + length);
        cursor->at += length;
        if (length > 0)
            return true;
    }
    return take_half_day(cursor, &match->fields.parsed.half_day) || mismatch(match, "AM or PM");
}

/* Space in the pattern stands for any amount of it. */
static bool match_text(struct pattern_match *match)
{
    struct cursor *cursor = &match->parser->cursor;
    for (struct cursor wanted = cursor_over(match->item->text); !at_end(&wanted);) {
        if (take_spaces(&wanted)) {
            const char *start = cursor->at;
            cursor->at = text_trim_start(rest_of(cursor)).bytes;
            if (cursor->at == start && match->item != match->pattern->items && !at_end(cursor) &&
                (start == match->parser->origin || !is_space(start[-1])))
                return mismatch(match, "a space");
        } else if (at_end(cursor) || to_upper(*cursor->at) != to_upper(*wanted.at)) {
            const char expected[] = {'\'', *wanted.at, '\'', '\0'};
            return mismatch(match, expected);
        } else {
            cursor->at++;
            wanted.at++;
        }
    }
    return true;
}

static bool match_item(struct pattern_match *match)
{
    struct cursor *cursor = &match->parser->cursor;
    const struct item *item = match->item;
    if (item->field > FIELD_OFFSET && item->width > 0)
        while (take(cursor, ' ') ||
               (item->padding == PAD_ZERO && item->field < FIELD_TEXT && take(cursor, '0'))) {
        }
    switch (item->field) {
    case FIELD_OFFSET:
        return match_offset(match);
    case FIELD_ZONE:
        return match_zone(match);
    case FIELD_MONTH_NAME:
        return match_name(match, month_name, 12, FIELD_MONTH);
    case FIELD_WEEKDAY_NAME:
        return match_name(match, weekday_name, 7, FIELD_WEEKDAY);
    case FIELD_HALF_DAY:
        return match_half_day(match);
    case FIELD_TEXT:
        return match_text(match);
    default:
        return item->field <= FIELD_EPOCH ? match_number(match) : match_fraction(match);
    }
}

static void record_item(const struct pattern_match *match, const char *start,
                        struct spelling *spelling)
{
    const struct item *item = match->item;
    struct field_span mark = {item->field, item->padding,
                              text_between(start, match->parser->cursor.at)};
    if (item->field == FIELD_TEXT)
        return;
    if (item->field > FIELD_EPOCH || item->padding != PAD_SPACE)
        mark.text = text_trim(mark.text);
    if (item->field <= FIELD_EPOCH && mark.text.length < field_digits(item->field)) {
        /* The space before it in the pattern has taken its padding. */
        const bool is_spaced =
            start - match->parser->origin >= 2 && start[-1] == ' ' && start[-2] == ' ';
        mark.padding = is_spaced ? PAD_SPACE : PAD_NONE;
        mark.text = text_between(start - is_spaced, text_end(mark.text));
    } else if (item->field <= FIELD_EPOCH && *mark.text.bytes == '0') {
        mark.padding = PAD_ZERO;
    }
    if (item->field == FIELD_ZONE && match->fields.parsed.zone)
        mark.field = FIELD_ZONE_NAME;
    else if (item->field == FIELD_ZONE && is_sign(*mark.text.bytes))
        mark.field = FIELD_OFFSET;
    spelling_add(spelling, mark);
}

bool read_by_pattern(struct parser *parser, const struct pattern *pattern, struct point *point)
{
    struct pattern_match match = {
        .parser = parser, .pattern = pattern, .fields.parsed.has_spelling = true};
    struct parsed_fields *parsed = &match.fields.parsed;
    struct spelling *spelling = parser->reader->spelling;
    if (spelling)
        *spelling = (struct spelling){.text = {parser->origin, 0},
                                      .names = pattern->names,
                                      .format = pattern->source,
                                      .is_regular = !pattern->names};
    for (match.item = pattern->items; match.item < pattern->items + pattern->count; match.item++) {
        if (match.item->field == FIELD_GROUP_START)
            take_spaces(&parser->cursor);
        if (is_group_mark(match.item))
            continue;
        const char *start = parser->cursor.at;
        if (!match_item(&match))
            return false;
        if (spelling)
            record_item(&match, start, spelling);
        match.after_digits = is_digits_item(match.item);
        match.fields.last = match.item->field;
    }
    /* A profile is about the default reader; a pattern says for itself what it takes. */
    parser->unfit = 0;
    if (pattern->has_own_offset && parsed->offset_kind == OFFSET_NONE) {
        parsed->offset_kind = strchr(pattern->source, 'Z') ? OFFSET_Z : OFFSET_NUMBER;
        parsed->offset = part_at(pattern->own_offset, parser->cursor.at);
        if (spelling)
            spelling->fixed_pattern = pattern;
    }
    if (parser->around->is_alone && !at_end(&parser->cursor))
        return mismatch(&match, "no more text");
    if (!fields_to_point(parser, &match.fields, point))
        return false;
    if (spelling) {
        spelling->text = text_between(parser->origin, parser->cursor.at);
        spelling->point = *point;
    }
    return true;
}

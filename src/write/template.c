/* Compiles templates in the standard's own notation, such as CCYY-MM-DDThh:mm. */
#include "base/clock.h"
#include "base/cursor.h"
#include "write/pattern.h"

#include <string.h>

struct token {
    const char *text;
    size_t literal; /* how many of its first bytes stand for themselves */
    struct item item;
};

#define NUMBER(name, digits) .field = (name), .padding = PAD_ZERO, .width = (digits)

/* A token comes before any other that it starts with. */
static const struct token tokens[] = {
    {"+XCCYY", 0, {NUMBER(FIELD_YEAR, 7), .sign_rule = SIGN_ALWAYS}},
    {"+XYYYY", 0, {NUMBER(FIELD_YEAR, 7), .sign_rule = SIGN_ALWAYS}},
    {"CCYY", 0, {NUMBER(FIELD_YEAR, 4), .sign_rule = SIGN_AS_ISO}},
    {"YYYY", 0, {NUMBER(FIELD_YEAR, 4), .sign_rule = SIGN_AS_ISO}},
    {"yyyy", 0, {NUMBER(FIELD_YEAR, 4), .sign_rule = SIGN_AS_ISO}},
    {"CC", 0, {NUMBER(FIELD_CENTURY, 2)}},
    {"YY", 0, {NUMBER(FIELD_YEAR_OF_CENTURY, 2)}},
    {"yy", 0, {NUMBER(FIELD_YEAR_OF_CENTURY, 2)}},
    {"MM", 0, {NUMBER(FIELD_MONTH, 2)}},
    {"DDD", 0, {NUMBER(FIELD_DAY_OF_YEAR, 3)}},
    {"DD", 0, {NUMBER(FIELD_DAY, 2)}},
    {"dd", 0, {NUMBER(FIELD_DAY, 2)}},
    {"D", 0, {NUMBER(FIELD_WEEKDAY, 1)}},
    {"Www", 1, {NUMBER(FIELD_WEEK, 2)}},
    {"hh", 0, {NUMBER(FIELD_HOUR, 2)}},
    {"HH", 0, {NUMBER(FIELD_HOUR, 2)}},
    {"mm", 0, {NUMBER(FIELD_MINUTE, 2)}},
    {"ss", 0, {NUMBER(FIELD_SECOND, 2)}},
    {"SSSSSSSSS", 0, {NUMBER(FIELD_FRACTION, 9)}},
    {"SSSSSS", 0, {NUMBER(FIELD_FRACTION, 6)}},
    {"SSS", 0, {NUMBER(FIELD_FRACTION, 3)}},
    {",ii", 1, {NUMBER(FIELD_HOUR_FRACTION, 0)}},
    {".ii", 1, {NUMBER(FIELD_HOUR_FRACTION, 0)}},
    {",nn", 1, {NUMBER(FIELD_MINUTE_FRACTION, 0)}},
    {".nn", 1, {NUMBER(FIELD_MINUTE_FRACTION, 0)}},
    {",tt", 1, {NUMBER(FIELD_FRACTION, 0)}},
    {".tt", 1, {NUMBER(FIELD_FRACTION, 0)}},
};

/* What follows the sign. */
static const struct token offset_tokens[] = {
    {"hh:mm", 0, {NUMBER(FIELD_OFFSET, 0), .offset_style = OFFSET_ISO_EXTENDED}},
    {"hhmm", 0, {NUMBER(FIELD_OFFSET, 0), .offset_style = OFFSET_ISO_BASIC}},
    {"hh", 0, {NUMBER(FIELD_OFFSET, 0), .offset_style = OFFSET_SHORTEST}},
};

static void add_text(struct pattern *pattern, struct cursor *cursor, size_t length)
{
    if (length > 0)
        pattern_add(pattern, (struct item){.field = FIELD_TEXT, .text = {cursor->at, length}});
    cursor->at += length;
}

/* A decimal mark and one s for each digit. Two of them are seconds unless those came already. */
static bool take_fraction(struct pattern *pattern, struct cursor *cursor)
{
    uint16_t digits = 0;
    while (digits <= DECIMAL_DIGITS && peek(cursor, 1U + digits) == 's')
        digits++;
    if ((*cursor->at != '.' && *cursor->at != ',') || digits == 0 || digits > DECIMAL_DIGITS ||
        (digits == 2 && !pattern_has(pattern, FIELD_SECOND)))
        return false;
    add_text(pattern, cursor, 1);
    pattern_add(pattern, (struct item){NUMBER(FIELD_FRACTION, digits)});
    cursor->at += digits;
    return true;
}

static bool take_token(struct pattern *pattern, struct cursor *cursor, const struct token *token,
                       size_t count)
{
    for (; count > 0; count--, token++) {
        const size_t length = strlen(token->text);
        /* MMMM is not two months. */
        if (length > rest_of(cursor).length || memcmp(cursor->at, token->text, length) != 0 ||
            peek(cursor, length) == token->text[length - 1])
            continue;
        add_text(pattern, cursor, token->literal);
        pattern_add(pattern, token->item);
        cursor->at += length - token->literal;
        return true;
    }
    return false;
}

/* A hyphen is an offset's sign only once the hour has come. */
static bool take_offset(struct pattern *pattern, struct cursor *cursor)
{
    struct cursor ahead = *cursor;
    if (!take(&ahead, '+') && !(pattern_has(pattern, FIELD_HOUR) && take(&ahead, '-')) &&
        !(take(&ahead, '\xc2') && take(&ahead, '\xb1')))
        return false;
    if (!take_token(pattern, &ahead, offset_tokens, COUNT_OF(offset_tokens)))
        return false;
    *cursor = ahead;
    return true;
}

/* +01:00, -0500 or +01, straight after a time that a T opened. */
static bool take_literal_offset(struct pattern *pattern, struct cursor *cursor)
{
    struct cursor ahead = {cursor->at + 1, cursor->end};
    const enum field last =
        pattern->count > 0 ? pattern->items[pattern->count - 1].field : FIELD_TEXT;
    const size_t run = digits_at(&ahead, 0);
    if (!is_sign(*cursor->at) || last < FIELD_HOUR || last > FIELD_HOUR_FRACTION ||
        !text_has(text_between(pattern->source, cursor->at), 'T') || (run != 2 && run != 4))
        return false;
    struct part parts[3];
    (void)take_clock_parts(&ahead, LOOSE_OFFSET, parts);
    const struct hms size = {parts[0].value, parts[1].value, 0};
    if (size.hour > 23 || size.minute > 59 || (!parts[1].at && looks_like(&ahead, ":99")))
        return false;
    pattern->has_own_offset = true;
    pattern->own_offset = (*cursor->at == '-' ? -1 : 1) * hms_to_seconds(size);
    add_text(pattern, cursor, (size_t)(ahead.at - cursor->at));
    return true;
}

/* Whether mm stands between a year and a day, where MM was surely meant. */
static bool has_minutes_for_month(const struct pattern *pattern)
{
    enum field before = FIELD_TEXT;
    enum field last = FIELD_TEXT;
    for (size_t i = 0; i < pattern->count; i++) {
        const enum field field = pattern->items[i].field;
        if (field == FIELD_TEXT)
            continue;
        if (last == FIELD_MINUTE && ((before <= FIELD_YEAR_OF_CENTURY && field == FIELD_DAY) ||
                                     (before == FIELD_DAY && field <= FIELD_YEAR_OF_CENTURY)))
            return true;
        before = last;
        last = field;
    }
    return false;
}

/* Whether there is an mm with neither hours before it nor seconds after it, beside a date. */
static bool has_minutes_in_date(const struct pattern *pattern)
{
    enum field before = FIELD_TEXT;
    enum field last = FIELD_TEXT;
    for (size_t i = 0; i <= pattern->count; i++) {
        const enum field field = i < pattern->count ? pattern->items[i].field : FIELD_ZONE;
        if (field == FIELD_TEXT)
            continue;
        if (last == FIELD_MINUTE && before != FIELD_HOUR && field != FIELD_SECOND)
            return true;
        before = last;
        last = field;
    }
    return false;
}

static bool is_not_quote(char c)
{
    return c != '\'';
}

/* In Java, letters in single quotes stand for themselves, and two quotes for one. */
static bool take_quoted(struct pattern *pattern, struct cursor *cursor)
{
    struct cursor ahead = *cursor;
    if (!take(&ahead, '\''))
        return false;
    const struct text text = take_while(&ahead, is_not_quote);
    if (!take(&ahead, '\''))
        return false;
    pattern->has_own_offset |= text.length == 1 && *text.bytes == 'Z';
    cursor->at++;
    add_text(pattern, cursor, text.length > 0 ? text.length : 1);
    *cursor = ahead;
    return true;
}

static bool has_java_letters(struct text format)
{
    for (const char *at = format.bytes; at + 1 < text_end(format); at++)
        if (at[0] == at[1] && is_one_of(*at, "ydHS"))
            return true;
    return false;
}

/* Whether MM is the next part after hh, and there is no mm. */
static bool has_month_for_minutes(const struct pattern *pattern)
{
    enum field last = FIELD_TEXT;
    for (size_t i = 0; i < pattern->count && !pattern_has(pattern, FIELD_MINUTE); i++) {
        const enum field field = pattern->items[i].field;
        if (last == FIELD_HOUR && field == FIELD_MONTH)
            return true;
        last = field == FIELD_TEXT ? last : field;
    }
    return false;
}

static void use_week_year(struct pattern *pattern)
{
    const size_t count = pattern->count;
    pattern->count = pattern->room = pattern->fields = 0;
    for (size_t i = 0; i < count; i++) {
        struct item item = pattern->items[i];
        if (item.field == FIELD_YEAR || item.field == FIELD_YEAR_OF_CENTURY)
            item.field = item.field == FIELD_YEAR ? FIELD_WEEK_YEAR : FIELD_WEEK_YEAR_OF_CENTURY;
        pattern_add(pattern, item);
    }
}

bool compile_template(struct pattern *pattern, struct text format, struct problem *problem)
{
    const bool is_java = has_java_letters(format);
    for (struct cursor cursor = cursor_over(format); !at_end(&cursor);) {
        const char c = *cursor.at;
        if ((is_java && take_quoted(pattern, &cursor)) || take_fraction(pattern, &cursor) ||
            take_offset(pattern, &cursor) || take_literal_offset(pattern, &cursor) ||
            take_token(pattern, &cursor, tokens, COUNT_OF(tokens)))
            continue;
        if (is_letter(c) && c != 'T' && c != 'Z') {
            const struct text word = take_while(&cursor, is_letter);
            return FAIL(problem, PROBLEM_SYNTAX,
                        "'%.*s' is not a form or a part of a template such as "
                        "YYYY-MM-DDThh:mm:ss; for other text use %% directives",
                        word.length < 20 ? (int)word.length : 20, word.bytes);
        }
        pattern->has_own_offset |= c == 'Z';
        add_text(pattern, &cursor, 1);
    }
    if (is_java && has_minutes_in_date(pattern))
        return FAIL(problem, PROBLEM_INVALID, "in a template mm is the minute; the month is MM");
    pattern->has_minutes_for_month = has_minutes_for_month(pattern);
    pattern->has_month_for_minutes = has_month_for_minutes(pattern);
    pattern->has_weekday_for_day =
        pattern_has(pattern, FIELD_WEEKDAY) && pattern_has(pattern, FIELD_MONTH) &&
        !pattern_has(pattern, FIELD_DAY) && !pattern_has(pattern, FIELD_WEEK);
    if (pattern_has(pattern, FIELD_WEEK))
        use_week_year(pattern);
    return (pattern->fields & ~(1U << FIELD_TEXT)) != 0 ||
           FAIL(problem, PROBLEM_SYNTAX,
                "a format needs a part of a date, as in YYYY-MM-DD or %%d/%%m/%%Y");
}

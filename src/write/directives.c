/* Compiles the % directives of GNU date, as it behaves in the C locale. */
#include "base/cursor.h"
#include "write/pattern.h"

#include <string.h>

enum { WIDTH_DIGIT_LIMIT = 4 };

struct directive {
    char letter;
    enum field field;
    const char *text; /* of FIELD_TEXT, or what FIELD_GROUP_END stands for */
};

static const struct directive directives[] = {
    {'%', FIELD_TEXT, "%"},
    {'a', FIELD_WEEKDAY_NAME, NULL},
    {'A', FIELD_WEEKDAY_NAME, NULL},
    {'b', FIELD_MONTH_NAME, NULL},
    {'B', FIELD_MONTH_NAME, NULL},
    {'c', FIELD_GROUP_END, "%a %b %e %H:%M:%S %-Y"},
    {'C', FIELD_CENTURY, NULL},
    {'d', FIELD_DAY, NULL},
    {'D', FIELD_GROUP_END, "%m/%d/%y"},
    {'e', FIELD_DAY, NULL},
    {'F', FIELD_GROUP_END, "%Y-%m-%d"},
    {'g', FIELD_WEEK_YEAR_OF_CENTURY, NULL},
    {'G', FIELD_WEEK_YEAR, NULL},
    {'h', FIELD_MONTH_NAME, NULL},
    {'H', FIELD_HOUR, NULL},
    {'I', FIELD_HOUR_OF_HALF_DAY, NULL},
    {'j', FIELD_DAY_OF_YEAR, NULL},
    {'k', FIELD_HOUR, NULL},
    {'l', FIELD_HOUR_OF_HALF_DAY, NULL},
    {'m', FIELD_MONTH, NULL},
    {'M', FIELD_MINUTE, NULL},
    {'n', FIELD_TEXT, "\n"},
    {'N', FIELD_FRACTION, NULL},
    {'p', FIELD_HALF_DAY, NULL},
    {'P', FIELD_HALF_DAY, NULL},
    {'q', FIELD_QUARTER, NULL},
    {'r', FIELD_GROUP_END, "%I:%M:%S %p"},
    {'R', FIELD_GROUP_END, "%H:%M"},
    {'s', FIELD_EPOCH, NULL},
    {'S', FIELD_SECOND, NULL},
    {'t', FIELD_TEXT, "\t"},
    {'T', FIELD_GROUP_END, "%H:%M:%S"},
    {'u', FIELD_WEEKDAY, NULL},
    {'U', FIELD_SUNDAY_WEEK, NULL},
    {'V', FIELD_WEEK, NULL},
    {'w', FIELD_WEEKDAY_FROM_SUNDAY, NULL},
    {'W', FIELD_MONDAY_WEEK, NULL},
    {'x', FIELD_GROUP_END, "%m/%d/%0y"},
    {'X', FIELD_GROUP_END, "%H:%M:%S"},
    {'y', FIELD_YEAR_OF_CENTURY, NULL},
    {'Y', FIELD_YEAR, NULL},
    {'z', FIELD_OFFSET, NULL},
    {'Z', FIELD_ZONE, NULL},
};

/* What stands between the % and the letter. */
struct flags {
    char pad; /* one of "-_0+", or NUL */
    bool upper, swap_case;
    bool has_width;
    uint16_t width;
    uint8_t colons;
    bool has_o;
    uint8_t depth; /* of the groups that it is inside */
};

static bool take_flags(struct cursor *cursor, struct flags *flags)
{
    for (char c; is_one_of(c = peek(cursor, 0), "-_0+^#"); cursor->at++) {
        flags->upper |= c == '^';
        flags->swap_case |= c == '#';
        flags->pad = (char)(is_one_of(c, "^#") ? flags->pad : c);
    }
    int32_t width = 0;
    flags->has_width = is_digit(peek(cursor, 0));
    if (flags->has_width && !take_run(cursor, 1, WIDTH_DIGIT_LIMIT, &width))
        return false;
    flags->width = (uint16_t)width;
    /* E and O ask for a locale's other forms. Of those, only the months of %OB are known here. */
    flags->has_o = peek(cursor, 0) == 'O';
    cursor->at += is_one_of(peek(cursor, 0), "EO");
    while (flags->colons < 3 && take(cursor, ':'))
        flags->colons++;
    return true;
}

static enum padding padding_of(char flag, enum padding usual)
{
    if (flag == '\0')
        return usual;
    return flag == '-' ? PAD_NONE : flag == '_' ? PAD_SPACE : PAD_ZERO;
}

static enum letter_case case_of(char letter, struct flags flags)
{
    if (letter == 'P' || (flags.swap_case && is_one_of(letter, "pZ")))
        return CASE_LOWER;
    return flags.upper || (flags.swap_case && is_one_of(letter, "aAbBh")) ? CASE_UPPER : CASE_AS_IS;
}

static bool is_year_field(enum field field)
{
    return field <= FIELD_WEEK_YEAR_OF_CENTURY;
}

static struct item item_of(const struct directive *directive, struct flags flags)
{
    const enum field field = directive->field;
    const bool spaced = field > FIELD_OFFSET || is_one_of(directive->letter, "ekl");
    struct item item = {
        .field = field,
        .padding = padding_of(flags.pad, spaced ? PAD_SPACE : PAD_ZERO),
        .letter_case = case_of(directive->letter, flags),
        .sign_rule = flags.pad == '+' && is_year_field(field) ? SIGN_WHEN_LONG : SIGN_MINUS_ONLY,
        .offset_style = (enum offset_style)flags.colons,
        .abbreviated = is_one_of(directive->letter, "abh"),
        .has_no_flags = !flags.has_width && flags.pad == '\0',
        .stands_alone = flags.has_o,
        .width = flags.width,
        .text = text_of(field == FIELD_TEXT ? directive->text : ""),
    };
    if (!flags.has_width && field <= FIELD_EPOCH)
        item.width = field_digits(field);
    if (!flags.has_width && field == FIELD_FRACTION) {
        /* %-N means the clock's own resolution, which here is all nine digits. */
        item.width = DECIMAL_DIGITS;
        item.padding = item.padding == PAD_NONE ? PAD_ZERO : item.padding;
    }
    return item;
}

static bool compile(struct pattern *pattern, struct text format, struct flags inherited,
                    struct problem *problem);

/* A group hands its letter case to all its parts, and its padding to the year. */
static bool compile_group(struct pattern *pattern, const struct directive *directive,
                          struct flags flags, struct problem *problem)
{
    /* A locale's %c may have its %x or %r in it. */
    const char *local =
        pattern->names && flags.depth < 2 ? names_pattern(pattern->names, directive->letter) : NULL;
    struct flags inherited = {
        .pad = flags.pad, .upper = flags.upper, .depth = (uint8_t)(flags.depth + 1)};
    pattern->has_group_for_points |= !is_one_of(directive->letter, "RT");
    if (directive->letter == 'F') {
        enum { MONTH_AND_DAY = sizeof "-mm-dd" - 1 };
        inherited.has_width = flags.has_width || flags.pad != '\0';
        inherited.width = (uint16_t)(flags.width > MONTH_AND_DAY ? flags.width - MONTH_AND_DAY : 0);
        inherited.pad = (char)(inherited.has_width ? flags.pad : '+');
    }
    if (flags.has_width)
        pattern_add(pattern, (struct item){.field = FIELD_GROUP_START});
    if (!compile(pattern, text_of(local ? local : directive->text), inherited, problem))
        return false;
    if (flags.has_width)
        pattern_add(pattern, item_of(directive, flags));
    return true;
}

static bool compile_directive(struct pattern *pattern, struct cursor *cursor,
                              struct flags inherited, struct problem *problem)
{
    const char *start = cursor->at++;
    struct flags flags = {.upper = inherited.upper, .depth = inherited.depth};
    if (!take_flags(cursor, &flags))
        return FAIL(problem, PROBLEM_SYNTAX, "a width has at most %d digits", WIDTH_DIGIT_LIMIT);
    const char letter = peek(cursor, 0);
    cursor->at += !at_end(cursor);

    for (size_t i = 0; i < COUNT_OF(directives); i++) {
        const struct directive *directive = &directives[i];
        if (directive->letter != letter || (flags.colons > 0 && letter != 'z'))
            continue;
        if (directive->field == FIELD_GROUP_END)
            return compile_group(pattern, directive, flags, problem);
        if (is_year_field(directive->field) && flags.pad == '\0' &&
            (inherited.pad != '\0' || inherited.has_width))
            flags = inherited;
        pattern_add(pattern, item_of(directive, flags));
        return true;
    }
    if (letter == '.' && is_one_of(peek(cursor, 0), "STs"))
        return FAIL(problem, PROBLEM_SYNTAX,
                    "unknown directive %%.%c; for that of ts(1) write %%%c.%%6N", *cursor->at,
                    *cursor->at);
    return FAIL(problem, PROBLEM_SYNTAX, "unknown directive %.*s; %s", (int)(cursor->at - start),
                start,
                is_one_of(letter, "fL") ? "a fraction of a second is %N, or %3N for three digits"
                                        : "write %% for a percent sign");
}

static bool is_not_percent(char c)
{
    return c != '%';
}

static bool compile(struct pattern *pattern, struct text format, struct flags inherited,
                    struct problem *problem)
{
    for (struct cursor cursor = cursor_over(format); !at_end(&cursor);) {
        const struct text text = take_while(&cursor, is_not_percent);
        if (text.length > 0)
            pattern_add(pattern, (struct item){.field = FIELD_TEXT, .text = text});
        else if (!compile_directive(pattern, &cursor, inherited, problem))
            return false;
    }
    return true;
}

bool compile_directives(struct pattern *pattern, struct text format, struct problem *problem)
{
    struct cursor cursor = cursor_over(format);
    take(&cursor, '+');
    return compile(pattern, rest_of(&cursor), (struct flags){0}, problem);
}

#include "read/text/template.h"

#include "read/parts/names.h"
#include "read/parts/suffix.h"

#include <string.h>

struct matcher {
    const struct parser *parser;
    struct cursor cursor;
    struct text_parts *parts;
    char mark; /* the last that a [...] took */
    size_t open_numbers;
};

static ALWAYS_INLINE bool is_number_letter(char letter)
{
    const uint64_t others = 1ULL << ('b' - 'A') | 1ULL << ('p' - 'A') | 1ULL << ('r' - 'A') |
                            1ULL << ('u' - 'A') | 1ULL << ('w' - 'A');
    return is_letter(letter) && !(others >> (letter - 'A') & 1);
}

static ALWAYS_INLINE struct part *part_of_letter(struct matcher *matcher, char letter)
{
    struct text_parts *parts = matcher->parts;
    switch (to_upper(letter)) {
    case 'M':
        return &parts->month;
    case 'D':
        return &parts->day;
    case 'N':
        return &parts->numbers[matcher->open_numbers++];
    case 'H':
        return &parts->time[0];
    case 'I':
        return &parts->time[1];
    case 'S':
        return &parts->time[2];
    default:
        return matcher->open_numbers > 0 ? &parts->numbers[matcher->open_numbers++] : &parts->year;
    }
}

static void take_ordinal_ending(struct cursor *cursor, struct part *ending)
{
    static const char *const endings[] = {"st", "nd", "rd", "th", NULL};
    struct cursor ahead = *cursor;
    if (is_letter(peek(cursor, 0)) && text_is_among(take_while(&ahead, is_letter), endings)) {
        *ending = part_between(0, cursor->at, ahead.at);
        *cursor = ahead;
    }
}

static bool take_digits(struct matcher *matcher, char letter, bool may_touch)
{
    struct cursor *cursor = &matcher->cursor;
    const size_t width = letter == 'Y' ? 4 : letter == 'C' || letter == 'f' ? 3 : 2;
    size_t run = 0;
    while (run <= width && is_digit(peek(cursor, run)))
        run++;
    const bool may_be_short = is_lower(letter) && letter != 'y' && letter != 'f';
    if (run == 0 || (run < width && !may_be_short) || (run > width && !may_touch))
        return false;
    /* In "5 Mar 20:07:09" the 20 is the hour; in "05/Mar/20:20:07:09" it is the year. */
    if (letter == 'y' && !matcher->mark && is_one_of(peek(cursor, 2), ":.-_") &&
        is_digit(peek(cursor, 3)) &&
        (peek(cursor, 2) == ':' ? is_blank(cursor->at[-1]) : peek(cursor, 5) != ':'))
        return false;
    const struct part part = take_part(cursor, run < width ? run : width);
    if (letter == 'f')
        matcher->parts->decimals = text_between(part.at, cursor->at);
    else
        *part_of_letter(matcher, letter) = part;
    if (letter == 'd')
        take_ordinal_ending(cursor, &matcher->parts->ending);
    return true;
}

/* In a scan, the delimiters of a table keep a date and a clock apart, as does a sentence's end. */
static void take_any_gap(struct matcher *matcher)
{
    struct cursor *cursor = &matcher->cursor;
    const bool has_cells = matcher->parser->around->has_cells;
    for (size_t spans = 0;; spans++) {
        while (take_inner_space(matcher->parser, cursor) > 0 ||
               (!has_cells && take(cursor, '\t'))) {
        }
        if (spans == 3 || !take_one_of(cursor, has_cells ? "-_:@/[]()" : "-_:@/[]().,;|\""))
            return;
    }
}

/* A word such as "um", "kl." or "(火)" may be a weekday, or say morning or afternoon. */
static bool take_unknown_word(struct matcher *matcher)
{
    const struct text word = take_any_word(&matcher->cursor);
    const size_t characters = text_characters(word);
    take(&matcher->cursor, '.');
    return characters < word.length
               ? characters <= 3
               : characters > 0 && characters <= 2 && matcher->parser->around->reports_all_faults;
}

/* Takes the element that opens the template, which is so long. */
static bool take_element(struct matcher *matcher, const char *element, size_t length)
{
    struct cursor *cursor = &matcher->cursor;
    struct text_parts *parts = matcher->parts;
    switch (*element) {
    case ' ':
        return take_inner_space(matcher->parser, cursor) > 0;
    case '~':
        take_one_of(cursor, ".-/_");
        take(cursor, ',');
        take_inner_space(matcher->parser, cursor);
        return true;
    case '*':
        take_any_gap(matcher);
        return true;
    case '[':
        matcher->mark = peek(cursor, 0);
        for (size_t i = 1; i + 1 < length; i++)
            if (take(cursor, element[i]))
                return true;
        return false;
    case '=':
        return take(cursor, (char)(matcher->mark ? matcher->mark : '='));
    case '{':
        if (text_matches(rest_of(cursor), element + 1) < length - 2 ||
            is_letter(peek(cursor, length - 2)))
            return false;
        cursor->at += length - 2;
        return true;
    case 'b':
        return take_month_word(matcher->parser, cursor, &parts->month, &parts->names);
    case 'w':
        return take_weekday_word(matcher->parser, cursor, &parts->weekday, &parts->names);
    case 'p':
        return take_half_day(cursor, &parts->half_day);
    case 'r':
        if (!looks_like(cursor, ".9") && !looks_like(cursor, ",9"))
            return false;
        cursor->at++;
        parts->decimals = take_while(cursor, is_digit);
        return true;
    case 'u':
        return take_unknown_word(matcher);
    default:
        if (length == 1)
            return take(cursor, *element);
        if (rest_of(cursor).length < length || memcmp(cursor->at, element, length) != 0)
            return false;
        cursor->at += length;
        return true;
    }
}

static ALWAYS_INLINE size_t element_length(const char *element)
{
    size_t length = 1;
    if (*element == '[' || *element == '{')
        while (element[length - 1] != (*element == '[' ? ']' : '}'))
            length++;
    /* The further bytes of a UTF-8 character. */
    while (((unsigned char)element[length] & 0xc0) == 0x80)
        length++;
    return length;
}

bool take_by_template(const struct parser *parser, struct cursor *cursor, const char *template,
                      bool may_touch, struct text_parts *parts)
{
    struct matcher matcher = {parser, *cursor, parts, '\0', 0};
    for (const char *element = template; *element;) {
        const size_t length = element_length(element);
        const char next = element[length];
        const bool is_taken =
            is_number_letter(*element)
                ? take_digits(&matcher, *element, next ? is_upper(next) || next == 'f' : may_touch)
                : take_element(&matcher, element, length);
        if (!is_taken && next != '?')
            return false;
        element += length + (next == '?');
    }
    *cursor = matcher.cursor;
    return true;
}

struct opening opening_of_text(const struct parser *parser, struct cursor cursor)
{
    const size_t digits = take_while(&cursor, is_digit).length;
    struct opening opening = {(uint8_t)(digits < MANY_DIGITS ? digits : MANY_DIGITS), '\0',
                              NEXT_IS_UNKNOWN};
    if (digits > 0)
        opening.mark = peek(&cursor, 0);
    /* A locale's names may have any bytes, and "5th" has letters that are no word. */
    if (parser->reader->names || is_letter(opening.mark))
        return opening;
    if (digits == 0 && take_while(&cursor, is_letter).length == 0 &&
        (unsigned char)peek(&cursor, 0) < 0x80)
        return (struct opening){.next = NEXT_IS_NEITHER};
    for (char c; is_space(c = peek(&cursor, 0)) || (c >= ',' && c <= '/') || c == ':' || c == '_';)
        cursor.at++;
    const char next = peek(&cursor, 0);
    if ((unsigned char)next < 0x80)
        opening.next = is_digit(next)    ? NEXT_IS_DIGIT
                       : is_letter(next) ? NEXT_IS_LETTER
                                         : NEXT_IS_NEITHER;
    return opening;
}

/* Whether what follows a template's first number may open with this byte. */
static bool may_go_on_with(const char *element, char mark)
{
    const size_t length = *element ? element_length(element) : 0;
    if (length == 0 || element[length] == '?' || is_one_of(*element, "~{b"))
        return true;
    if (*element == '[')
        return text_has((struct text){element + 1, length - 2}, mark);
    return *element == ' ' ? is_space(mark) || (unsigned char)mark >= 0x80 : *element == mark;
}

bool template_may_open(const char *template, struct opening opening)
{
    const size_t digits = opening.digits;
    if (is_upper(template[1]))
        return digits >= 4;
    if (*template == 'b'
            ? digits != 0
            : (*template == 'Y' ? digits != 4
                                : digits != 2 && (digits != 1 || is_upper(*template))) ||
                  (!is_letter(opening.mark) && !may_go_on_with(template + 1, opening.mark)))
        return false;
    for (const char *element = template + 1; *element && opening.next != NEXT_IS_UNKNOWN;
         element += element_length(element)) {
        if (*element == '{')
            return opening.next == NEXT_IS_LETTER;
        if (is_letter(*element))
            return opening.next == (*element == 'b' ? NEXT_IS_LETTER : NEXT_IS_DIGIT);
    }
    return true;
}

/*
 * What all the parsers share. They take any spelling and note its traits; parser_finish then
 * holds those against the profile. A take_ function moves the cursor over what it recognizes.
 */
#ifndef ISODATE_READ_PARTS_PARSER_H
#define ISODATE_READ_PARTS_PARSER_H

#include "base/cursor.h"
#include "read/parts/context.h"
#include "read/parts/settings.h"

#include <string.h>

struct parser {
    struct cursor cursor;
    const struct reader *reader;
    struct problem *problem;
    const char *origin;
    const struct text_context *around;
    char before; /* the last byte before the origin but for spaces; a line feed if there is none */
    bool is_joined; /* to the word before it, as in db-2024-03-05 */
    trait_set traits, forbidden;
    trait_set unfit; /* the first that were forbidden */
    const char *unfit_at;
    order_set orders; /* that a date in numbers may have */
    bool is_number;
    bool ends_at_colon;  /* a colon after it starts something else, even before a digit */
    struct match *match; /* to be filled in; NULL unless in a line */
};

static inline enum calendar calendar_of(const struct parser *parser)
{
    return parser->reader->context->calendar;
}

/* The last day that makes text in a line a date. One that only a model calendar lacks is then
 * reported. */
static inline int32_t last_likely_day(enum calendar calendar, int32_t year, int32_t month)
{
    return calendar_is_model(calendar) ? 31 : days_in_month(calendar, year, month);
}

struct parser parser_over(const struct reader *reader, struct text text, struct problem *problem);

/* The length of the space that opens the text, plain or no-break; or 0. */
static inline size_t space_length(struct text text)
{
    if (text.length == 0 || (unsigned char)text.bytes[0] < 0xc2)
        return text.length > 0 && text.bytes[0] == ' ';
    if (text.length >= 2 && memcmp(text.bytes, "\xc2\xa0", 2) == 0)
        return 2;
    return text.length >= 3 && (memcmp(text.bytes, "\xe2\x80\xaf", 3) == 0 ||
                                memcmp(text.bytes, "\xe2\x80\x89", 3) == 0)
               ? 3
               : 0;
}

static inline bool has_trait(const struct parser *parser, enum trait trait)
{
    return parser->traits >> trait & 1;
}

/* Records a trait of the text at some place. */
static inline void add_trait_at(struct parser *parser, enum trait trait, const char *at)
{
    parser->traits |= 1U << trait;
    if (has_trait(parser, TRAIT_BASIC) && has_trait(parser, TRAIT_EXTENDED))
        parser->traits |= 1U << TRAIT_MIXED;
    if (!parser->unfit && (parser->unfit = parser->traits & parser->forbidden) != 0)
        parser->unfit_at = at;
}

static inline void add_trait(struct parser *parser, enum trait trait)
{
    add_trait_at(parser, trait, parser->cursor.at);
}

/* Whether a word or number that has this byte last goes on at the cursor. */
bool word_goes_on(char last, const struct cursor *cursor);

/* Checks that the value ends here, and that the profile allows it. */
bool parser_finish(struct parser *parser);

/* Gives the problem last set the column of a place in the text. */
COLD void parser_blame(const struct parser *parser, const char *at);

#define FAIL_AT(parser, at, ...)                                                                   \
    (problem_set((parser)->problem, __VA_ARGS__), parser_blame(parser, at), false)

#define FAIL_SYNTAX(parser, ...) FAIL_AT(parser, (parser)->cursor.at, PROBLEM_SYNTAX, __VA_ARGS__)

/* Of two failed readings, keeps the problem of the one that came nearer to a value. */
void keep_better_problem(struct problem *kept, const struct problem *other);

/* Takes an upper-case letter in either case. */
bool take_letter(struct parser *parser, char letter);

/* Takes a separator if there is one, and notes the extended form or else the basic. */
bool take_separator(struct parser *parser, char separator);

/* Takes the space between two parts. In a line a tab is none, since it parts columns. */
static inline size_t take_inner_space(const struct parser *parser, struct cursor *cursor)
{
    if (!parser->around->has_prose)
        return take_while(cursor, is_space).length;
    const char *start = cursor->at;
    for (size_t length; (length = space_length(rest_of(cursor))) > 0;)
        cursor->at += length;
    return (size_t)(cursor->at - start);
}

/* In a line, a look-alike is passed over in silence, but a timestamp with such a fault is not. */
static inline enum problem_kind zone_fault(const struct parser *parser)
{
    return parser->around->has_prose ? PROBLEM_UNRESOLVED : PROBLEM_INVALID;
}

/* Takes a whole run of letters if it is this word, in any case. */
bool take_word(struct cursor *cursor, const char *word);

/* The same, with the spaces after it. */
bool take_spaced_word(struct cursor *cursor, const char *word);

/* In lower case, as one number. */
static ALWAYS_INLINE uint32_t three_letters(const char *text)
{
    return (uint32_t)((unsigned char)text[0] | (unsigned char)text[1] << 8 |
                      (unsigned char)text[2] << 16) |
           0x202020;
}

/* Takes a whole run of letters if it names a month or a day of the week, in full or short. */
bool take_month_name(struct cursor *cursor, int32_t *month);
bool take_weekday_name(struct cursor *cursor, int32_t *weekday);

struct fraction {
    struct decimal value;
    uint8_t digits;   /* as written, up to nine */
    struct text text; /* all of them */
};

/* Takes the digits after a decimal mark. Their value is multiplied by scale, then cut. */
struct fraction take_decimals(struct cursor *cursor, size_t count, int32_t scale);

/* Takes a decimal mark and its digits, if they are there. */
struct fraction take_fraction(struct parser *parser, int32_t scale);

#endif

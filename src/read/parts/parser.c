#include "read/parts/parser.h"

#include <string.h>

struct parser parser_over(const struct reader *reader, struct text text, struct problem *problem)
{
    return (struct parser){
        .cursor = cursor_over(text),
        .reader = reader,
        .problem = problem,
        .origin = text.bytes,
        .around = &value_context,
        .before = '\n',
        .orders = ANY_ORDER,

        .forbidden = profile_forbids(reader->profile),
    };
}

bool word_goes_on(char last, const struct cursor *cursor)
{
    const char next = peek(cursor, 0);
    if (is_digit(last) && is_one_of(next, ".-:"))
        return is_digit(peek(cursor, 1));
    return is_word_character(last) && is_word_character(next);
}

static bool ends_in_line(const struct parser *parser)
{
    const struct cursor *cursor = &parser->cursor;
    return cursor->at > parser->origin &&
           (!word_goes_on(cursor->at[-1], cursor) ||
            ((parser->is_number || parser->ends_at_colon) && *cursor->at == ':'));
}

static bool may_end_here(const struct parser *parser)
{
    const struct cursor *cursor = &parser->cursor;
    if (parser->around->ends_anywhere)
        return cursor->at > parser->origin &&
               !(is_digit(cursor->at[-1]) && looks_like(cursor, "9"));
    return parser->around->has_prose ? ends_in_line(parser) : at_end(cursor);
}

bool parser_finish(struct parser *parser)
{
    if (!may_end_here(parser))
        return FAIL_SYNTAX(parser, "unexpected text after the value");
    if (!parser->unfit)
        return true;
    const enum profile profile = parser->reader->profile;
    const enum trait trait = (enum trait)__builtin_ctz(parser->unfit);
    return FAIL_AT(parser, parser->unfit_at, PROBLEM_INVALID, "%s does not allow %s%s",
                   profile == PROFILE_NONE ? "ISO 8601" : profile_names[profile],
                   trait_description(trait),
                   profile == PROFILE_NONE && profile_allows(PROFILE_1988, trait)
                       ? "; for the edition that does, use --profile=iso8601-1988"
                       : "");
}

void parser_blame(const struct parser *parser, const char *at)
{
    const struct text before = text_between(parser->origin, at ? at : parser->origin);
    parser->problem->column =
        !at ? 0 : 1 + (parser->problem->probing ? before.length : text_characters(before));
}

void keep_better_problem(struct problem *kept, const struct problem *other)
{
    if (kept->kind == PROBLEM_SYNTAX &&
        (other->kind != PROBLEM_SYNTAX || other->column > kept->column))
        *kept = *other;
}

bool take_letter(struct parser *parser, char letter)
{
    if (peek(&parser->cursor, 0) == to_lower(letter))
        add_trait(parser, TRAIT_LOWER_CASE);
    return take(&parser->cursor, letter) || take(&parser->cursor, to_lower(letter));
}

bool take_separator(struct parser *parser, char separator)
{
    add_trait(parser, peek(&parser->cursor, 0) == separator ? TRAIT_EXTENDED : TRAIT_BASIC);
    return take(&parser->cursor, separator);
}

bool take_word(struct cursor *cursor, const char *word)
{
    struct cursor ahead = *cursor;
    if (!text_is(take_while(&ahead, is_letter), word))
        return false;
    *cursor = ahead;
    return true;
}

bool take_spaced_word(struct cursor *cursor, const char *word)
{
    const bool found = take_word(cursor, word);
    if (found)
        take_spaces(cursor);
    return found;
}

static ALWAYS_INLINE uint64_t bit_of_letters(uint32_t letters)
{
    return (uint64_t)1 << (letters * 0x9b810e77U >> 26);
}

/* Three letters or more of a name: Sep, Sept, Tues, Thurs. starts has the first three of each. */
static ALWAYS_INLINE bool take_name(struct cursor *cursor, const char *starts,
                                    const char *(*name_of)(int32_t), int32_t count, int32_t *number)
{
    if (rest_of(cursor).length < 3)
        return false;
    const uint32_t letters = three_letters(cursor->at);
    /* The compiler works out the bits of the names, and most words have another. */
    uint64_t bits = 0;
#pragma GCC unroll 12
    for (int32_t i = 0; i < count; i++)
        bits |= bit_of_letters(three_letters(starts + 3 * (size_t)i));
    for (int32_t i = 0; (bits & bit_of_letters(letters)) && i < count; i++) {
        if (letters != three_letters(starts + 3 * (size_t)i))
            continue;
        struct cursor ahead = *cursor;
        const struct text word = take_while(&ahead, is_letter);
        if (word.length < 3 ||
            (word.length > 3 && text_matches(word, name_of(i + 1)) != word.length))
            return false;
        *cursor = ahead;
        *number = i + 1;
        return true;
    }
    return false;
}

bool take_month_name(struct cursor *cursor, int32_t *month)
{
    return take_name(cursor, "janfebmaraprmayjunjulaugsepoctnovdec", month_name, 12, month);
}

bool take_weekday_name(struct cursor *cursor, int32_t *weekday)
{
    return take_name(cursor, "montuewedthufrisatsun", weekday_name, 7, weekday);
}

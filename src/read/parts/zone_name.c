#include "read/parts/zone_name.h"

#include "zone/find.h"

#include <strings.h>

bool opens_zone_area(struct text word)
{
    static const char *const areas[] = {
        "Africa", "America", "Antarctica", "Arctic", "Asia",   "Atlantic", "Australia", "Brazil",
        "Canada", "Chile",   "Etc",        "Europe", "Indian", "Mexico",   "Pacific",   "US"};
    for (size_t i = 0; i < COUNT_OF(areas); i++)
        if (word.length > 0 && word.bytes[0] == areas[i][0] &&
            text_matches(word, areas[i]) == word.length &&
            (word.length >= 8 || areas[i][word.length] == '\0'))
            return true;
    return false;
}

bool is_zone_name_character(char c)
{
    return is_word_character(c) || is_sign(c) || c == '/';
}

bool zone_name_is_ahead(const struct parser *parser, struct cursor ahead)
{
    const struct text area = take_while(&ahead, is_letter);
    return area.length > 1 && peek(&ahead, 0) == '/' && is_letter(peek(&ahead, 1)) &&
           (!parser->around->has_prose || (opens_zone_area(area) && is_upper(peek(&ahead, 1))));
}

static bool set_zone(struct parser *parser, struct parsed_fields *parsed, struct text name)
{
    struct problem *problem = parser->problem;
    const bool was_probing = problem->probing;
    /* In a line, a name from a known area is reported, and so needs its words. */
    const bool is_meant =
        parser->around->has_prose && zone_name_is_ahead(parser, cursor_over(name));
    problem->probing = was_probing && !is_meant;
    parsed->zone = zone_find(name, problem);
    parsed->zone_name = name;
    problem->probing = was_probing;
    if (parsed->zone)
        return true;
    problem->kind = is_meant ? PROBLEM_UNRESOLVED : problem->kind;
    parser_blame(parser, name.bytes);
    return false;
}

static bool is_suffix_character(char c)
{
    return is_zone_name_character(c) || c == '.' || c == ':';
}

static bool is_tag_value_character(char c)
{
    return is_letter(c) || is_digit(c) || c == '-';
}

/* The u-ca tags of one value. No other critical tag is understood, so only these can conflict. */
struct calendar_tags {
    struct text first;
    bool differ, has_critical;
};

/* A tag may be ignored unless it is critical or, with its leading underscore, experimental. */
static bool take_tag_value(struct parser *parser, struct text key, bool critical,
                           struct calendar_tags *seen)
{
    static const char *const tags[] = {"iso8601", "gregory", NULL};
    const struct text value = take_while(&parser->cursor, is_tag_value_character);
    if (value.length == 0 || !(is_letter(key.bytes[0]) || key.bytes[0] == '_'))
        return FAIL_SYNTAX(parser, "a tag is written [key=value]");
    if (text_is(key, "u-ca")) {
        seen->first = seen->first.length > 0 ? seen->first : value;
        seen->differ |= value.length != seen->first.length ||
                        strncasecmp(value.bytes, seen->first.bytes, value.length) != 0;
        seen->has_critical |= critical;
    }
    if (seen->differ && seen->has_critical)
        return FAIL_AT(parser, key.bytes, zone_fault(parser),
                       "two u-ca tags disagree, and one is critical");
    const bool understood = text_is(key, "u-ca") && text_is_among(value, tags);
    if (understood && !require_real_calendar(calendar_of(parser), "a date tagged as Gregorian", "",
                                             parser->problem))
        return false;
    return understood || !(critical || key.bytes[0] == '_') ||
           FAIL_AT(parser, key.bytes, critical ? zone_fault(parser) : PROBLEM_INVALID,
                   "unknown %s tag %.*s", critical ? "critical" : "experimental",
                   (int)(parser->cursor.at - key.bytes), key.bytes);
}

static bool take_bracket(struct parser *parser, struct parsed_fields *parsed, bool is_first,
                         struct calendar_tags *seen)
{
    struct cursor *cursor = &parser->cursor;
    cursor->at++;
    const bool critical = take(cursor, '!');
    const struct text name = take_while(cursor, is_suffix_character);
    bool ok = true;
    if (name.length == 0)
        return FAIL_SYNTAX(parser, "expected a zone name, as in [Europe/Paris]");
    if (take(cursor, '='))
        ok = take_tag_value(parser, name, critical, seen);
    else if (!is_first)
        return FAIL_AT(parser, name.bytes, PROBLEM_SYNTAX, "only the first suffix may be a zone");
    else if (peek(cursor, 0) == ']')
        ok = parsed->shows_zone = set_zone(parser, parsed, name);
    return (take(cursor, ']') || (ok && FAIL_SYNTAX(parser, "expected ] to close the suffix"))) &&
           ok;
}

static bool take_brackets(struct parser *parser, struct parsed_fields *parsed)
{
    struct cursor *cursor = &parser->cursor;
    struct calendar_tags seen = {0};
    for (bool is_first = true; peek(cursor, 0) == '['; is_first = false) {
        /* In a line, [INFO] and [pid=7] are not part of the time. */
        const char *start = cursor->at;
        const bool is_tag = looks_like(cursor, "[U-CA=") || looks_like(cursor, "[!");
        if (parser->around->has_prose && !is_first && !is_tag)
            return true;
        const bool ok = take_bracket(parser, parsed, is_first, &seen);
        if (!ok && (!parser->around->has_prose || parser->problem->kind == PROBLEM_UNRESOLVED))
            return false;
        if (!ok || (parser->around->has_prose && !parsed->zone && !is_tag)) {
            parsed->zone_name.length = parsed->zone ? parsed->zone_name.length : 0;
            cursor->at = start;
            return true;
        }
        add_trait_at(parser, TRAIT_SUFFIX, start);
    }
    return true;
}

bool take_zone_name(struct parser *parser, struct parsed_fields *parsed)
{
    struct cursor ahead = parser->cursor;
    if (take_inner_space(parser, &ahead) == 0)
        return take_brackets(parser, parsed);

    struct cursor name = ahead;
    const bool in_parentheses = take(&name, '(');
    const bool in_brackets = !in_parentheses && take(&name, '[');
    if (!zone_name_is_ahead(parser, name) ||
        (in_parentheses && (parsed_has_zone(parsed) || parser->reader->imitates_date)))
        return true;
    add_trait(parser, TRAIT_NOT_ISO);
    parser->cursor = in_brackets ? ahead : name;
    if (in_brackets)
        return take_brackets(parser, parsed);
    return set_zone(parser, parsed, take_while(&parser->cursor, is_zone_name_character)) &&
           (!in_parentheses || take(&parser->cursor, ')') || FAIL_SYNTAX(parser, "expected )"));
}

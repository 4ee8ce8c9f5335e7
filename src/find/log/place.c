#include "find/log/place.h"

#include "base/colour.h"

const char *past_lead(struct text line)
{
    struct cursor cursor = cursor_over(line);
    if (line.length > 0 && is_letter(line.bytes[0]))
        return line.bytes + opens_with_level(line);
    take_while(&cursor, is_blank);
    take_colours(&cursor);
    /* A syslog priority, and the version of RFC 5424. */
    struct cursor ahead = cursor;
    int32_t priority;
    if (take(&ahead, '<') && take_run(&ahead, 1, 3, &priority) && take(&ahead, '>'))
        return ahead.at + (looks_like(&ahead, "1 ") ? 2 : 0);
    if (take_one_of(&cursor, "[(<\"*#@")) {
        take_colours(&cursor);
        cursor.at += cursor.at[-1] == '[' && looks_like(&cursor, " 9");
    }
    return cursor.at + opens_with_level(rest_of(&cursor));
}

static const char *back_over_blanks(struct text line, const char *at)
{
    while (at > line.bytes && is_blank(at[-1]))
        at--;
    return at;
}

bool find_key_before(struct text line, const char *at, struct keyed_value *value)
{
    const bool is_string = at > line.bytes && at[-1] == '"';
    const char *mark = back_over_blanks(line, at - is_string);
    if (mark - line.bytes < 2)
        return false;
    const bool is_json = *--mark == ':';
    if (!is_json && (*mark != '=' || mark + 1 != at - is_string))
        return false;
    const char *end = is_json ? back_over_blanks(line, mark) : mark;
    if (is_json && (end == line.bytes || *--end != '"'))
        return false;
    const struct key_walk walk = key_walk_over(line);
    *value = keyed_value_at(&walk, mark, key_ending_at(&walk, mark, end));
    return value->key.length > 0 &&
           (is_json ? value->key.bytes > line.bytes : !is_in_query(line, value->key.bytes));
}

static uint32_t hash_of(struct text word)
{
    uint32_t hash = 0;
    for (size_t i = 0; i < word.length; i++)
        hash = 31 * hash + (unsigned char)word.bytes[i];
    return hash;
}

struct place place_in_line(struct text line, const char *at, struct text key)
{
    struct place place = {.type = key.length > 0 ? PLACE_KEY : PLACE_START,
                          .is_indented = is_blank(line.bytes[0]),
                          .column = (size_t)(at - line.bytes),
                          .word_before = hash_of(key)};
    if (key.length > 0 || at == past_lead(line) || at == line.bytes)
        return place;
    place.type = is_blank(at[-1]) ? PLACE_WORD : PLACE_MARK;
    place.mark = (char)(place.type == PLACE_WORD ? ' ' : at[-1]);
    for (const char *before = line.bytes; before < at; before++)
        place.count += place.type == PLACE_WORD ? is_blank(*before) && !is_blank(before[1])
                                                : *before == at[-1];
    const char *end = back_over_blanks(line, at);
    const char *word = end;
    while (word > line.bytes && !is_blank(word[-1]))
        word--;
    /* A level or a thread's name in brackets may have spaces in it. */
    const bool follows_bracket = place.type == PLACE_WORD && at - line.bytes >= 2 && at[-2] == ']';
    place.word_before = follows_bracket ? ']' : hash_of(text_between(word, end));
    return place;
}

bool has_key_of_place(struct text line, const struct place *place)
{
    for (const char *mark = line.bytes; mark < text_end(line); mark++) {
        if (*mark != ':' && *mark != '=')
            continue;
        const char *at = value_after(mark, text_end(line));
        struct keyed_value value;
        if (find_key_before(line, at + (at < text_end(line) && *at == '"'), &value) &&
            hash_of(value.key) == place->word_before)
            return true;
    }
    return false;
}

bool places_match(const struct place *a, const struct place *b)
{
    if (a->type != b->type || a->mark != b->mark)
        return false;
    if (a->type == PLACE_KEY)
        return a->word_before == b->word_before && a->is_indented == b->is_indented;
    if (a->is_indented != b->is_indented)
        return a->type != PLACE_START && a->column == b->column;
    return a->count == b->count || a->column == b->column || a->word_before == b->word_before ||
           a->mark == '[';
}

#include "find/log/place.h"

#include "base/colour.h"
#include "find/keys/keys.h"

#include <string.h>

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

/* Makes the place that of a key, if it is one's value. */
static bool find_key_before(struct text line, const char *at, struct place *place)
{
    const bool in_string = at > line.bytes && at[-1] == '"';
    const char *start = back_over_blanks(line, at - in_string);
    if (start - line.bytes < 2)
        return false;
    const bool is_json = start[-1] == ':';
    if (!is_json && (start[-1] != '=' || start != at - in_string))
        return false;
    start = is_json ? back_over_blanks(line, start - 1) : start - 1;
    if (is_json && (start == line.bytes || *--start != '"'))
        return false;
    const char *end = start;
    while (start > line.bytes && (is_json ? start[-1] != '"' : is_key_character(start[-1])))
        start--;
    if (start == end || (is_json && start-- == line.bytes))
        return false;

    place->quoting = in_string ? QUOTING_INSIDE_STRING
                     : is_json ? QUOTING_JSON_NUMBER
                               : QUOTING_BARE_VALUE;
    place->type = PLACE_KEY;
    place->cue_length = (size_t)(at - start) < CUE_LIMIT ? (size_t)(at - start) : CUE_LIMIT;
    memcpy(place->cue, at - place->cue_length, place->cue_length);
    place->nesting = is_json ? '{' : '"';
    for (const char *before = line.bytes; before < start; before++)
        place->count += *before == place->nesting;
    return true;
}

struct place place_in_line(struct text line, const char *at)
{
    struct place place = {.type = PLACE_START,
                          .is_indented = is_blank(line.bytes[0]),
                          .column = (size_t)(at - line.bytes)};
    if (at == past_lead(line) || at == line.bytes || find_key_before(line, at, &place))
        return place;
    place.type = is_blank(at[-1]) ? PLACE_WORD : PLACE_MARK;
    place.cue[0] = (char)(place.type == PLACE_WORD ? ' ' : at[-1]);
    place.cue_length = 1;
    for (const char *before = line.bytes; before < at; before++)
        place.count += place.type == PLACE_WORD ? is_blank(*before) && !is_blank(before[1])
                                                : *before == at[-1];
    for (const char *word = back_over_blanks(line, at); word > line.bytes && !is_blank(word[-1]);
         word--)
        place.word_before = 31 * place.word_before + (unsigned char)word[-1];
    /* A level or a thread's name in brackets may have spaces in it. */
    if (place.type == PLACE_WORD && at - line.bytes >= 2 && at[-2] == ']')
        place.word_before = ']';
    return place;
}

bool places_match(const struct place *a, const struct place *b)
{
    if (a->type != b->type || a->cue_length != b->cue_length ||
        memcmp(a->cue, b->cue, a->cue_length) != 0)
        return false;
    if (a->is_indented != b->is_indented)
        return a->type != PLACE_START && a->column == b->column;
    return a->count == b->count || a->column == b->column ||
           (a->type != PLACE_KEY && (a->word_before == b->word_before || a->cue[0] == '['));
}

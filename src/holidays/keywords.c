#include "holidays/keywords.h"

#include "read/schedule/ical.h"

/* Every so many characters from first to last are capitals, with their small letters that far on.
 */
static const struct {
    uint16_t first, last, every;
    int16_t shift;
} capitals[] = {
    {'A', 'Z', 1, 32},
    {0xc0, 0xd6, 1, 32},
    {0xd8, 0xde, 1, 32},
    {0x100, 0x12e, 2, 1},
    {0x130, 0x130, 1, 'i' - 0x130},
    {0x131, 0x131, 1, 'i' - 0x131},
    {0x132, 0x136, 2, 1},
    {0x139, 0x147, 2, 1},
    {0x14a, 0x176, 2, 1},
    {0x179, 0x17d, 2, 1},
    {0x1a0, 0x1a0, 1, 1},
    {0x1af, 0x1af, 1, 1},
    {0x218, 0x21a, 2, 1},
    {0x386, 0x386, 1, 38},
    {0x388, 0x38a, 1, 37},
    {0x38c, 0x38c, 1, 64},
    {0x38e, 0x38f, 1, 63},
    {0x391, 0x3ab, 1, 32},
    {0x3c2, 0x3c2, 1, 1},
    {0x400, 0x40f, 1, 80},
    {0x410, 0x42f, 1, 32},
    {0x490, 0x4be, 2, 1},
    {0x1ea0, 0x1ef8, 2, 1},
};

/* Takes a character, without the backslash that iCalendar puts before a comma or a semicolon. */
static uint32_t take_folded(struct cursor *cursor)
{
    cursor->at += *cursor->at == '\\' && is_one_of(peek(cursor, 1), ",;");
    uint32_t code;
    const size_t length = text_character(rest_of(cursor), &code);
    if (length == 0)
        code = (unsigned char)*cursor->at; /* as in Latin-1 */
    cursor->at += length > 0 ? length : 1;
    for (size_t i = 0; i < COUNT_OF(capitals) && code >= capitals[i].first; i++)
        if (code <= capitals[i].last && (code - capitals[i].first) % capitals[i].every == 0)
            return (uint32_t)((int32_t)code + capitals[i].shift);
    return code;
}

static bool starts_with(struct cursor text, struct cursor word)
{
    while (!at_end(&word))
        if (at_end(&text) || take_folded(&text) != take_folded(&word))
            return false;
    return true;
}

static bool contains(struct text text, const char *word)
{
    const struct cursor wanted = cursor_over(text_of(word));
    for (struct cursor cursor = cursor_over(text); !at_end(&cursor); take_folded(&cursor))
        if (starts_with(cursor, wanted))
            return true;
    return false;
}

bool line_has_keyword(struct keywords keywords, struct text line)
{
    for (size_t i = 0; i < keywords.count; i++)
        if (contains(line, keywords.texts[i]))
            return true;
    return keywords.count == 0;
}

bool property_has_keyword(struct keywords keywords, struct text line)
{
    /* Google marks all its events CLASS:PUBLIC, observances too. */
    const struct property property = property_of(line);
    const bool is_technical = text_is_listed(property.name, " class uid url ");
    for (size_t i = 0; i < keywords.count; i++)
        if (strchr(keywords.texts[i], ':')
                ? contains(line, keywords.texts[i])
                : !is_technical && contains(property.value, keywords.texts[i]))
            return true;
    return keywords.count == 0;
}

#include "base/text.h"

#include "base/compiler.h"

#include <string.h>

size_t text_matches(struct text text, const char *word)
{
    size_t i = 0;
    while (i < text.length && word[i] != '\0' && to_lower(text.bytes[i]) == to_lower(word[i]))
        i++;
    return i;
}

bool text_is(struct text text, const char *word)
{
    return text_matches(text, word) == text.length && word[text.length] == '\0';
}

bool text_is_among(struct text text, const char *const *words)
{
    /* Bit 5 is all that sets the two cases of a letter apart. */
    const int first = text.length > 0 ? text.bytes[0] | 0x20 : 0x20;
    while (*words && ((**words | 0x20) != first || !text_is(text, *words)))
        words++;
    return *words != NULL;
}

bool text_is_listed(struct text text, const char *list)
{
    char spaced[24] = " ";
    if (text.length == 0 || text.length + 3 > sizeof spaced)
        return false;
    for (size_t i = 0; i < text.length; i++)
        spaced[i + 1] = to_lower(text.bytes[i]);
    spaced[text.length + 1] = ' ';
    return strstr(list, spaced) != NULL;
}

bool text_is_ascii(struct text text)
{
    uint64_t all = 0;
    size_t i = 0;
    for (uint64_t word; i + sizeof word <= text.length; i += sizeof word)
        all |= *(uint64_t *)memcpy(&word, text.bytes + i, sizeof word);
    for (; i < text.length; i++)
        all |= (unsigned char)text.bytes[i];
    return (all & 0x8080808080808080U) == 0;
}

/* The length of the invisible character at one end of text, or 0. */
COLD static size_t wide_blank_at(struct text text, bool at_end)
{
    static const char *const wide_blanks[] = {"\xc2\xa0", "\xe2\x80\xaf", "\xe2\x80\x8b",
                                              "\xef\xbb\xbf"};
    for (size_t i = 0; i < COUNT_OF(wide_blanks); i++) {
        const size_t length = strlen(wide_blanks[i]);
        if (length <= text.length &&
            memcmp(at_end ? text_end(text) - length : text.bytes, wide_blanks[i], length) == 0)
            return length;
    }
    return 0;
}

static ALWAYS_INLINE size_t blank_at(struct text text, bool at_end)
{
    if (text.length == 0)
        return 0;
    const char edge = text.bytes[at_end ? text.length - 1 : 0];
    return (unsigned char)edge < 0x80 ? is_space(edge) : wide_blank_at(text, at_end);
}

struct text text_trim_start(struct text text)
{
    for (size_t blank; (blank = blank_at(text, false)) > 0;)
        text = (struct text){text.bytes + blank, text.length - blank};
    return text;
}

struct text text_trim(struct text text)
{
    text = text_trim_start(text);
    for (size_t blank; (blank = blank_at(text, true)) > 0;)
        text.length -= blank;
    return text;
}

size_t text_character(struct text text, uint32_t *code_point)
{
    static const uint32_t least_of_length[] = {0, 0, 0x80, 0x800, 0x10000};
    const uint32_t lead = (unsigned char)text.bytes[0];
    *code_point = lead;
    if (lead < 0x80)
        return 1;

    const size_t length = lead >= 0xf0 ? 4 : lead >= 0xe0 ? 3 : 2;
    if (lead < 0xc0 || lead > 0xf4 || length > text.length)
        return 0;
    uint32_t code = lead & (0x7fU >> length);
    for (size_t i = 1; i < length; i++) {
        const uint32_t byte = (unsigned char)text.bytes[i];
        if ((byte & 0xc0) != 0x80)
            return 0;
        code = code << 6 | (byte & 0x3f);
    }
    if (code < least_of_length[length] || code > 0x10ffff || (code >= 0xd800 && code <= 0xdfff))
        return 0;
    *code_point = code;
    return length;
}

size_t text_characters(struct text text)
{
    size_t count = 0;
    for (const char *at = text.bytes; at < text_end(text); count++) {
        uint32_t code;
        const size_t length = text_character(text_between(at, text_end(text)), &code);
        at += length ? length : 1;
    }
    return count;
}

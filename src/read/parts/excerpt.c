#include "read/parts/excerpt.h"

#include "base/colour.h"

void excerpt_add_byte(struct excerpt *excerpt, char byte, struct text origin)
{
    if (excerpt->length == sizeof excerpt->bytes)
        return;
    excerpt->bytes[excerpt->length] = byte;
    excerpt->origins[excerpt->length++] = origin;
}

static bool is_wide_space(uint32_t code)
{
    return code == 0xa0 || code == 0x2009 || code == 0x200b || code == 0x202f || code == 0xfeff;
}

bool excerpt_add_value(struct excerpt *excerpt, struct text text)
{
    bool has_minus = false;
    for (struct cursor cursor = cursor_over(text); !at_end(&cursor);) {
        uint32_t code;
        const size_t size = text_character(rest_of(&cursor), &code);
        const bool is_minus = code == 0x2212 || (code >= 0x2010 && code <= 0x2013);
        const bool is_micro = code == 0xb5 || code == 0x3bc;
        const char *end = cursor.at + (size ? size : 1);
        has_minus = has_minus || is_minus;
        if (is_minus || is_micro || is_wide_space(code)) {
            excerpt_add_byte(excerpt,
                             (char)(is_minus   ? '-'
                                    : is_micro ? 'u'
                                               : ' '),
                             text_between(cursor.at, end));
            cursor.at = end;
        }
        for (; cursor.at < end; cursor.at++)
            excerpt_add_byte(excerpt, *cursor.at, (struct text){cursor.at, 1});
    }
    return has_minus;
}

void excerpt_add_line(struct excerpt *excerpt, struct text text)
{
    static const struct {
        const char *mask;
        char byte;
    } escapes[] = {
        {"\\/", '/'}, {"\\U002B", '+'}, {"\\U002F", '/'}, {"\\U00A0", ' '}, {"\\U202F", ' '}};
    for (struct cursor cursor = cursor_over(text); take_colours(&cursor), !at_end(&cursor);) {
        struct text origin = {cursor.at, 1};
        char byte = *cursor.at;
        for (size_t i = 0; byte == '\\' && i < COUNT_OF(escapes); i++) {
            if (looks_like(&cursor, escapes[i].mask)) {
                origin.length = strlen(escapes[i].mask);
                byte = escapes[i].byte;
            }
        }
        excerpt_add_byte(excerpt, byte, origin);
        cursor.at = text_end(origin);
    }
}

struct text excerpt_origin(const struct excerpt *excerpt, struct text part)
{
    const struct text *origins = excerpt->origins + (part.bytes - excerpt->bytes);
    if (part.length == 0)
        return (struct text){excerpt->length > 0 ? excerpt->origins[0].bytes : "", 0};
    const char *start = origins[0].bytes;
    const char *end = start;
    for (size_t i = 0; i < part.length; i++) {
        start = origins[i].bytes < start ? origins[i].bytes : start;
        end = text_end(origins[i]) > end ? text_end(origins[i]) : end;
    }
    return text_between(start, end);
}

void excerpt_restore(const struct excerpt *excerpt, struct spelling *spelling)
{
    if (!spelling || spelling->count == 0)
        return;
    const struct spelling copied = *spelling;
    spelling->text = excerpt_origin(excerpt, copied.text);
    spelling->count = 0;
    for (size_t i = 0; i < copied.count && spelling->text.length <= VALUE_LENGTH_LIMIT; i++) {
        struct field_span mark = copied.spans[i];
        mark.text = excerpt_origin(excerpt, mark.text);
        spelling_add(spelling, mark);
    }
}

#include "write/shell.h"

#include "write/put.h"

static bool is_plain(char c)
{
    return is_word_character(c) || is_one_of(c, "%+,-./:=@");
}

char *put_shell_word(char *out, struct text text)
{
    size_t plain = 0;
    while (plain < text.length && is_plain(text.bytes[plain]))
        plain++;
    if (plain == text.length && plain > 0)
        return put_text(out, text);
    *out++ = '\'';
    for (const char *at = text.bytes; at < text_end(text); at++)
        out = *at == '\'' ? put_string(out, "'\\''") : put_char(out, *at);
    return put_char(out, '\'');
}

#include "backups/endings.h"

#include "read/parts/parser.h"

struct text ending_of(struct text name)
{
    const char *end = text_end(name);
    bool has_letter = false;
    for (const char *at = end; at > name.bytes && at[-1] != '/'; at--) {
        const bool is_hidden = at - 1 == name.bytes || at[-2] == '/';
        if (at[-1] == '.' && has_letter && !is_hidden)
            return text_between(at, end);
        if (is_one_of(at[-1], ".-_"))
            end = at - 1;
        has_letter = end >= at && (has_letter || is_letter(at[-1]));
    }
    return (struct text){text_end(name), 0};
}

struct text volume_of(struct text name)
{
    for (const char *at = text_end(name); at > name.bytes && at[-1] != '/'; at--) {
        struct cursor cursor = {at, text_end(name)};
        if (at[-1] != '.' ||
            !(take_word(&cursor, "part") || take_word(&cursor, "vol") ||
              (looks_like(&cursor, "09") && digits_at(&cursor, 0) == rest_of(&cursor).length)))
            continue;
        take_one_of(&cursor, "-_");
        take_while(&cursor, is_word_character);
        return text_between(at, cursor.at);
    }
    return (struct text){text_end(name), 0};
}

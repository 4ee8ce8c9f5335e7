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

/* The .001 of x.7z.001 and x.001.gpg, but not the .03 of x-2026.03.14; and the .2 of x.2.dar. */
static bool take_volume_number(struct cursor *cursor)
{
    const bool is_padded = looks_like(cursor, "09");
    const size_t digits = take_while(cursor, is_digit).length;
    return (is_padded && (at_end(cursor) || (digits == 3 && peek(cursor, 0) == '.'))) ||
           (digits > 0 && text_is(rest_of(cursor), ".dar"));
}

static bool take_volume_word(struct cursor *cursor)
{
    if (!take_word(cursor, "part") && !take_word(cursor, "vol"))
        return false;
    take_one_of(cursor, "-_");
    take_while(cursor, is_word_character);
    return true;
}

/* The part2 of x-part2.tar, and the 2of3 of x_2of3.bak. */
static bool take_counted_volume(struct cursor *cursor)
{
    const bool has_word = take_word(cursor, "part") || take_word(cursor, "vol");
    return take_while(cursor, is_digit).length > 0 &&
           (has_word || (take_word(cursor, "of") && take_while(cursor, is_digit).length > 0));
}

/* The volumes of zip and rar take the place of the ending: x.z01, x.z02, x.zip. */
static bool is_ending_of_set(struct text ending)
{
    const struct cursor cursor = cursor_over(ending);
    return ending.length == 3 && (looks_like(&cursor, "Z99") || looks_like(&cursor, "R99") ||
                                  text_is_listed(ending, " zip rar "));
}

/* What split(1) adds to a prefix such as x.tar_: aa, ab and so on, or 00, 01. */
static bool is_suffix_of_split(struct text text)
{
    struct cursor cursor = cursor_over(text);
    return text.length >= 2 && text.length <= 3 && is_one_of(*text.bytes, "0ab") &&
           take_while(&cursor, *text.bytes == '0' ? is_digit : is_lower).length == text.length;
}

struct text volume_of(struct text name)
{
    const struct text ending = ending_of(name);
    struct cursor after = {text_end(ending), text_end(name)};
    if (take_one_of(&after, "-_") && (is_suffix_of_split(rest_of(&after)) ||
                                      take_volume_word(&(struct cursor){after.at, after.end})))
        return rest_of(&after);
    for (const char *at = text_end(name); at > name.bytes && at[-1] != '/'; at--) {
        struct cursor cursor = {at, text_end(name)};
        if (at[-1] == '.' &&
            (is_digit(peek(&cursor, 0)) ? take_volume_number(&cursor) : take_volume_word(&cursor)))
            return text_between(at, cursor.at);
        cursor.at = at;
        if (is_one_of(at[-1], "-_") && take_counted_volume(&cursor))
            return text_between(at, cursor.at);
    }
    return is_ending_of_set(ending) ? ending : (struct text){text_end(name), 0};
}

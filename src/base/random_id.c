#include "base/random_id.h"

#include "base/compiler.h"

enum { MD5_LENGTH = 32, SHA1_LENGTH = 40, SHA256_LENGTH = 64, SHA512_LENGTH = 128 };

static const size_t uuid_groups[] = {8, 4, 4, 4, 12};

bool take_uuid(struct cursor *cursor)
{
    for (size_t i = 0; i < COUNT_OF(uuid_groups); i++)
        if ((i > 0 && !take(cursor, '-')) ||
            take_while(cursor, is_hexadecimal).length != uuid_groups[i])
            return false;
    return true;
}

static bool is_group_of_uuid(struct text text, struct text group)
{
    const size_t before = (size_t)(group.bytes - text.bytes);
    for (size_t i = 0, offset = 0; i < COUNT_OF(uuid_groups) && offset <= before;
         offset += uuid_groups[i++] + 1)
        if (group.length == uuid_groups[i] &&
            take_uuid(&(struct cursor){group.bytes - offset, text_end(text)}))
            return true;
    return false;
}

bool is_in_random_id(struct text text, const char *at)
{
    const char *start = at;
    const char *end = at;
    while (end < text_end(text) && end - start <= SHA512_LENGTH && is_hexadecimal(*end))
        end++;
    while (start > text.bytes && end - start <= SHA512_LENGTH && is_hexadecimal(start[-1]))
        start--;
    const struct text run = text_between(start, end);
    return end > at &&
           (run.length == MD5_LENGTH || run.length == SHA1_LENGTH || run.length == SHA256_LENGTH ||
            run.length == SHA512_LENGTH || is_group_of_uuid(text, run));
}

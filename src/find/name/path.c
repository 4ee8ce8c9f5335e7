#include "find/name/path.h"

bool check_name_length(const struct parser *parser)
{
    return rest_of(&parser->cursor).length <= NAME_LENGTH_LIMIT ||
           FAIL(parser->problem, PROBLEM_INVALID, "too long: the limit for a name is 4,096 bytes");
}

bool previous_part(struct text path, struct text *part)
{
    const char *end = part->bytes;
    while (end > path.bytes && end[-1] == '/')
        end--;
    const char *start = end;
    while (start > path.bytes && start[-1] != '/')
        start--;
    *part = text_between(start, end);
    return part->length > 0;
}

struct text parts_after(struct text path, const char *at)
{
    const char *slash = memchr(at, '/', (size_t)(text_end(path) - at));
    return text_between(slash ? slash + 1 : text_end(path), text_end(path));
}

bool is_same_timestamp(const struct point *a, const struct point *b)
{
    return point_compare_walls(a, b) == 0 && a->precision == b->precision && a->offset == b->offset;
}

void spell_whole_path(const struct parser *parser, struct text path, const char *format)
{
    struct spelling *spelling = parser->reader->spelling;
    if (!spelling)
        return;
    spelling->text = path;
    spelling->format = format;
    spelling->count = path.length <= VALUE_LENGTH_LIMIT ? spelling->count : 0;
}

#include "find/keys/keys.h"

const char keys_of_seconds[] = " seconds epochsecond secs_since_epoch tv_sec _seconds ";

/* After the opening quote. Returns what is inside. */
static struct text take_string(struct cursor *cursor)
{
    const char *start = cursor->at;
    while (!at_end(cursor) && *cursor->at != '"')
        cursor->at += *cursor->at == '\\' && rest_of(cursor).length > 1 ? 2 : 1;
    const struct text inside = text_between(start, cursor->at);
    take(cursor, '"');
    return inside;
}

const char *start_of_keys(struct text line, bool has_queries)
{
    struct cursor member = cursor_over(line);
    take_while(&member, is_blank);
    const char *start = member.at;
    /* A line of JSON that is printed one member a line. */
    if (take(&member, '"') && (take_string(&member), take_spaces(&member), take(&member, ':')))
        return start;
    for (size_t offset = 0; offset < line.length; offset += WINDOW_SIZE) {
        struct window window;
        window_load(&window, line.bytes + offset);
        uint64_t found = (window_find(&window, '{') | window_find(&window, '=')) &
                         mask_below(line.length - offset);
        for (; found != 0; found &= found - 1) {
            const char *at = line.bytes + offset + mask_first(found);
            while (*at != '{' && at > line.bytes && is_key_character(at[-1]))
                at--;
            if (has_queries || *at == '{' || !is_in_query(line, at))
                return at;
        }
    }
    return NULL;
}

/* Where the object ends that is open at the cursor; or NULL. */
static const char *end_of_object(struct cursor cursor)
{
    struct key_walk walk = key_walk_over(rest_of(&cursor));
    for (ptrdiff_t depth = 1; walk.offset < walk.text.length;) {
        const char *window = cursor.at + walk.offset;
        walk.opens = walk.closes = 0;
        key_walk_load(&walk);
        for (uint64_t braces = walk.opens | walk.closes; braces != 0; braces &= braces - 1)
            if ((depth += window[mask_first(braces)] == '{' ? 1 : -1) == 0)
                return window + mask_first(braces) + 1;
    }
    return NULL;
}

bool is_one_object(struct text text)
{
    struct cursor cursor = cursor_over(text_trim(text));
    /* Some programs write an array with one object a line. */
    cursor.end -= !at_end(&cursor) && cursor.end[-1] == ',';
    if (!take(&cursor, '{') || cursor.end[-1] != '}')
        return false;
    take_spaces(&cursor);
    return is_one_of(peek(&cursor, 0), "\"}") && end_of_object(cursor) == cursor.end;
}

static bool is_object(const struct keyed_value *value)
{
    return value->quoting != QUOTING_INSIDE_STRING && *value->at == '{';
}

/* With is_inside, keys opens with an object, and only its own members count. */
static bool find_least_deep(struct text keys, struct text name, bool is_inside, bool wants_object,
                            struct keyed_value *found)
{
    const ptrdiff_t top = *keys.bytes == '{';
    const char *limit =
        is_inside ? end_of_object((struct cursor){keys.bytes + 1, text_end(keys)}) : NULL;
    struct key_walk walk = key_walk_over(limit ? text_between(keys.bytes, limit) : keys);
    ptrdiff_t least = is_inside ? 2 : PTRDIFF_MAX;
    bool is_found = false;
    for (const char *mark, *end; least > top && name.length > 0 && next_key(&walk, &mark, &end);) {
        if (end == keys.bytes || (end[-1] | 0x20) != (text_end(name)[-1] | 0x20))
            continue;
        const struct text key = key_ending_at(&walk, mark, end);
        if (key.length != name.length || text_matches(key, name.bytes) != key.length)
            continue;
        const struct keyed_value value = keyed_value_at(&walk, mark, key);
        const ptrdiff_t depth = value.depth + is_in_query(keys, key.bytes);
        if (depth < least && (!wants_object || is_object(&value))) {
            *found = value;
            least = depth;
            is_found = true;
        }
    }
    return is_found;
}

bool find_key(struct text keys, const char *name, struct keyed_value *found)
{
    ptrdiff_t depth = 0;
    for (bool is_inside = false; !find_least_deep(keys, text_of(name), is_inside, false, found);
         is_inside = true) {
        const char *dot = strchr(name, '.');
        if (!dot || !find_least_deep(keys, text_between(name, dot), is_inside, true, found))
            return false;
        keys = text_between(found->at, text_end(keys));
        depth += found->depth;
        name = dot + 1;
    }
    found->depth += depth;
    return true;
}

bool find_key_beside(struct text keys, const struct keyed_value *other, const char *names,
                     struct keyed_value *found)
{
    struct key_walk walk = key_walk_over(keys);
    uint32_t last_letters = 0;
    for (const char *at = names + 1; *at; at++)
        last_letters |= *at == ' ' ? 1U << (at[-1] & 31) : 0;
    for (const char *mark, *end; next_key(&walk, &mark, &end);) {
        if (end == keys.bytes || !(last_letters >> (end[-1] & 31) & 1) ||
            depth_at(&walk, mark) != other->depth ||
            !text_is_listed(key_ending_at(&walk, mark, end), names))
            continue;
        *found = keyed_value_at(&walk, mark, key_ending_at(&walk, mark, end));
        const struct keyed_value *first = found->at < other->at ? found : other;
        const char *start = first->at - (first->quoting == QUOTING_INSIDE_STRING);
        if (!end_of_object((struct cursor){start, first == found ? other->key.bytes : mark}))
            return true;
    }
    return false;
}

bool unwrap_value(struct text keys, struct keyed_value *value)
{
    if (!is_object(value))
        return true;
    const ptrdiff_t depth = value->depth + 1;
    const char *limit = end_of_object((struct cursor){value->at + 1, text_end(keys)});
    struct key_walk walk = key_walk_over(text_between(value->at, limit ? limit : text_end(keys)));
    bool has_member = false;
    for (const char *mark, *end; next_key(&walk, &mark, &end); has_member = true) {
        const struct text key = key_ending_at(&walk, mark, end);
        if (!has_member || (depth_at(&walk, mark) == 1 && text_is_listed(key, keys_of_seconds)))
            *value = keyed_value_at(&walk, mark, key);
    }
    value->depth = depth;
    return has_member;
}

struct text value_text(struct text keys, const struct keyed_value *value)
{
    struct cursor cursor = {value->at, text_end(keys)};
    if (value->quoting == QUOTING_INSIDE_STRING)
        return take_string(&cursor);
    while (!at_end(&cursor) && !is_one_of(*cursor.at, " ,}\t"))
        cursor.at++;
    return text_between(value->at, cursor.at);
}

bool is_empty_value(struct text value)
{
    return value.length == 0 || text_is(value, "null") || text_is(value, "-");
}

#include "find/keys/keys.h"

#include "base/compiler.h"
#include "base/cursor.h"

#include <string.h>

static const char *const usual_keys[] = {"time",
                                         "ts",
                                         "timestamp",
                                         "@timestamp",
                                         "@t",
                                         "t",
                                         "__REALTIME_TIMESTAMP",
                                         "datetime",
                                         "date_time",
                                         "asctime",
                                         "eventTime",
                                         "event_time",
                                         "time_iso8601",
                                         "time_local",
                                         "timeMillis",
                                         "logtime",
                                         "log_time",
                                         "_time",
                                         "date"};
_Static_assert(COUNT_OF(usual_keys) == USUAL_KEY_COUNT, "keys.h has the count");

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

/* Moves to the value of the next key, and counts the braces on the way. */
static bool next_key(struct cursor *cursor, struct text *key, ptrdiff_t *depth)
{
    while (!at_end(cursor)) {
        if (take(cursor, '"')) {
            *key = take_string(cursor);
            take_spaces(cursor);
            if (take(cursor, ':')) {
                take_spaces(cursor);
                return true;
            }
        } else if ((*key = take_while(cursor, is_key_character)).length > 0) {
            if (take(cursor, '='))
                return true;
        } else {
            *depth += (*cursor->at == '{') - (*cursor->at == '}');
            cursor->at++;
        }
    }
    return false;
}

const char *start_of_keys(struct text line)
{
    struct cursor member = cursor_over(text_trim_start(line));
    const char *start = member.at;
    /* A line of JSON that is printed one member a line. */
    if (take(&member, '"') && (take_string(&member), take_spaces(&member), take(&member, ':')))
        return start;
    const char *at = line.bytes;
    while (at < text_end(line) && *at != '{' && *at != '=')
        at++;
    if (at == text_end(line))
        return NULL;
    while (*at != '{' && at > line.bytes && is_key_character(at[-1]))
        at--;
    return at;
}

/* MongoDB wraps a value in an object of one member. */
static const char *start_of_value(struct cursor cursor)
{
    struct text key;
    ptrdiff_t depth = 0;
    if (peek(&cursor, 0) == '{' && !next_key(&cursor, &key, &depth))
        return NULL;
    take(&cursor, '"');
    return cursor.at;
}

/* From an opening brace to its partner. */
static struct text object_at(struct cursor cursor)
{
    const char *start = cursor.at;
    for (ptrdiff_t depth = 0; !at_end(&cursor) && (depth > 0 || cursor.at == start);) {
        if (take(&cursor, '"')) {
            (void)take_string(&cursor);
        } else {
            depth += (*cursor.at == '{') - (*cursor.at == '}');
            cursor.at++;
        }
    }
    return text_between(start, cursor.at);
}

const char *value_of_key(struct text line, const char *key, bool may_be_nested)
{
    struct cursor cursor = cursor_over(line);
    const char *value = NULL;
    ptrdiff_t least_depth = may_be_nested ? PTRDIFF_MAX : 2;
    ptrdiff_t depth = 0;
    for (struct text found; next_key(&cursor, &found, &depth);) {
        if (depth < least_depth && text_is(found, key)) {
            value = start_of_value(cursor);
            least_depth = depth;
        }
    }
    /* A dotted name may be a path into nested objects. */
    const char *dot = strchr(key, '.');
    if (value || !dot)
        return value;
    cursor = cursor_over(line);
    for (struct text found; next_key(&cursor, &found, &depth);)
        if (found.length == (size_t)(dot - key) && text_matches(found, key) == found.length &&
            peek(&cursor, 0) == '{')
            return value_of_key(object_at(cursor), dot + 1, false);
    return NULL;
}

void find_usual_keys(struct text keys, struct usual_values *values)
{
    struct cursor cursor = cursor_over(keys);
    const ptrdiff_t top = peek(&cursor, 0) == '{';
    ptrdiff_t depths[USUAL_KEY_COUNT] = {0};
    ptrdiff_t depth = 0;
    *values = (struct usual_values){{NULL}, {NULL}};
    for (struct text key; next_key(&cursor, &key, &depth);) {
        for (size_t i = 0; i < USUAL_KEY_COUNT && key.length > 0; i++) {
            if (to_lower(*key.bytes) != usual_keys[i][0] || !text_is(key, usual_keys[i]))
                continue;
            if (depth <= top && !values->top[i]) {
                values->top[i] = start_of_value(cursor);
            } else if (depth > top && (!values->nested[i] || depth < depths[i])) {
                values->nested[i] = start_of_value(cursor);
                depths[i] = depth;
            }
        }
    }
}

struct text value_text(struct text line, const char *at)
{
    const char *end = at;
    while (end < text_end(line) && !is_one_of(*end, at[-1] == '"' ? "\"" : " ,}\t"))
        end++;
    return text_between(at, end);
}

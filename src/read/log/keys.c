#include "read/log/keys.h"

#include "base/cursor.h"

#include <string.h>

const char *const usual_keys[] = {"time",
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
                                  "date",
                                  NULL};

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

bool is_keyed_line(struct text line)
{
    struct cursor cursor = cursor_over(text_trim_start(line));
    struct text key;
    ptrdiff_t depth = 0;
    take(&cursor, '[');
    if (take(&cursor, '{'))
        return true;
    const char *start = cursor.at;
    return next_key(&cursor, &key, &depth) && key.bytes - start <= (*start == '"');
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

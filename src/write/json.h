/* JSON objects. */
#ifndef ISODATE_WRITE_JSON_H
#define ISODATE_WRITE_JSON_H

#include "base/text.h"
#include "core/value.h"

/* The room that put_json_members needs beside that of its two strings. */
enum { JSON_PARTS_ROOM = 8192 };

/* The room that put_json_string needs. */
static inline size_t json_string_room(struct text text)
{
    return (sizeof "\\u0000" - 1) * text.length + 2;
}

/* Valid UTF-8 for any bytes: one that is not part of a character becomes U+FFFD. */
char *put_json_string(char *out, struct text text);

/* Whether text that isodate wrote can stand without quotes. */
bool is_json_number(struct text text);

static inline bool json_needs_escape(char c)
{
    return (unsigned char)c < ' ' || c == '"' || c == '\\';
}

/* These work in place, and return the new end. They need json_string_room, and keep other bytes. */
char *json_escape(const char *start, char *end);
char *json_quote(char *start, char *end);

/* What one result is described by. */
struct json_result {
    struct text input, text;
    const struct value *value;        /* may be NULL */
    const char *const *profile_names; /* NULL for no "conforms" */
    unsigned profiles;                /* a bit for each of those */
};

/* An array of those words whose bits are set. */
char *put_json_words(char *out, const char *const *words, unsigned chosen);

/* The members of its object, without the braces. */
char *put_json_members(char *out, const struct json_result *result, const struct context *context);

#endif

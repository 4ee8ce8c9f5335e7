/* The members of JSON objects. Each member is written with the comma that comes before it. */
#ifndef ISODATE_WRITE_JSON_H
#define ISODATE_WRITE_JSON_H

#include "core/text.h"
#include "core/value.h"

/* The room that put_json_kind and put_json_parts need together. */
enum { JSON_PARTS_ROOM = 8192 };

/* The room that put_json_string needs. */
static inline size_t json_string_room(struct text text)
{
    return (sizeof "\\u0000" - 1) * text.length + 2;
}

/* Valid UTF-8 for any bytes: one that is not part of a character becomes U+FFFD. */
char *put_json_string(char *out, struct text text);

/* "kind", which is null for no value. */
char *put_json_kind(char *out, const struct value *value);

/* The members that describe the value. */
char *put_json_parts(char *out, const struct value *value, const struct context *context);

#endif

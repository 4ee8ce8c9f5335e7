/*
 * Checks a line against RFC 8259, and finds values in it. The NaN and Infinity of Python pass, and
 * so do bytes that are not UTF-8. The line must be padded as a record is.
 *
 * find/keys/walk.h is for logs: it takes any line, however broken, and so cannot check one.
 */
#ifndef ISODATE_STREAM_JSON_H
#define ISODATE_STREAM_JSON_H

#include "base/text.h"

enum { JSON_DEPTH_LIMIT = 1024, JSON_KEY_LIMIT = 128 };

enum json_fault { JSON_SOUND, JSON_NO_OBJECT, JSON_UNEXPECTED, JSON_CUT_SHORT, JSON_TOO_DEEP };

/* A key to look for, and what an object has under it. */
struct json_key {
    struct text name;
    bool may_be_path; /* req.at then finds the "at" inside "req", if there is no key "req.at" */

    /* With any quotes; its bytes are NULL if there is none. A path ends early at an array. */
    struct text value;
    bool is_repeated; /* the key, or one on its path, occurs more than once */
};

struct json_object {
    enum json_fault fault;
    const char *end; /* of its last member, or of its "{" if it has none; else the fault's place */
};

/* Looks for up to JSON_KEY_LIMIT keys. They have no meaning after a fault. */
struct json_object json_find(struct text line, struct json_key *keys, size_t count);

/*
 * Lists the keys of a sound object, with commas, as far as they fit: those of the deepest object on
 * the way to a path.
 */
void json_list_keys(struct text line, struct text path, char *list, size_t size);

/* Undoes the escapes of what stands inside a sound string's quotes. The result is no longer. */
char *json_unescape(char *out, struct text inside);

#endif

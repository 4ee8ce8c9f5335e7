/* Finds the values of keys in a line that is padded as a record is. */
#ifndef ISODATE_FIND_KEYS_KEYS_H
#define ISODATE_FIND_KEYS_KEYS_H

#include "find/keys/walk.h"

/* What a result needs in the place of a value, to leave JSON and NAME=value lines whole. */
enum quoting { QUOTING_NONE, QUOTING_INSIDE_STRING, QUOTING_JSON_NUMBER, QUOTING_BARE_VALUE };

struct keyed_value {
    struct text key;
    const char *at; /* the value's start, past any quote */
    enum quoting quoting;
    ptrdiff_t depth; /* 1 in a JSON object, and 0 in a NAME=value line */
};

static ALWAYS_INLINE struct keyed_value keyed_value_at(const struct key_walk *walk,
                                                       const char *mark, struct text key)
{
    const char *at = value_after(mark, text_end(walk->text));
    const bool is_string = at < text_end(walk->text) && *at == '"';
    return (struct keyed_value){key, at + is_string,
                                is_string      ? QUOTING_INSIDE_STRING
                                : *mark == ':' ? QUOTING_JSON_NUMBER
                                               : QUOTING_BARE_VALUE,
                                depth_at(walk, mark)};
}

/* Whether a name is a parameter of a URL, as the ts of /a?id=1&ts=2 is. */
static ALWAYS_INLINE bool is_in_query(struct text line, const char *name)
{
    enum { REACH = 512 };
    const char *at = name;
    if (at == line.bytes || (at[-1] != '?' && at[-1] != '&'))
        return false;
    while (at > line.bytes && name - at < REACH && at[-1] != '?' && !is_blank(at[-1]))
        at--;
    return at > line.bytes && !is_blank(at[-1]);
}

/*
 * Where the JSON object or the first NAME=value of a line starts; or NULL. A URL's parameters count
 * only with has_queries.
 */
const char *start_of_keys(struct text line, bool has_queries);

/* Whether the text is one JSON object, as far as its braces and quotes tell. */
bool is_one_object(struct text text);

/*
 * Finds a key in any letter case. The least deeply nested wins, and a URL's parameter counts as
 * nested. A name with full stops may be a path into nested objects.
 */
bool find_key(struct text keys, const char *name, struct keyed_value *found);

/* Finds a key in the same object as another. names has a space before and after each. */
bool find_key_beside(struct text keys, const struct keyed_value *other, const char *names,
                     struct keyed_value *found);

/*
 * Moves a value that is an object on to its seconds, as protobuf and log4j2 have them, or else to
 * its first member, as in MongoDB's {"$date": ...}. False if it is empty.
 */
bool unwrap_value(struct text keys, struct keyed_value *value);

extern const char keys_of_seconds[];

/* The whole of a value, without its quotes. */
struct text value_text(struct text keys, const struct keyed_value *value);

/* Whether it is null, empty or a hyphen. */
bool is_empty_value(struct text value);

#endif

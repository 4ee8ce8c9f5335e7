/* The keys of JSON lines and of NAME=value lines. */
#ifndef ISODATE_READ_LOG_KEYS_H
#define ISODATE_READ_LOG_KEYS_H

#include "base/text.h"

static inline bool is_key_character(char c)
{
    return is_word_character(c) || c == '.' || c == '-' || c == '@' || c == '$';
}

/* Whether the line opens as one of those does. */
bool is_keyed_line(struct text line);

/* Where the value of a key starts, past any quote; or NULL. The least deeply nested key wins. */
const char *value_of_key(struct text line, const char *key, bool may_be_nested);

/* The keys that timestamps usually have, the likeliest first. Ends in NULL. */
extern const char *const usual_keys[];

#endif

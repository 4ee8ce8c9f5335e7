/* The keys of JSON lines and of NAME=value lines. */
#ifndef ISODATE_FIND_KEYS_KEYS_H
#define ISODATE_FIND_KEYS_KEYS_H

#include "base/text.h"

static inline bool is_key_character(char c)
{
    return is_word_character(c) || c == '.' || c == '-' || c == '@' || c == '$';
}

/* Where the JSON object or the first NAME=value of a line starts; or NULL. */
const char *start_of_keys(struct text line);

/* Where the value of a key starts, past any quote; or NULL. The least deeply nested key wins. */
const char *value_of_key(struct text line, const char *key, bool may_be_nested);

/* The keys that timestamps usually have are time, ts and the like. The last is date. */
enum { USUAL_KEY_COUNT = 19, DATE_KEY = USUAL_KEY_COUNT - 1 };

/* Where the value of each starts, from the likeliest key on; NULL for those that are absent. */
struct usual_values {
    const char *top[USUAL_KEY_COUNT], *nested[USUAL_KEY_COUNT];
};

/* keys runs from start_of_keys to the line's end. */
void find_usual_keys(struct text keys, struct usual_values *values);

/* The whole of a value that starts here, without its quotes. */
struct text value_text(struct text line, const char *at);

#endif

/* Text to value. Every command and option reads through here. */
#ifndef ISODATE_READ_READER_H
#define ISODATE_READ_READER_H

#include "core/text.h"
#include "core/value.h"
#include "read/input_format.h"
#include "read/profile.h"

enum { VALUE_LENGTH_LIMIT = 1024 };

struct reader {
    const struct context *context;
    const struct input_format *formats; /* none means the default reader */
    size_t format_count;
    enum profile profile;
    bool has_kind;
    enum kind kind;
    uint8_t year_digits;          /* of a signed year; 0 if not agreed */
    const struct zone *word_zone; /* of "now" and "today"; NULL for the system's */
    struct decimal now;
    uint8_t now_digits;
    const struct point *base; /* NULL unless the user gave one */
    bool keeps_truncated;
};

/* Reads the whole text. */
bool read_value(const struct reader *reader, struct text text, struct value *value,
                struct problem *problem);

/* The same, faster, for text that may be read for COMMON_LOOKAHEAD bytes past its end. */
bool read_padded_value(const struct reader *reader, struct text text, struct value *value,
                       struct problem *problem);

/*
 * Reads a point that opens such padded text and ends where a word does. *length is 0 if there is
 * none, or only a look-alike; a real timestamp that cannot be resolved fails with its length set.
 */
bool read_embedded(const struct reader *reader, const struct input_format *format, struct text text,
                   struct value *value, size_t *length, struct problem *problem);

/* Whether a profile accepts the text. */
bool text_conforms(const struct reader *reader, struct text text, enum profile profile);

#endif

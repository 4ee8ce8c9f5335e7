/* Turns UTF-16 into UTF-8 a piece at a time. Unlike iconv, it works in a static build. */
#ifndef ISODATE_STREAM_UTF16_H
#define ISODATE_STREAM_UTF16_H

#include "base/text.h"

struct utf16 {
    bool big_endian;
    bool has_odd_byte;
    unsigned char odd_byte;
    uint32_t high_surrogate; /* 0 if none is waiting */
};

/* The most that decoding this many bytes writes. */
static inline size_t utf16_room(size_t bytes)
{
    return bytes / 2 * 3 + 9;
}

/* Returns the end of what it wrote. What is not a character becomes U+FFFD. */
char *utf16_decode(struct utf16 *decoder, struct text bytes, char *out);

/* The same for what is left at the end of the input. */
char *utf16_finish(struct utf16 *decoder, char *out);

/* Whether a line is ASCII text in UTF-16, which without its byte-order mark was not decoded. */
bool looks_like_utf16(struct text line);

#endif

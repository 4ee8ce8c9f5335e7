/* Reads a file in blocks: decompressed, past any byte-order mark, and out of UTF-16. */
#ifndef ISODATE_STREAM_INPUT_H
#define ISODATE_STREAM_INPUT_H

#include "base/notes.h"
#include "base/problem.h"
#include "stream/decompress.h"
#include "stream/utf16.h"

enum {
    INPUT_BLOCK = 64 * 1024,
    /* This many NULs follow the data, so that parsers may load whole words. */
    INPUT_PADDING = 128,
};

enum encoding { ENCODING_UNKNOWN, ENCODING_BYTES, ENCODING_UTF16 };

struct input {
    int file;
    char *buffer;
    size_t capacity;
    size_t start, end; /* of what has not been consumed */

    size_t block; /* to read at once, if less than INPUT_BLOCK; else 0 */

    bool ended;
    bool is_aside; /* it reads from offset on, and leaves the file's position alone */
    int64_t offset;
    enum encoding encoding;
    bool had_utf8_bom;
    struct utf16 decoder;
    struct decompressor decompressor;
};

#define UTF8_BOM "\xef\xbb\xbf"

/*
 * Reads more, or finds the end. What was not consumed moves near the start of the buffer, which
 * grows to hold it. An input starts as all zeros but for its file.
 */
bool input_fill(struct input *input, struct problem *problem);

/* At the end of the input: makes a note of what its decompressor said. name may be NULL. */
void input_pass_on_warning(const struct input *input, const char *name, struct notes *notes);

/* Frees the buffer, and ends any decompressing. The file stays open. */
void input_close(struct input *input);

bool input_is_regular_file(const struct input *input);

/* Makes an input that reads on from here in a regular file, without disturbing the first. */
bool input_copy_aside(const struct input *input, struct input *copy, struct problem *problem);

#endif

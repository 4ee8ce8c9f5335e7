/* The output buffer. It is written only on request, so a record can be taken back until then. */
#ifndef ISODATE_STREAM_OUTPUT_H
#define ISODATE_STREAM_OUTPUT_H

#include "base/text.h"

#include <string.h>

enum { OUTPUT_BLOCK = 64 * 1024 };

struct output {
    int file;
    char *buffer, *at, *limit;
    int error; /* the first errno; once set, nothing more is written */
};

/* Makes room for size more bytes and returns output->at; NULL, with error set, if it cannot. */
char *output_grow(struct output *output, size_t size);

static inline char *output_reserve(struct output *output, size_t size)
{
    return (size_t)(output->limit - output->at) >= size ? output->at : output_grow(output, size);
}

/* A place in the buffer that stays valid as it grows, until the next flush. */
static inline size_t output_position(const struct output *output)
{
    return (size_t)(output->at - output->buffer);
}

static inline struct text output_since(const struct output *output, size_t mark)
{
    return text_between(output->buffer + mark, output->at);
}

static inline void output_rewind(struct output *output, size_t mark)
{
    output->at = output->buffer + mark;
}

static inline void output_add(struct output *output, struct text text)
{
    if (text.length > 0 && output_reserve(output, text.length)) {
        memcpy(output->at, text.bytes, text.length);
        output->at += text.length;
    }
}

/* On failure, error is set. */
void output_open(struct output *output, int file);
/* Writes what lies before the mark. The rest moves to the start of the buffer. */
void output_flush_before(struct output *output, size_t mark);

/* Frees the buffer without writing it. */
void output_close(struct output *output);

#endif

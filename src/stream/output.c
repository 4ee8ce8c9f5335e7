#include "stream/output.h"

#include "stream/retry.h"

#include <errno.h>
#include <stdlib.h>
#include <string.h>
#include <unistd.h>

void output_open(struct output *output, int file)
{
    enum { FIRST_SIZE = OUTPUT_BLOCK + OUTPUT_BLOCK / 2 };
    char *buffer = malloc(FIRST_SIZE);
    *output = (struct output){file, buffer, buffer, buffer ? buffer + FIRST_SIZE : NULL,
                              buffer ? 0 : ENOMEM};
}

char *output_grow(struct output *output, size_t size)
{
    const size_t used = output_position(output);
    size_t capacity;
    char *buffer = __builtin_add_overflow(used + used / 2, size, &capacity)
                       ? NULL
                       : realloc(output->buffer, capacity);
    if (!buffer) {
        output->error = output->error ? output->error : ENOMEM;
        return NULL;
    }
    output->buffer = buffer;
    output->at = buffer + used;
    output->limit = buffer + capacity;
    return output->at;
}

void output_flush_before(struct output *output, size_t mark)
{
    const char *const end = output->buffer + mark;
    for (const char *next = output->buffer; next < end && !output->error;) {
        const ssize_t written = write(output->file, next, (size_t)(end - next));
        if (written >= 0)
            next += written;
        else if (!should_retry(output->file, POLLOUT))
            output->error = errno;
    }
    if (mark > 0) {
        memmove(output->buffer, end, (size_t)(output->at - end));
        output->at -= mark;
    }
}

void output_close(struct output *output)
{
    free(output->buffer);
}

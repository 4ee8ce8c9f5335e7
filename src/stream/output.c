#include "stream/output.h"

#include "stream/retry.h"

#include <errno.h>
#include <stdlib.h>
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
    const size_t used = output_mark(output);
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

void output_flush(struct output *output)
{
    for (const char *next = output->buffer; next < output->at && !output->error;) {
        const ssize_t written = write(output->file, next, (size_t)(output->at - next));
        if (written >= 0)
            next += written;
        else if (!should_retry(output->file, POLLOUT))
            output->error = errno;
    }
    output->at = output->buffer;
}

void output_close(struct output *output)
{
    free(output->buffer);
}

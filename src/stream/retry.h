/* What to do when read or write fails. */
#ifndef ISODATE_STREAM_RETRY_H
#define ISODATE_STREAM_RETRY_H

#include <errno.h>
#include <poll.h>
#include <stdbool.h>

/* Whether the failure in errno was none: a signal, or a file that another program left
 * non-blocking, which this waits for. */
static inline bool should_retry(int file, short event)
{
    if (errno != EAGAIN)
        return errno == EINTR;
    struct pollfd wanted = {.fd = file, .events = event};
    return poll(&wanted, 1, -1) >= 0 || errno == EINTR;
}

#endif

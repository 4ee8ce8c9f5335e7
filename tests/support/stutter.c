/*
 * Linked into a second build of the program, in place of libc's read and write. They move a few
 * bytes at a time, and two calls in three fail as a signal or a non-blocking file would make them.
 */
#include <errno.h>
#include <string.h>
#include <sys/uio.h>

/* Declared here, since unistd.h may give them inline bodies. */
ssize_t read(int file, void *bytes, size_t size);
ssize_t write(int file, const void *bytes, size_t size);

static ssize_t stutter(ssize_t (*move)(int, const struct iovec *, int), int file, const void *bytes,
                       size_t size)
{
    static const size_t sizes[] = {1, 1, 1, 1, 1, 2, 3, 1, 7, 64};
    static size_t calls;
    if (++calls % 3 != 0) {
        errno = calls % 3 == 1 || file > 2 ? EINTR : EAGAIN;
        return -1;
    }
    struct iovec piece = {NULL, sizes[(calls / 3 - 1) % (sizeof sizes / sizeof *sizes)]};
    memcpy(&piece.iov_base, &bytes, sizeof bytes);
    piece.iov_len = size < piece.iov_len ? size : piece.iov_len;
    return move(file, &piece, 1);
}

ssize_t read(int file, void *bytes, size_t size)
{
    return stutter(readv, file, bytes, size);
}

ssize_t write(int file, const void *bytes, size_t size)
{
    return stutter(writev, file, bytes, size);
}

#include "zone/folder.h"
#include "base/compiler.h"

#include <errno.h>
#include <fcntl.h>
#include <stdio.h>
#include <stdlib.h>
#include <string.h>
#include <sys/stat.h>
#include <unistd.h>

#ifndef ZONE_FOLDER
#define ZONE_FOLDER "/usr/share/zoneinfo"
#endif

/* The largest real zone file has 4 KiB, and tzdata.zi 120. */
enum { SMALL_FILE_LIMIT = 512 * 1024 };

const char *zone_folder(void)
{
    static const char *const usual[] = {ZONE_FOLDER, "/etc/zoneinfo", "/usr/lib/zoneinfo",
                                        "/usr/share/lib/zoneinfo"};
    static const char *folder;
    if (folder)
        return folder;
    folder = getenv("TZDIR");
    if (folder && *folder)
        return folder;
    for (size_t i = 0; i < COUNT_OF(usual); i++)
        if (access(usual[i], F_OK) == 0)
            return folder = usual[i];
    return folder = usual[0];
}

bool folder_path(const char *name, char path[PATH_LIMIT])
{
    return snprintf(path, PATH_LIMIT, "%s/%s", zone_folder(), name) < PATH_LIMIT;
}

static char *read_open_file(int file, size_t *size)
{
    struct stat status;
    if (fstat(file, &status) != 0)
        return NULL;
    if (!S_ISREG(status.st_mode) || status.st_size > SMALL_FILE_LIMIT) {
        errno = S_ISREG(status.st_mode) ? EFBIG : EINVAL;
        return NULL;
    }
    const size_t wanted = (size_t)status.st_size;
    char *bytes = malloc(wanted + 1);
    for (*size = 0; bytes && *size < wanted;) {
        const ssize_t got = read(file, bytes + *size, wanted - *size);
        if (got == 0)
            break;
        if (got > 0) {
            *size += (size_t)got;
        } else if (errno != EINTR) {
            free(bytes);
            return NULL;
        }
    }
    return bytes;
}

char *read_small_file(const char *path, size_t *size)
{
    /* Without O_NONBLOCK, opening a named pipe would wait for a writer. */
    const int file = open(path, O_RDONLY | O_NONBLOCK);
    if (file < 0)
        return NULL;
    char *bytes = read_open_file(file, size);
    const int cause = errno;
    close(file);
    errno = cause;
    return bytes;
}

char *read_folder_file(const char *name, size_t *size)
{
    char path[PATH_LIMIT];
    return folder_path(name, path) ? read_small_file(path, size) : NULL;
}

#include "zone/folder.h"

#include "core/cursor.h"

#include <dirent.h>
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

/* The largest real zone file has 4 KiB, and the deepest name three parts. */
enum { SMALL_FILE_LIMIT = 256 * 1024, NAME_DEPTH_LIMIT = 3 };

const char *zone_folder(void)
{
    const char *folder = getenv("TZDIR");
    return folder && *folder ? folder : ZONE_FOLDER;
}

static bool is_name_character(char c)
{
    return is_letter(c) || is_digit(c) || is_sign(c) || c == '_' || c == '.';
}

static bool append_part(char path[PATH_LIMIT], struct text part)
{
    const size_t length = strlen(path);
    if (length + part.length + 2 > PATH_LIMIT)
        return false;
    path[length] = '/';
    memcpy(path + length + 1, part.bytes, part.length);
    path[length + 1 + part.length] = '\0';
    return true;
}

static bool append_in_any_case(char path[PATH_LIMIT], struct text part)
{
    const size_t length = strlen(path);
    if (append_part(path, part) && access(path, F_OK) == 0)
        return true;
    path[length] = '\0';
    DIR *folder = opendir(path);
    if (!folder)
        return false;
    const struct dirent *entry;
    while ((entry = readdir(folder)) && !text_is(part, entry->d_name)) {
    }
    const bool found = entry && append_part(path, text_of(entry->d_name));
    closedir(folder);
    return found;
}

bool folder_find(struct text name, char path[PATH_LIMIT])
{
    if (snprintf(path, PATH_LIMIT, "%s", zone_folder()) >= PATH_LIMIT)
        return false;
    struct cursor cursor = cursor_over(name);
    do {
        const struct text part = take_while(&cursor, is_name_character);
        if (part.length == 0 || part.bytes[0] == '.' || !append_in_any_case(path, part))
            return false;
    } while (take(&cursor, '/'));
    struct stat status;
    return at_end(&cursor) && stat(path, &status) == 0 && S_ISREG(status.st_mode);
}

/* Zone names are capitalized, unlike zone.tab, posix/, right/ and the rest of the folder. */
static size_t offer_names_below(char path[PATH_LIMIT], size_t name_at, int depth, struct hint *hint)
{
    DIR *folder = depth <= NAME_DEPTH_LIMIT ? opendir(path) : NULL;
    if (!folder) {
        if (depth > 0)
            hint_offer(hint, path + name_at);
        return depth > 0;
    }
    const size_t length = strlen(path);
    size_t count = 0;
    for (const struct dirent *entry; (entry = readdir(folder)); path[length] = '\0')
        if (is_upper(entry->d_name[0]) && append_part(path, text_of(entry->d_name)))
            count += offer_names_below(path, name_at, depth + 1, hint);
    closedir(folder);
    return count;
}

size_t folder_offer_names(struct hint *hint)
{
    char path[PATH_LIMIT];
    if (snprintf(path, sizeof path, "%s", zone_folder()) >= PATH_LIMIT)
        return 0;
    return offer_names_below(path, strlen(path) + 1, 0, hint);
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

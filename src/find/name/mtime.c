#include "find/name/mtime.h"
#include "find/name/study.h"

#include <errno.h>
#include <string.h>
#include <sys/stat.h>

bool read_file_time(struct parser *parser, const struct input_format *format, struct value *value)
{
    enum { PATH_ROOM = 8192 };
    const struct reader *reader = parser->reader;
    const struct text text = rest_of(&parser->cursor);
    char path[PATH_ROOM];
    struct stat status;
    if (text.length >= sizeof path)
        return FAIL(parser->problem, PROBLEM_INVALID, "%s", strerror(ENAMETOOLONG));
    *(char *)((char *)memcpy(path, text.bytes, text.length) + text.length) = '\0';
    if (stat(path, &status) != 0)
        return FAIL(parser->problem, PROBLEM_INVALID, "%s", strerror(errno));
#ifdef __APPLE__
    const int32_t fraction = (int32_t)status.st_mtimensec;
#else
    const int32_t fraction = (int32_t)status.st_mtim.tv_nsec;
#endif
    if (reader->name_study)
        reader->name_study->dated_by =
            S_ISDIR(status.st_mode) ? DATED_BY_FOLDER_TIME : DATED_BY_FILE_TIME;
    if (reader->spelling)
        reader->spelling->format = format->name;
    const struct decimal instant = {status.st_mtime, cut_to_digits(fraction, reader->now_digits)};
    const struct zone *zone = reader->context->system_zone(parser->problem);
    return zone &&
           point_of_instant(GREGORIAN, instant, reader->now_digits, &value->start,
                            parser->problem) &&
           point_move(&value->start, zone, reader->context, parser->problem);
}

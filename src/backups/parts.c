#include "backups/parts.h"

#include "base/cursor.h"

enum { NO_NUMBER = -1 };

/* The clock as a number, if it is four or six bare digits that are set off from the date. */
static int32_t bare_clock(const struct backup_file *file)
{
    struct cursor clock = cursor_over(file->clock);
    const size_t length = file->clock.length;
    if (file->dated_by != DATED_BY_NAME || (length != 4 && length != 6) ||
        digits_at(&clock, 0) != length || file->timestamp.length == file->date.length + length ||
        (clock.at > file->date.bytes &&
         (clock.at[-1] == 'T' || clock.end != text_end(file->timestamp))))
        return NO_NUMBER;
    return take_number(&clock, length);
}

/* Whether both have a bare clock, on one date and alike but for the last two digits. */
static bool are_close(const struct backup_file *a, const struct backup_file *b)
{
    return day_of_file(a) == day_of_file(b) && a->clock.length == b->clock.length &&
           bare_clock(a) != NO_NUMBER && bare_clock(b) != NO_NUMBER &&
           bare_clock(a) / 100 == bare_clock(b) / 100;
}

static const struct backup_file *find_part(const struct member *series, size_t count)
{
    for (size_t i = 1; i < count; i++)
        if (are_close(series[i - 1].file, series[i].file) &&
            bare_clock(series[i - 1].file) == bare_clock(series[i].file) + 1)
            return series[i].file;
    return NULL;
}

/* Once -1001 and -1002 have shown that the series has parts, so are -1001 and -1003 on any date. */
size_t group_parts(const struct member *series, size_t count, const struct backup_file **part)
{
    const struct backup_file *found = find_part(series, count);
    size_t backups = 0;
    for (size_t i = 0; i < count; i++) {
        struct backup_file *file = series[i].file;
        const struct backup_file *newer = i > 0 ? series[i - 1].file : NULL;
        backups += !newer || !(newer->time.instant == file->time.instant ||
                               (found && are_close(newer, file)));
        file->backup = backups - 1;
    }
    *part = found ? found : *part;
    return backups;
}

static size_t backup_length(const struct member *members, size_t count)
{
    size_t length = 1;
    while (length < count && members[length].group == members->group &&
           members[length].file->backup == members->file->backup)
        length++;
    return length;
}

void keep_whole_backups(const struct member *members, size_t count)
{
    for (size_t length; count > 0; members += length, count -= length) {
        keep_set reasons = 0;
        length = backup_length(members, count);
        for (size_t i = 0; i < length; i++)
            reasons |= members[i].file->reasons;
        for (size_t i = 0; i < length; i++)
            members[i].file->reasons = reasons;
    }
}

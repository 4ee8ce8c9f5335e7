#include "backups/companions.h"

#include "backups/endings.h"
#include "backups/parts.h"
#include "base/text_index.h"
#include "write/put.h"

/* The name without its volume, or else without the last of several extensions. */
static struct text base_of(const struct backup_file *file, char *base)
{
    const struct text tail = text_between(text_end(file->timestamp), text_end(file->name));
    const struct text volume = volume_of(file->name);
    if (volume.length > 0 && volume.bytes >= tail.bytes)
        return text_between(base,
                            put_text(put_text(base, text_between(file->name.bytes, volume.bytes)),
                                     text_between(text_end(volume), text_end(tail))));
    const char *end = text_end(tail);
    while (end > tail.bytes && *--end != '.') {
    }
    const struct text ending = ending_of(text_between(file->name.bytes, end));
    return ending.length > 0 && ending.bytes > tail.bytes && !text_has(tail, '/')
               ? text_between(file->name.bytes, end)
               : file->name;
}

static bool has_timestamp(const struct backup_file *file)
{
    return file->is_dated && file->timestamp.length > 0 && file->dated_by != DATED_AS_VALUE;
}

bool keep_companions(struct backup_list *list, const struct member *members, size_t count,
                     struct problem *problem)
{
    struct text_index kept = {0};
    size_t number;
    bool ok = true;
    for (const struct backup_file *file = files_of(list); file < end_of_files(list) && ok; file++)
        if (has_timestamp(file) && file->reasons != 0)
            ok = text_index_add(&kept, file->name, &number, problem) &&
                 text_index_add(&kept, base_of(file, list->scratch), &number, problem);
    for (struct backup_file *file = files_of(list); file < end_of_files(list) && ok; file++)
        if (has_timestamp(file) && file->reasons == 0 &&
            (text_index_has(&kept, file->name) ||
             text_index_has(&kept, base_of(file, list->scratch))))
            file->reasons = 1U << KEEP_COMPANION;
    keep_whole_backups(members, count);
    text_index_free(&kept);
    return ok;
}

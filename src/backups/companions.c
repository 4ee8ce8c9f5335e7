#include "backups/companions.h"

#include "backups/endings.h"
#include "backups/parts.h"
#include "base/text_index.h"
#include "write/put.h"

/* The name without its volume, or else without the last of several extensions. */
static struct text base_of(const struct backup_file *file, char *base)
{
    const struct text name = file->name;
    const struct text volume = volume_of(name);
    const struct text tail = text_between(text_end(file->timestamp), text_end(name));
    if (volume.length > 0 &&
        (volume.bytes >= tail.bytes || text_end(volume) <= file->timestamp.bytes))
        return text_between(base, put_text(put_text(base, text_between(name.bytes, volume.bytes)),
                                           text_between(text_end(volume), text_end(name))));
    /* By file time, app.log.1 is another backup than app.log. */
    const struct text last = ending_of(name);
    if (last.length == 0 || text_end(last) != text_end(name))
        return name;
    const struct text rest = text_between(name.bytes, last.bytes - 1);
    const struct text ending = ending_of(rest);
    return ending.length > 0 && ending.bytes > tail.bytes ? rest : name;
}

static bool is_file(const struct backup_file *file)
{
    return file->is_dated && file->dated_by != DATED_AS_VALUE &&
           file->dated_by != DATED_BY_FOLDER_TIME;
}

bool keep_companions(struct backup_list *list, const struct member *members, size_t count,
                     struct problem *problem)
{
    struct text_index kept = {0};
    size_t number;
    bool ok = true;
    for (const struct backup_file *file = files_of(list); file < end_of_files(list) && ok; file++)
        if (is_file(file) && file->reasons != 0)
            ok = text_index_add(&kept, file->name, &number, problem) &&
                 text_index_add(&kept, base_of(file, list->scratch), &number, problem);
    for (struct backup_file *file = files_of(list); file < end_of_files(list) && ok; file++)
        if (is_file(file) && file->reasons == 0 &&
            (text_index_has(&kept, file->name) ||
             text_index_has(&kept, base_of(file, list->scratch))))
            file->reasons = 1U << KEEP_COMPANION;
    keep_whole_backups(members, count);
    text_index_free(&kept);
    return ok;
}

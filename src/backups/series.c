#include "backups/series.h"

#include "backups/endings.h"
#include "base/text_index.h"
#include "write/put.h"

#include <fnmatch.h>

/* Volumes are written minutes apart, and none replaces another. Nor is lost+found a backup. */
static struct text series_key(const struct backup_file *file, char *key)
{
    char *out = put_char(key, (char)(goes_by_file_time(file) ? file->dated_by : DATED_BY_NAME));
    if (file->dated_by == DATED_BY_FILE_TIME)
        out = put_text(put_text(out, ending_of(file->name)), volume_of(file->name));
    else if (file->dated_by != DATED_BY_FOLDER_TIME || strstr(file->name.bytes, "lost+found"))
        out = put_text(out, file->stem);
    else
        out = put_text(out, (struct text){(const char *)&file->depth, sizeof file->depth});
    return text_between(key, file->clock_may_be_id ? put_text(out, file->clock) : out);
}

bool assign_series(struct backup_list *list, const struct series_options *options,
                   struct problem *problem)
{
    struct text_index index = {0};
    bool ok = true;
    for (struct backup_file *file = files_of(list); file < end_of_files(list) && ok; file++) {
        size_t glob = 0;
        while (glob < options->glob_count &&
               fnmatch(options->globs[glob], file->name.bytes, 0) != 0)
            glob++;
        file->series = glob;
        if (!file->is_dated || glob < options->glob_count || options->is_one_series)
            continue;
        ok = text_index_add(&index, series_key(file, list->scratch), &file->series, problem);
        file->series += options->glob_count + 1;
    }
    list->series_count = options->glob_count + 1 + text_index_count(&index);
    text_index_free(&index);
    return ok;
}

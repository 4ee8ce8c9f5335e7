#include "backups/series.h"

#include "base/text_index.h"
#include "read/parts/parser.h"
#include "write/put.h"

#include <fnmatch.h>

struct text ending_of(struct text name)
{
    const char *end = text_end(name);
    bool has_letter = false;
    for (const char *at = end; at > name.bytes && at[-1] != '/'; at--) {
        const bool is_hidden = at - 1 == name.bytes || at[-2] == '/';
        if (at[-1] == '.' && has_letter && !is_hidden)
            return text_between(at, end);
        if (is_one_of(at[-1], ".-_"))
            end = at - 1;
        has_letter = end >= at && (has_letter || is_letter(at[-1]));
    }
    return (struct text){text_end(name), 0};
}

/* The .001, .part2 or .part_aa of a split archive. Volumes are written minutes apart, and none
 * replaces another. */
static struct text volume_of(struct text name)
{
    for (const char *at = text_end(name); at > name.bytes && at[-1] != '/'; at--) {
        struct cursor cursor = {at, text_end(name)};
        if (at[-1] != '.' ||
            !(take_word(&cursor, "part") || take_word(&cursor, "vol") ||
              (looks_like(&cursor, "09") && digits_at(&cursor, 0) == rest_of(&cursor).length)))
            continue;
        take_one_of(&cursor, "-_");
        take_while(&cursor, is_word_character);
        return text_between(at, cursor.at);
    }
    return (struct text){text_end(name), 0};
}

static struct text series_key(const struct backup_file *file, char *key)
{
    char *out = put_char(key, (char)(goes_by_file_time(file) ? file->dated_by : DATED_BY_NAME));
    if (file->dated_by == DATED_BY_FILE_TIME)
        out = put_text(put_text(out, ending_of(file->name)), volume_of(file->name));
    else if (file->dated_by != DATED_BY_FOLDER_TIME)
        out = put_text(out, file->stem);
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

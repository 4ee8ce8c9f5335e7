#include "backups/folders.h"

#include "backups/parts.h"
#include "base/cursor.h"
#include "base/text_index.h"
#include "write/put.h"

static bool is_not_slash(char c)
{
    return c != '/';
}

/* The path with one slash after each part, so that ./b//c and b/c/ are both b/c/. */
static struct text plain_path(struct text name, char *path)
{
    struct cursor cursor = cursor_over(name);
    char *out = put_char_if(path, '/', peek(&cursor, 0) == '/');
    for (; !at_end(&cursor); take(&cursor, '/')) {
        const struct text part = take_while(&cursor, is_not_slash);
        if (part.length > 1 || (part.length == 1 && *part.bytes != '.'))
            out = put_char(put_text(out, part), '/');
    }
    return text_between(path, out);
}

/* Cuts a plain path to its folder. The empty path is ".". False if there is none above. */
static bool go_up(struct text *path)
{
    if (path->length == 0 || text_is(*path, "/"))
        return false;
    do
        path->length--;
    while (path->length > 0 && text_end(*path)[-1] != '/');
    return true;
}

bool measure_depths(struct backup_list *list, struct problem *problem)
{
    struct text_index folders = {0};
    size_t number;
    bool ok = true;
    for (const struct backup_file *file = files_of(list); file < end_of_files(list) && ok; file++)
        if (file->dated_by == DATED_BY_FOLDER_TIME)
            ok = text_index_add(&folders, plain_path(file->name, list->scratch), &number, problem);
    for (struct backup_file *file = files_of(list); file < end_of_files(list); file++)
        if (file->dated_by == DATED_BY_FOLDER_TIME)
            for (struct text path = plain_path(file->name, list->scratch); go_up(&path);)
                file->depth += text_index_has(&folders, path);
    text_index_free(&folders);
    return ok;
}

/* Adds the folders above a path, up to one that is known already. */
static bool add_folders_above(struct text_index *held, struct text path, struct problem *problem)
{
    for (size_t known = SIZE_MAX, number; known != text_index_count(held) && go_up(&path);) {
        known = text_index_count(held);
        if (!text_index_add(held, path, &number, problem))
            return false;
    }
    return true;
}

static bool stays(const struct backup_file *file)
{
    return !file->is_dated || file->reasons != 0;
}

/* A folder that stays may bring along a file in another folder, which must then stay too. */
bool keep_folders(struct backup_list *list, const struct member *members, size_t count,
                  struct problem *problem)
{
    struct text_index held = {0};
    bool ok = true;
    for (bool has_grown = true; has_grown && ok;) {
        has_grown = false;
        for (struct backup_file *file = files_of(list); file < end_of_files(list) && ok; file++)
            if (stays(file))
                ok = add_folders_above(&held, plain_path(file->name, list->scratch), problem);
        for (struct backup_file *file = files_of(list); file < end_of_files(list); file++) {
            if (!stays(file) && text_index_has(&held, plain_path(file->name, list->scratch))) {
                file->reasons = 1U << KEEP_CONTENTS;
                has_grown = true;
            }
        }
        if (has_grown)
            keep_whole_backups(members, count);
    }
    text_index_free(&held);
    return ok;
}

#include "backups/advice.h"

#include "backups/joins.h"
#include "backups/losses.h"
#include "backups/tokens.h"
#include "write/shell.h"

#include <stdlib.h>

void note_parts(const struct backup_list *list, const struct backup_file *part,
                const struct reader *reader)
{
    struct name_study *study = reader->name_study;
    struct problem unneeded = {.probing = true};
    struct spelling *spelling = reader->spelling;
    struct value value;
    char pattern[SPELLING_ROOM];
    char word[SHELL_WORD_ROOM(SPELLING_ROOM)];
    bool has_others = false;
    study->agreed = &part->layout;
    (void)read_value(reader, part->name, &value, &unneeded);
    study->agreed = NULL;
    spelling->text = part->timestamp;
    *put_shell_word(word, text_between(pattern, put_spelling_pattern(pattern, spelling))) = '\0';
    for (const struct backup_file *file = files_of(list); file < end_of_files(list); file++)
        has_others = has_others || (file->is_dated && file->series != part->series);
    note(reader->context->notes,
         "the %.*s of '%.200s' is one of several that count up, so they are taken for parts of one "
         "backup; if they are times of day, add --name-format=%s%s",
         (int)part->clock.length, part->clock.bytes, part->name.bytes, word,
         has_others && study->cures_add_usual ? " -i name" : "");
}

/* The name of the first file that stays for this reason alone; or NULL. */
static const char *kept_only_for(enum keep_reason reason, const struct member *members,
                                 size_t count)
{
    for (size_t i = 0; i < count; i++)
        if (members[i].file->reasons == 1U << reason)
            return members[i].file->name.bytes;
    return NULL;
}

static void note_kept_without_rule(const struct member *members, size_t count, struct notes *notes)
{
    const char *folder = kept_only_for(KEEP_CONTENTS, members, count);
    const char *companion = kept_only_for(KEEP_COMPANION, members, count);
    size_t future = 0;
    while (future < count && members[future].file->reasons == 1U << KEEP_FUTURE)
        future++;
    if (future == count && count > 1)
        note(notes, "all the backups stay, since they are dated after now, as '%.200s' is",
             members->file->name.bytes);
    if (folder)
        note(notes, "'%.200s' stays, since deleting its backup would delete a name that stays",
             folder);
    if (companion)
        note(notes,
             "'%.200s' stays with another file of its backup, which the newer ones lack; if they "
             "are whole without it, give --series a GLOB that matches all their files",
             companion);
}

/* Whether a folder above the file has a later date in its name than the file. */
static bool is_older_than_folder(const struct backup_file *file)
{
    const struct ymd date = day_to_ymd(file->time.calendar, day_of_file(file) + 1);
    struct tokens tokens = tokens_of(file);
    for (struct token token; next_token(&tokens, &token) && token.kind != TOKEN_TIMESTAMP;) {
        int32_t number = 0;
        for (size_t i = 0; token.kind == TOKEN_DATE && number < 10000000; i++)
            number =
                is_digit(token.text.bytes[i]) ? 10 * number + token.text.bytes[i] - '0' : number;
        if (number > 10000 * (int64_t)date.year + 100 * (int64_t)date.month + date.day &&
            text_has(text_between(text_end(token.text), file->timestamp.bytes), '/'))
            return true;
    }
    return false;
}

/* The photos in snap-2026-03-14/ are what that backup holds, and no backups of each other. */
static void note_contents(const struct member *members, size_t count, struct notes *notes)
{
    for (size_t i = 1; i < count; i++) {
        const struct backup_file *file = members[i].file;
        if (file->reasons == 0 && members[i - 1].file->reasons != 0 && file->timestamp.length > 0 &&
            is_older_than_folder(file)) {
            note(
                notes,
                "'%.200s' is listed, but is older than its folder; if the folders are the backups, "
                "pass only their names",
                file->name.bytes);
            return;
        }
    }
}

static void note_unused_globs(const struct member *members, size_t count,
                              const struct series_options *options, struct notes *notes)
{
    size_t glob = 0;
    for (size_t i = 0; i < count; i++)
        glob += members[i].group == glob;
    if (glob < options->glob_count && count > 0)
        note(
            notes,
            "no name is in the series '%.200s'; a GLOB must match the whole name or cell, with its "
            "folders, and the first that does counts",
            options->globs[glob]);
}

static void note_joins(const struct joins *joins, bool are_all_alone, struct notes *notes)
{
    if (joins->count > 0)
        note(notes,
             "names that differ in a weekday, a week, a version, an id or a dated folder are "
             "separate series, so too many stay; if each of these is one thing, add%s%s%s",
             (const char *)joins->options.items,
             joins->has_more ? " ; then more will be named" : "",
             are_all_alone ? " ; if all the names are one thing, --one-series does too" : "");
    else if (are_all_alone)
        note(notes, "each name differs from the others outside its timestamp, so each is the "
                    "newest of its own series; if they are all one thing, add --one-series");
    if (joins->doubtful[0] && (joins->count > 0 || !are_all_alone))
        note(notes,
             "'%.200s' and '%.200s' are separate series, so too many may stay; if they are one "
             "thing, give --series a GLOB that matches just its names",
             joins->doubtful[0]->name.bytes, joins->doubtful[1]->name.bytes);
}

bool advise_on_backups(const struct backup_list *list, const struct member *members, size_t count,
                       const struct series_options *options, struct notes *notes,
                       struct problem *problem)
{
    struct joins joins = {0};
    bool are_all_alone = count > 1;
    bool go_by_file_time = true;
    for (size_t i = 0; i < count; i++) {
        are_all_alone = are_all_alone && (i == 0 || members[i].group != members[i - 1].group);
        go_by_file_time = go_by_file_time && goes_by_file_time(members[i].file);
    }
    note_kept_without_rule(members, count, notes);
    note_unused_globs(members, count, options, notes);
    note_contents(members, count, notes);
    if (!note_losses(members, count, options, notes, problem))
        return false;
    if (options->is_one_series)
        return true;
    if (go_by_file_time && are_all_alone)
        note(notes,
             "each file has another ending, so each is the newest of its own series; if they "
             "are all one thing, add --one-series");
    const bool ok = go_by_file_time || find_joins(list, members, count, options, &joins, problem);
    if (ok && !go_by_file_time)
        note_joins(&joins, are_all_alone, notes);
    free(joins.options.items);
    return ok;
}

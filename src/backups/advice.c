#include "backups/advice.h"

#include "backups/joins.h"
#include "backups/tokens.h"
#include "base/cursor.h"
#include "base/text_index.h"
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

static void note_folder(const struct member *members, size_t count, struct notes *notes)
{
    for (size_t i = 0; i < count; i++) {
        if (members[i].file->reasons == 1U << KEEP_CONTENTS) {
            note(notes, "'%.200s' stays, since deleting its backup would delete a name that stays",
                 members[i].file->name.bytes);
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
        note(notes,
             "no name is in the series '%.200s'; a GLOB must match the whole name, with its "
             "folders, and the first that does counts",
             options->globs[glob]);
}

/* The 7f of 7f-2026-03-01 is an id, though its letter is a token of its own. */
static bool is_in_short_hash(struct text name, struct text word)
{
    const bool touches_digit =
        (word.bytes > name.bytes && is_digit(word.bytes[-1])) || is_digit(*text_end(word));
    size_t letters = 0;
    while (letters < word.length && is_hexadecimal(word.bytes[letters]))
        letters++;
    return touches_digit && letters == word.length;
}

/* Adds the words of the files that stay, or else finds one that only files which go have. */
static bool look_at_words(const struct backup_file *file, struct text_index *kept,
                          struct text *lost, struct problem *problem)
{
    struct tokens tokens = tokens_of(file);
    size_t number;
    for (struct token token; next_token(&tokens, &token);) {
        if ((token.kind != TOKEN_WORD && token.kind != TOKEN_FIXED) ||
            (token.kind == TOKEN_WORD && is_in_short_hash(file->name, token.text)))
            continue;
        if (file->reasons != 0 && !text_index_add(kept, token.text, &number, problem))
            return false;
        if (file->reasons == 0 && lost->length == 0 && !text_index_has(kept, token.text))
            *lost = token.text;
    }
    return true;
}

static bool note_lost_word(const struct member *members, size_t count, size_t series,
                           struct notes *notes, struct problem *problem)
{
    struct text_index kept = {0};
    struct text lost = {"", 0};
    bool ok = true;
    for (int stays = 1; stays >= 0; stays--)
        for (size_t i = 0; i < count && ok && lost.length == 0; i++)
            if (members[i].group == series && (members[i].file->reasons != 0) == stays)
                ok = look_at_words(members[i].file, &kept, &lost, problem);
    if (lost.length > 0)
        note(notes,
             "--one-series keeps no backup with '%.*s' in its name; if that is a thing of its own, "
             "give each thing a --series instead",
             lost.length < 200 ? (int)lost.length : 200, lost.bytes);
    text_index_free(&kept);
    return ok;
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
    note_folder(members, count, notes);
    note_unused_globs(members, count, options, notes);
    if (options->is_one_series)
        return note_lost_word(members, count, options->glob_count, notes, problem);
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

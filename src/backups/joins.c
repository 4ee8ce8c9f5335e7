#include "backups/joins.h"

#include "backups/variation.h"
#include "base/text_index.h"
#include "write/put.h"
#include "write/shell.h"

#include <fnmatch.h>
#include <stdlib.h>

enum { JOIN_LIMIT = 200, MANY_BACKUPS = 12 };

struct search {
    const struct backup_list *list;
    struct joins *joins;
    bool *is_joined; /* for each series */
    size_t tries;    /* each costs a pass over the list */
    struct problem *problem;
};

/* The name with a mark in the place of each wild slot. With blurs_words, also of each word. */
static struct text skeleton_of(const struct backup_file *file, slot_set wild, bool blurs_words,
                               char *key)
{
    struct tokens tokens = tokens_of(file);
    struct token token;
    char *out = key;
    for (size_t slot = 0; next_token(&tokens, &token); slot += may_vary(token)) {
        const bool is_wild = may_vary(token) && slot < SLOT_LIMIT && (wild >> slot & 1);
        const char mark = (char)(token.kind < TOKEN_NUMBER ? token.kind : TOKEN_NUMBER);
        if (blurs_words && (token.kind == TOKEN_WORD || token.kind > TOKEN_TIMESTAMP))
            out = put_char_if(out, TOKEN_WORD, out == key || out[-1] != TOKEN_WORD);
        else if (is_wild)
            out = put_char(put_char(out, '\0'), mark);
        else
            out = put_text(out, token.text);
    }
    return text_between(key, put_text(out, file->own_words));
}

/* Groups the members by their skeletons, and sorts them. */
static bool regroup(const struct search *search, struct member *members, size_t count,
                    slot_set wild, bool blurs_words)
{
    struct text_index index = {0};
    bool ok = true;
    for (size_t i = 0; i < count && ok; i++)
        ok = text_index_add(&index,
                            skeleton_of(members[i].file, wild, blurs_words, search->list->scratch),
                            &members[i].group, search->problem);
    text_index_free(&index);
    sort_members(members, count);
    return ok;
}

/* The first member of another series than the first's; or NULL. */
static const struct backup_file *other_series_in(const struct member *members, size_t count)
{
    for (size_t i = 1; i < count; i++)
        if (members[i].file->series != members->file->series)
            return members[i].file;
    return NULL;
}

/* Series that have one date between them lose nothing by staying apart. */
static void doubt(const struct search *search, const struct member *members, size_t count)
{
    struct joins *joins = search->joins;
    if (joins->doubtful[0] || day_of_file(members->file) == day_of_file(members[count - 1].file))
        return;
    joins->doubtful[0] = other_series_in(members, count);
    joins->doubtful[1] = members->file;
}

/* Whether the glob matches all the members, and no other name that has a date. */
static bool matches_only(const struct backup_list *list, const char *glob,
                         const struct member *members, size_t count)
{
    size_t matches = 0;
    for (size_t i = 0; i < count; i++)
        if (fnmatch(glob, members[i].file->name.bytes, 0) != 0)
            return false;
    for (const struct backup_file *file = files_of(list); file < end_of_files(list); file++)
        matches += file->is_dated && fnmatch(glob, file->name.bytes, 0) == 0;
    return matches == count;
}

static bool offer_join(const struct search *search, const struct member *members, size_t count,
                       slot_set wild)
{
    static const char option[] = " --series=";
    struct joins *joins = search->joins;
    const size_t room = glob_room(members->file->name.length);
    char *glob = malloc(room + sizeof option + SHELL_WORD_ROOM(room));
    if (!glob)
        return FAIL_MEMORY(search->problem);
    char *word = put_char(put_glob(glob, members, count, wild), '\0');
    const bool is_safe = matches_only(search->list, glob, members, count);
    const char *end = put_shell_word(put_string(word, option), text_of(glob));
    const bool ok =
        !is_safe || array_append(&joins->options, word, (size_t)(end - word), 1, search->problem);
    for (size_t i = 0; i < count && is_safe; i++)
        search->is_joined[members[i].file->series] = true;
    joins->count += is_safe;
    if (!is_safe)
        doubt(search, members, count);
    free(glob);
    return ok;
}

static bool examine(struct search *search, struct member *members, size_t count, slot_set wild);

/*
 * The slots that tell things apart split the group first. Only then are versions asked to follow
 * each other, since each thing is upgraded at its own time.
 */
static bool examine_group(struct search *search, struct member *members, size_t count,
                          slot_set wild)
{
    struct variation found;
    if (!study_variation(members, count, search->list->scratch, &found, search->problem))
        return false;
    const slot_set changing = wild & (found.dated | found.ids);
    const slot_set versions = wild & found.versions;
    if (found.varying & ~(changing | versions)) {
        /* Things that are backed up side by side soon meet on some date. */
        const size_t joined = search->joins->count;
        const bool ok = examine(search, members, count, changing | versions);
        if (!found.shares_date && count >= MANY_BACKUPS && search->joins->count == joined &&
            (found.varying & ~found.successive & ~found.dated))
            doubt(search, members, count);
        return ok;
    }
    if (found.varying & ~(changing | (versions & found.successive)))
        return examine(search, members, count, changing | (versions & found.successive));
    if (found.shares_date) {
        doubt(search, members, count);
        return true;
    }
    search->joins->has_more = search->tries++ >= JOIN_LIMIT;
    return search->joins->has_more ||
           offer_join(search, members, count, found.varying | (wild & found.years));
}

static bool examine(struct search *search, struct member *members, size_t count, slot_set wild)
{
    if (!regroup(search, members, count, wild, false))
        return false;
    for (size_t length; count > 0 && !search->joins->has_more; members += length, count -= length) {
        length = group_length(members, count);
        if (other_series_in(members, length) && !examine_group(search, members, length, wild))
            return false;
    }
    return true;
}

/* Keeps the members of each series whose first name has a skeleton in common with another's. */
static bool keep_relatives(const struct search *search, struct member *members, size_t *count,
                           struct member *firsts)
{
    size_t series = 0;
    for (size_t i = 0; i < *count; i += group_length(members + i, *count - i))
        firsts[series++] = members[i];
    bool *has_relative = calloc(search->list->series_count, sizeof *has_relative);
    const bool ok = (has_relative || FAIL_MEMORY(search->problem)) &&
                    regroup(search, firsts, series, UINT32_MAX, false);
    for (size_t i = 1; i < series && ok; i++)
        if (firsts[i].group == firsts[i - 1].group)
            has_relative[firsts[i].file->series] = has_relative[firsts[i - 1].file->series] = true;
    size_t kept = 0;
    for (size_t i = 0; i < *count && ok; i++)
        if (has_relative[members[i].file->series])
            members[kept++] = members[i];
    *count = kept;
    free(has_relative);
    return ok;
}

/* Ids of any shape, such as those of mktemp, leave many series that have one date each. */
static bool doubt_loners(const struct search *search, const struct member *members, size_t count,
                         struct member *loners)
{
    enum { LEAST_DATES = 4 };
    size_t found = 0;
    for (size_t length; count > 0; members += length, count -= length) {
        length = group_length(members, count);
        if (!search->is_joined[members->file->series] &&
            day_of_file(members->file) == day_of_file(members[length - 1].file))
            loners[found++] = *members;
    }
    if (!regroup(search, loners, found, UINT32_MAX, true))
        return false;
    for (size_t length; found > 0; loners += length, found -= length) {
        size_t dates = 1;
        length = group_length(loners, found);
        for (size_t i = 1; i < length; i++)
            dates += day_of_file(loners[i].file) != day_of_file(loners[i - 1].file);
        if (dates >= LEAST_DATES)
            doubt(search, loners, length);
    }
    return true;
}

bool find_joins(const struct backup_list *list, const struct member *members, size_t count,
                const struct series_options *options, struct joins *joins, struct problem *problem)
{
    struct search search = {.list = list, .joins = joins, .problem = problem};
    struct member *named = calloc(3 * count + 1, sizeof *named);
    search.is_joined = calloc(list->series_count, sizeof *search.is_joined);
    bool ok = (named && search.is_joined) || FAIL_MEMORY(problem);
    if (ok) {
        struct member *relatives = named + count;
        struct member *spare = relatives + count;
        size_t named_count = 0;
        for (size_t i = 0; i < count; i++)
            if (!is_in_given_series(members[i].file, options) &&
                members[i].file->timestamp.length > 0)
                named[named_count++] = members[i];
        size_t relative_count = named_count;
        memcpy(relatives, named, named_count * sizeof *named);
        ok = keep_relatives(&search, relatives, &relative_count, spare) &&
             examine(&search, relatives, relative_count, UINT32_MAX) &&
             (joins->has_more || doubt_loners(&search, named, named_count, spare)) &&
             array_append(&joins->options, "", 1, 1, problem);
    }
    free(named);
    free(search.is_joined);
    return ok;
}

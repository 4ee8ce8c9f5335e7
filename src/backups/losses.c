#include "backups/losses.h"

#include "backups/tokens.h"
#include "base/text_index.h"

#include <stdlib.h>

/* Which tokens say what a backup is of. */
enum telling { BY_ENDINGS, BY_WORDS, BY_SHORT_NUMBERS };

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

static bool is_telling(struct token token, const struct backup_file *file, enum telling telling)
{
    if (token.kind == TOKEN_WORD)
        return telling >= BY_WORDS && !is_in_short_hash(file->name, token.text);
    if (token.kind == TOKEN_NUMBER)
        return telling >= BY_SHORT_NUMBERS && token.text.length <= 4;
    return token.kind == TOKEN_FIXED;
}

static bool add_tokens(struct text_index *kept, const struct backup_file *file, bool is_glob,
                       struct problem *problem)
{
    struct tokens tokens = tokens_of(file);
    size_t number;
    for (struct token token; next_token(&tokens, &token);)
        if ((!is_glob || token.kind == TOKEN_FIXED) &&
            !text_index_add(kept, token.text, &number, problem))
            return false;
    return true;
}

static struct text lost_token(const struct text_index *kept, const struct backup_file *file,
                              enum telling telling)
{
    struct tokens tokens = tokens_of(file);
    for (struct token token; next_token(&tokens, &token);)
        if (is_telling(token, file, telling) && !text_index_has(kept, token.text))
            return token.text;
    return (struct text){"", 0};
}

/* Sets *number to that of the name's words in a row, so that shop differs from shop_test. */
static bool add_wording(struct text_index *wordings, const struct backup_file *file, size_t *number,
                        struct problem *problem)
{
    struct tokens tokens = tokens_of(file);
    struct array words = {0};
    bool ok = array_append(&words, "/", 1, 1, problem);
    for (struct token token; ok && next_token(&tokens, &token);)
        ok = !is_telling(token, file, BY_WORDS) ||
             array_append(&words, token.text.bytes, token.text.length, 1, problem);
    ok = ok && text_index_add(wordings, (struct text){words.items, words.count}, number, problem);
    free(words.items);
    return ok;
}

/* Sets *lost to a file whose wording no kept file has, if there is one. */
static bool find_lost_wording(const struct member *series, size_t count,
                              const struct backup_file **lost, struct problem *problem)
{
    struct text_index wordings = {0};
    size_t number = 0;
    bool ok = true;
    for (size_t i = 0; i < count && ok; i++)
        ok = series[i].file->reasons == 0 ||
             add_wording(&wordings, series[i].file, &number, problem);
    const size_t kept = text_index_count(&wordings);
    for (size_t i = 0; i < count && ok && !*lost; i++) {
        ok = add_wording(&wordings, series[i].file, &number, problem);
        *lost = ok && number >= kept ? series[i].file : NULL;
    }
    text_index_free(&wordings);
    return ok;
}

/*
 * A glob names the words that it means, but may catch a checksum by mistake. A number that differs
 * on one date is likelier a host's than an id.
 */
static bool note_loss(const struct member *series, size_t count, bool is_glob, struct notes *notes,
                      struct problem *problem)
{
    struct text_index kept = {0};
    struct text lost = {"", 0};
    bool ok = true;
    for (size_t i = 0; i < count && ok; i++)
        ok = series[i].file->reasons == 0 || add_tokens(&kept, series[i].file, is_glob, problem);
    for (size_t i = 1; i < count && ok && lost.length == 0; i++) {
        const struct backup_file *file = series[i].file;
        const bool shares_date = day_of_file(file) == day_of_file(series[i - 1].file);
        if (file->reasons == 0)
            lost = lost_token(&kept, file,
                              is_glob       ? BY_ENDINGS
                              : shares_date ? BY_SHORT_NUMBERS
                                            : BY_WORDS);
    }
    const struct backup_file *lost_file = NULL;
    ok =
        ok && (is_glob || lost.length > 0 || find_lost_wording(series, count, &lost_file, problem));
    lost = lost_file ? lost_file->name : lost;
    if (lost.length > 0)
        note(notes,
             "%s keeps no backup with %s'%.*s' in its name; if that is a thing of its own, give it "
             "a --series of its own",
             is_glob ? "a --series" : "--one-series", lost_file ? "just the words of " : "",
             lost.length < 200 ? (int)lost.length : 200, lost.bytes);
    text_index_free(&kept);
    return ok;
}

bool note_losses(const struct member *members, size_t count, const struct series_options *options,
                 struct notes *notes, struct problem *problem)
{
    for (size_t length; count > 0 && is_in_given_series(members->file, options);
         members += length, count -= length) {
        length = group_length(members, count);
        if (!note_loss(members, length, members->group < options->glob_count, notes, problem))
            return false;
    }
    return true;
}

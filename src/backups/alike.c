#include "backups/alike.h"

#include "base/address.h"
#include "base/text_index.h"
#include "write/put.h"

#include <stdlib.h>

struct likeness {
    struct name_layout layout;
    bool has_only_addresses; /* in the place of its clocks */
    size_t count, shortened;
    const struct backup_file *shortest; /* the one whose timestamp has the fewest numbers */
};

/* Copies text with one 0 for each number. */
static char *put_without_digits(char *out, struct text text)
{
    unsigned was_digit = 0;
    for (const char *at = text.bytes; at < text_end(text); at++) {
        const unsigned digit = is_digit(*at);
        *out = (char)(digit ? '0' : *at);
        out += 1 - (digit & was_digit);
        was_digit = digit;
    }
    return out;
}

/* What like names share: all but their numbers and their month, and the place of the year. */
static struct text likeness_key(const struct backup_file *file, char *key)
{
    const struct text month =
        file->month_name.length > 0 ? file->month_name : (struct text){file->name.bytes, 0};
    char *out = put_without_digits(key, text_between(file->name.bytes, month.bytes));
    out = put_without_digits(put_char(out, '\0'),
                             text_between(text_end(month), text_end(file->name)));
    memcpy(out, &file->layout.year, sizeof file->layout.year);
    return text_between(key, out + sizeof file->layout.year);
}

/* The 101501 of acct-101501-20260314, and the 01-02-03 of rack-01-02-03_20260314. */
static bool is_bare_before_date(const struct backup_file *file)
{
    if (file->clock.length == 0 || file->clock.bytes > file->date.bytes)
        return false;
    const char *at = file->clock.bytes;
    while (at < file->date.bytes && (is_digit(*at) || is_one_of(*at, "-._ ")))
        at++;
    return at == file->date.bytes;
}

/* Whether the clock opens four numbers that could be an address, as in 2026-03-14_10.20.30.40. */
static bool clock_opens_address(const struct backup_file *file)
{
    return file->clock.length > 0 &&
           take_address(&(struct cursor){file->clock.bytes, text_end(file->name)});
}

static void add_to_likeness(struct likeness *likeness, const struct backup_file *file)
{
    struct name_layout *layout = &likeness->layout;
    const struct name_layout own = file->layout;
    if (own.first > layout->first || own.last < layout->last)
        likeness->shortest = file;
    layout->orders &= own.orders;
    layout->first = own.first > layout->first ? own.first : layout->first;
    layout->last = own.last < layout->last ? own.last : layout->last;
    likeness->has_only_addresses = likeness->has_only_addresses && clock_opens_address(file);
    likeness->count++;
}

static bool find_likenesses(const struct backup_list *list, struct array *likenesses,
                            size_t *numbers, struct problem *problem)
{
    struct text_index index = {0};
    bool ok = true;
    for (size_t i = 0; i < list->files.count && ok; i++) {
        const struct backup_file *file = &files_of(list)[i];
        if (!file->layout.is_known)
            continue;
        ok = text_index_add(&index, likeness_key(file, list->scratch), &numbers[i], problem) &&
             (numbers[i] < likenesses->count ||
              array_append(likenesses, &(struct likeness){file->layout, true, 0, 0, file}, 1,
                           sizeof(struct likeness), problem));
        if (ok)
            add_to_likeness((struct likeness *)likenesses->items + numbers[i], file);
    }
    text_index_free(&index);
    return ok;
}

/* Ids often fail to be clocks. But where nearly all names have one, a stray name is the cause. */
static void note_stray(const struct likeness *likeness, struct notes *notes)
{
    const size_t strays = likeness->count - likeness->shortened;
    if (likeness->shortened >= 3 && (strays == 1 || strays <= likeness->count / 10))
        note(notes,
             "'%.200s' has less of a time than the names like it, so their last digits are taken "
             "for ids too; if those are times, leave that name out or give --name-format",
             likeness->shortest->name.bytes);
}

bool agree_on_layouts(struct backup_list *list, struct name_layout *agreed, struct notes *notes,
                      struct problem *problem)
{
    struct array likenesses = {0};
    size_t *numbers = calloc(list->files.count + 1, sizeof *numbers);
    const bool ok =
        (numbers || FAIL_MEMORY(problem)) && find_likenesses(list, &likenesses, numbers, problem);
    struct likeness *all = likenesses.items;
    for (size_t i = 0; i < list->files.count && ok; i++) {
        struct backup_file *file = &files_of(list)[i];
        agreed[i] = file->layout;
        if (!file->layout.is_known)
            continue;
        struct likeness *likeness = &all[numbers[i]];
        agreed[i] = likeness->layout;
        likeness->shortened += file->is_dated && file->layout.last > agreed[i].last;
        file->clock_may_be_id = likeness->has_only_addresses || is_bare_before_date(file);
    }
    for (size_t i = 0; i < likenesses.count && ok; i++)
        note_stray(&all[i], notes);
    free(numbers);
    free(likenesses.items);
    return ok;
}

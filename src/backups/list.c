#include "backups/list.h"

#include "write/put.h"

#include <stdlib.h>

static bool make_scratch(struct backup_list *list, size_t length, struct problem *problem)
{
    enum { SPARE = 64 };
    if (list->scratch && length <= list->longest)
        return true;
    free(list->scratch);
    list->longest = length;
    list->scratch = malloc(2 * length + SPARE);
    return list->scratch || FAIL_MEMORY(problem);
}

struct backup_file *backup_list_add(struct backup_list *list, struct text name,
                                    struct problem *problem)
{
    char *block = malloc(2 * name.length + 2);
    const struct backup_file file = {.name = {block, name.length}, .block = block};
    if ((!block && !FAIL_MEMORY(problem)) || !make_scratch(list, name.length, problem) ||
        !array_append(&list->files, &file, 1, sizeof file, problem)) {
        free(block);
        return NULL;
    }
    *put_text(block, name) = '\0';
    return end_of_files(list) - 1;
}

static void extend(struct text *text, struct text more)
{
    *text = text_between(text->length > 0 ? text->bytes : more.bytes, text_end(more));
}

/* The same stretch in the file's own copy of the name; empty if it lies outside the name. */
static struct text own_text(const struct backup_file *file, const struct name_dating *dating,
                            struct text text)
{
    const size_t start = (size_t)((uintptr_t)text.bytes - (uintptr_t)dating->name);
    return start <= file->name.length && text.length <= file->name.length - start
               ? (struct text){file->name.bytes + start, text.length}
               : (struct text){file->name.bytes, 0};
}

static void find_parts(struct backup_file *file, const struct name_dating *dating)
{
    const struct spelling *spelling = dating->spelling;
    file->timestamp = file->date = file->month_name = file->clock =
        (struct text){file->name.bytes, 0};
    for (const struct field_span *span = spelling->spans; span < spelling->spans + spelling->count;
         span++) {
        const struct text text = own_text(file, dating, span->text);
        if (text.length == 0)
            continue;
        extend(&file->timestamp, text);
        if (span->field < FIELD_HOUR || span->field == FIELD_MONTH_NAME)
            extend(&file->date, text);
        else if (span->field <= FIELD_HOUR_FRACTION && span->field != FIELD_EPOCH)
            extend(&file->clock, text);
        if (span->field == FIELD_MONTH_NAME)
            file->month_name = text;
    }
    if (dating->timestamp.length > 0)
        file->timestamp = own_text(file, dating, dating->timestamp);
}

/* The db of 2026-db-0313. Marks do not count, nor the T of ISO 8601: they are only spelling. */
static char *put_words_between_fields(char *out, const struct backup_file *file,
                                      const struct name_dating *dating)
{
    const struct spelling *spelling = dating->spelling;
    const char *at = file->timestamp.bytes;
    for (size_t i = 0; i <= spelling->count && spelling->count > 0; i++) {
        const struct text field = i < spelling->count
                                      ? own_text(file, dating, spelling->spans[i].text)
                                      : (struct text){text_end(file->timestamp), 0};
        for (const bool is_t = field.bytes == at + 1 && *at == 'T'; at < field.bytes; at++)
            if (!is_t && (is_letter(*at) || is_digit(*at) || (unsigned char)*at >= 0x80))
                *out++ = *at;
        at = text_end(field) > at ? text_end(field) : at;
    }
    return out;
}

/* A folder may have the same timestamp as its file, so it is left out wherever it stands. */
static char *put_stem(char *out, const struct backup_file *file)
{
    const struct text timestamp = file->timestamp;
    const char *copied = file->name.bytes;
    const char *last = text_end(file->name) - timestamp.length;
    for (const char *at = copied; timestamp.length > 0 && at <= last &&
                                  (at = memchr(at, *timestamp.bytes, (size_t)(last - at) + 1));) {
        if (memcmp(at, timestamp.bytes, timestamp.length) != 0) {
            at++;
            continue;
        }
        out = put_char(put_text(out, text_between(copied, at)), '\0');
        copied = at += timestamp.length;
    }
    return put_text(out, text_between(copied, text_end(file->name)));
}

void backup_file_date(struct backup_file *file, const struct name_dating *dating)
{
    char *stem = file->block + file->name.length + 1;
    file->is_dated = true;
    file->dated_by = dating->study->dated_by;
    file->time = dating->time;
    find_parts(file, dating);
    /* A value such as "yesterday" has no fields, and is all timestamp. */
    if (file->timestamp.length == 0 && file->dated_by == DATED_AS_VALUE)
        file->timestamp = file->name;
    char *words = put_stem(stem, file);
    const char *end = dating->is_by_pattern && file->dated_by != DATED_BY_NAME
                          ? put_words_between_fields(words, file, dating)
                          : words;
    file->own_words = text_between(words, end);
    file->stem = text_between(stem, end);
}

static int compare_members(const void *first, const void *second)
{
    const struct member *a = first;
    const struct member *b = second;
    if (a->group != b->group)
        return a->group < b->group ? -1 : 1;
    if (a->instant != b->instant)
        return a->instant > b->instant ? -1 : 1;
    const int order = moment_compare(&b->file->time, &a->file->time);
    return order != 0 ? order : (a->file > b->file) - (a->file < b->file);
}

void sort_members(struct member *members, size_t count)
{
    qsort(members, count, sizeof *members, compare_members);
}

size_t group_length(const struct member *members, size_t count)
{
    size_t length = 0;
    while (length < count && members[length].group == members[0].group)
        length++;
    return length;
}

void backup_list_free(struct backup_list *list)
{
    for (struct backup_file *file = files_of(list); file < end_of_files(list); file++)
        free(file->block);
    free(list->files.items);
    free(list->scratch);
}

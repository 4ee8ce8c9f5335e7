#include "run/backups.h"

#include "run/emit.h"
#include "write/put.h"

#include <stdlib.h>

/* All of the name if it has no timestamp of its own, as with -i mtime; none if that is not known.
 */
static struct text timestamp_in(const struct job *job, struct text name, const struct slot *slot)
{
    const struct spelling *spelling = &job->spelling;
    if (job->layout->finds_points)
        return slot->span;
    if (spelling->count == 0)
        return (struct text){name.bytes, name.length > VALUE_LENGTH_LIMIT ? 0 : name.length};
    const char *start = spelling->spans[0].text.bytes;
    const char *end = text_end(spelling->spans[spelling->count - 1].text);
    return job->table.columns[0].joins_next ? name : text_between(start, end);
}

/* A folder may have the same timestamp as its file, so it is left out wherever it stands. */
static char *put_series(char *out, struct text name, struct text timestamp)
{
    for (const char *at = name.bytes; at < text_end(name);) {
        const bool is_timestamp = timestamp.length > 0 &&
                                  (size_t)(text_end(name) - at) >= timestamp.length &&
                                  memcmp(at, timestamp.bytes, timestamp.length) == 0;
        *out++ = (char)(is_timestamp ? '\0' : *at);
        at += is_timestamp ? timestamp.length : 1;
    }
    return out;
}

bool backups_add(struct backups *backups, const struct run *run, const struct arrival *arrival,
                 bool is_one_series, struct problem *problem)
{
    const struct job *job = run->job;
    const struct record *record = arrival->record;
    const struct text name = job->layout->finds_points ? record->text : arrival->slot.text;
    const struct text text = job->only ? arrival->slot.text : record->text;
    struct moment time;
    if (!moment_of_point(&arrival->slot.value.start, &job->context, &time, problem))
        return false;
    struct backup *backup =
        malloc(sizeof *backup + text.length + record->ending.length + name.length);
    if (!backup)
        return FAIL_MEMORY(problem);
    char *ending = put_text(backup->bytes, text);
    char *series = put_text(ending, record->ending);
    backup->next = NULL;
    backup->time = time;
    backup->text = text_between(backup->bytes, ending);
    backup->ending = text_between(ending, series);
    backup->series = text_between(
        series,
        is_one_series ? series : put_series(series, name, timestamp_in(job, name, &arrival->slot)));
    backup->file_name = run->file_name;
    backups->last = *(backups->last ? &backups->last->next : &backups->first) = backup;
    backups->count++;
    return true;
}

static int compare_series(const struct backup *a, const struct backup *b)
{
    if (a->series.length != b->series.length)
        return a->series.length < b->series.length ? -1 : 1;
    return memcmp(a->series.bytes, b->series.bytes, a->series.length);
}

struct place_in_series {
    struct backup *backup;
};

static int compare_newest_first(const void *first, const void *second)
{
    const struct backup *a = ((const struct place_in_series *)first)->backup;
    const struct backup *b = ((const struct place_in_series *)second)->backup;
    return compare_series(a, b) != 0 ? compare_series(a, b) : moment_compare(&b->time, &a->time);
}

bool backups_judge(struct backups *backups, const struct retention *retention,
                   const struct context *context, struct problem *problem)
{
    struct place_in_series *order = calloc(backups->count + 1, sizeof *order);
    struct retention of_series = *retention;
    size_t count = 0;
    if (!order)
        return FAIL_MEMORY(problem);
    for (struct backup *backup = backups->first; backup; backup = backup->next)
        order[count++].backup = backup;
    qsort(order, count, sizeof *order, compare_newest_first);
    for (size_t i = 0; i < count; i++) {
        if (i == 0 || compare_series(order[i - 1].backup, order[i].backup) != 0) {
            of_series = *retention;
            backups->series_count++;
        }
        order[i].backup->rules = retention_judge(&of_series, &order[i].backup->time, context);
    }
    free(order);
    return true;
}

void backups_free(struct backups *backups)
{
    for (struct backup *next; backups->first; backups->first = next) {
        next = backups->first->next;
        free(backups->first);
    }
}

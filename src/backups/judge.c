#include "backups/judge.h"

#include "backups/advice.h"
#include "backups/alike.h"
#include "backups/companions.h"
#include "backups/folders.h"
#include "backups/parts.h"

#include <stdlib.h>

bool date_by_value(struct backup_file *file, const struct name_reader *names, struct value *value,
                   const char *name, struct text timestamp, struct problem *problem)
{
    const struct reader *reader = &names->reader;
    struct name_dating dating = {.name = name,
                                 .study = reader->name_study,
                                 .spelling = reader->spelling,
                                 .timestamp = timestamp,
                                 .is_by_pattern = names->has_pattern};
    if (names->zone && !value_move(value, names->zone, reader->context, problem))
        return false;
    if (value->type != VALUE_POINT)
        return value_refuse(value, "expected a date or a time", problem);
    if (value->start.time_only)
        return value_refuse(value, "a backup needs a date", problem);
    if (!moment_of_point(&value->start, reader->context, &dating.time, problem))
        return false;
    backup_file_date(file, &dating);
    if (file->dated_by != DATED_BY_NAME)
        file->layout.is_known = false;
    return true;
}

bool date_by_name(struct backup_file *file, const struct name_reader *names,
                  struct problem *problem)
{
    struct name_study *study = names->reader.name_study;
    struct value value;
    *study = (struct name_study){.agreed = file->layout.is_known ? &file->layout : NULL,
                                 .cures_add_usual = study->cures_add_usual};
    const bool is_read = read_value(&names->reader, file->name, &value, problem);
    file->is_dated = false;
    file->layout = study->agreed ? file->layout : study->layout;
    study->agreed = NULL;
    return is_read && date_by_value(file, names, &value, file->name.bytes, text_of(""), problem);
}

bool read_alike(struct backup_list *list, const struct name_reader *names, struct problem *problem)
{
    struct name_layout *agreed = calloc(list->files.count + 1, sizeof *agreed);
    const bool ok = (agreed || FAIL_MEMORY(problem)) &&
                    agree_on_layouts(list, agreed, names->reader.context->notes, problem);
    for (size_t i = 0; i < list->files.count && ok; i++) {
        struct backup_file *file = &files_of(list)[i];
        struct problem unneeded;
        unneeded.probing = true;
        if (is_same_layout(file->layout, agreed[i]))
            continue;
        file->layout = agreed[i];
        (void)date_by_name(file, names, &unneeded);
    }
    free(agreed);
    return ok;
}

/* backups has room for one for each member. */
static void judge_series(const struct member *series, size_t count, struct backup *backups,
                         const struct retention *retention, const struct context *context,
                         const struct backup_file **part)
{
    const size_t backup_count = group_parts(series, count, part);
    /* A backup has the time of its newest file. */
    for (size_t i = count; i > 0; i--)
        backups[series[i - 1].file->backup].time = series[i - 1].file->time;
    retention_apply(retention, backups, backup_count, context);
    for (size_t i = 0; i < count; i++)
        series[i].file->reasons = backups[series[i].file->backup].reasons;
}

bool judge_backups(struct backup_list *list, const struct retention *retention,
                   const struct series_options *options, const struct name_reader *names,
                   struct problem *problem)
{
    const struct context *context = names->reader.context;
    struct member *members = calloc(list->files.count + 1, sizeof *members);
    struct backup *backups = calloc(list->files.count + 1, sizeof *backups);
    const struct backup_file *part = NULL;
    size_t count = 0;
    bool ok = ((members && backups) || FAIL_MEMORY(problem)) && measure_depths(list, problem) &&
              assign_series(list, options, problem);
    if (ok) {
        for (struct backup_file *file = files_of(list); file < end_of_files(list); file++)
            if (file->is_dated)
                members[count++] = (struct member){file, file->series, file->time.instant};
        sort_members(members, count);
        for (size_t i = 0, length; i < count; i += length) {
            length = group_length(members + i, count - i);
            judge_series(members + i, length, backups, retention, context, &part);
        }
        if (part)
            note_parts(list, part, &names->reader);
        ok = keep_companions(list, members, count, problem) &&
             keep_folders(list, members, count, problem) &&
             advise_on_backups(list, members, count, options, context->notes, problem);
    }
    free(members);
    free(backups);
    return ok;
}

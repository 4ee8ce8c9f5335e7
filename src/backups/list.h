/* The names that prune was given. Each step in this folder fills in more of what is known of them.
 */
#ifndef ISODATE_BACKUPS_LIST_H
#define ISODATE_BACKUPS_LIST_H

#include "base/array.h"
#include "core/retention.h"
#include "find/name/study.h"
#include "read/reader.h"

struct backup_file {
    struct text name; /* a NUL follows it */
    char *block;      /* holds the name and the stem */

    /* From its reading. Without a date, a file is never listed, and has only the layout. */
    bool is_dated;
    enum dated_by dated_by;
    struct name_layout layout;
    struct moment time;
    struct text stem; /* the name with a NUL for each copy of the timestamp */
    struct text
        own_words; /* the end of the stem: the words that a pattern has between its fields */
    /* Parts of the name. Each is empty if the name lacks it. */
    struct text timestamp, date, month_name;
    struct text clock; /* from the hour to the last digit of the time */

    bool clock_may_be_id; /* from alike.h */
    size_t depth;         /* from folders.h */
    size_t series;        /* from series.h */
    size_t backup;        /* from parts.h */
    keep_set reasons;
};

/* Starts as all zeros. */
struct backup_list {
    struct array files;
    /* Room for any one name, twice over, and a few bytes. Each step builds its keys here. */
    char *scratch;
    size_t longest;
    size_t series_count; /* some of those that the user gave may be empty */
};

static inline struct backup_file *files_of(const struct backup_list *list)
{
    return list->files.items;
}

static inline struct backup_file *end_of_files(const struct backup_list *list)
{
    return list->files.count > 0 ? files_of(list) + list->files.count : files_of(list);
}

/* Adds a copy of a name, as yet without a date. The file stays in place until the next is added. */
struct backup_file *backup_list_add(struct backup_list *list, struct text name,
                                    struct problem *problem);

/* How a name was read. */
struct name_dating {
    const char *name; /* the start of the name that the texts below point into */
    struct moment time;
    const struct name_study *study;
    const struct spelling *spelling;
    struct text timestamp; /* where it stands; if this is empty, the spelling's fields say */
    bool is_by_pattern;    /* so the words between its fields belong to the stem */
};

void backup_file_date(struct backup_file *file, const struct name_dating *dating);

/* Whether the file is dated by its last change, and not by its name. */
static inline bool goes_by_file_time(const struct backup_file *file)
{
    return file->dated_by == DATED_BY_FILE_TIME || file->dated_by == DATED_BY_FOLDER_TIME;
}

static inline day_number day_of_file(const struct backup_file *file)
{
    return seconds_to_day(moment_wall(&file->time));
}

/* A file's place in some grouping of the list. */
struct member {
    struct backup_file *file;
    size_t group;
    int64_t instant; /* the file's, so that sorting seldom has to look there */
};

/* Sorts by group, then from the newest to the oldest, then in the order given. */
void sort_members(struct member *members, size_t count);

/* How many members, from the first, are of one group. */
size_t group_length(const struct member *members, size_t count);

void backup_list_free(struct backup_list *list);

#endif

/* All that the options, and the earlier lines of a log, say about how text is read. */
#ifndef ISODATE_READ_PARTS_SETTINGS_H
#define ISODATE_READ_PARTS_SETTINGS_H

#include "base/text.h"
#include "core/schedule.h"
#include "core/value.h"
#include "read/parts/format.h"
#include "read/parts/history.h"
#include "read/parts/profile.h"
#include "write/spelling.h"

struct name_study;

enum { VALUE_LENGTH_LIMIT = 1024 };

/* What the comments and variables of a crontab have said so far. Starts as all zeros. */
struct crontab {
    bool is_known; /* there was one */
    bool has_bad_zone;
    const struct zone *zone; /* of CRON_TZ, or NULL */
};

struct reader {
    const struct context *context;
    const struct input_format *formats; /* none means the default reader */
    size_t format_count;
    enum profile profile;
    bool has_kind;
    enum kind kind;
    uint8_t year_digits;          /* of a signed year; 0 if not agreed */
    const struct zone *word_zone; /* of "now" and "today"; NULL for the system's */
    struct decimal now;
    uint8_t now_digits;
    const struct point *base; /* NULL unless the user gave one */
    bool has_pivot;
    int32_t pivot;            /* the first of the hundred years that two digits can mean */
    bool is_surely_proleptic; /* the calendar was named so, and not just "gregorian" */
    bool keeps_truncated;
    bool is_among_others;      /* an -i that is offered for this text must leave them readable */
    bool in_column;            /* five digits are likelier a spreadsheet's date than YYDDD */
    bool imitates_date;        /* words mean what they do to GNU date */
    struct spelling *spelling; /* if not NULL, records how each point was spelled */
    struct schedule *schedule; /* where one is put; NULL where none can be used */
    struct rule_set *rule_set; /* likewise for the parts of a schedule that has several */
    struct crontab crontab;

    const struct names *names;     /* of --locale; NULL if it is not given */
    struct name_study *name_study; /* NULL but in prune */

    const struct history *history; /* of the log that is read; NULL outside one */
};

/* What was made of a place in a line. */
struct match {
    struct text span; /* empty unless it has the shape of a timestamp, valid or not */
    bool is_valid;
    bool has_date, has_time, has_weekday, is_number, lacks_year;
    bool goes_on;   /* its fault is that other text follows at once */
    day_number day; /* as written, if it is valid */
    /* For a date in numbers: its style, and the orders that it leaves possible. */
    uint32_t order_style;
    order_set orders;
};

#endif

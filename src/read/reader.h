/* Text to value. Every command and option reads through here. */
#ifndef ISODATE_READ_READER_H
#define ISODATE_READ_READER_H

#include "base/text.h"
#include "core/schedule.h"
#include "core/value.h"
#include "read/history.h"
#include "read/input_format.h"
#include "read/name/study.h"
#include "read/profile.h"
#include "read/schedule/crontab.h"
#include "write/spelling.h"

enum { VALUE_LENGTH_LIMIT = 1024 };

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
    bool in_column;            /* five digits are likelier a spreadsheet's date than YYDDD */
    bool imitates_date;        /* words mean what they do to GNU date */
    struct spelling *spelling; /* if not NULL, records how each point was spelled */
    struct schedule *schedule; /* where one is put; NULL where none can be used */
    struct crontab crontab;

    const struct names *names;     /* of --locale; NULL if it is not given */
    struct name_study *name_study; /* NULL but in prune */

    bool in_log;
    const struct history *history; /* of that log; may be NULL */
};

/* The default reader for an option's argument, whatever the options say about the input. */
struct reader reader_for_settings(const struct reader *reader);

/* Reads the whole text. */
bool read_value(const struct reader *reader, struct text text, struct value *value,
                struct problem *problem);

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

/* Reads a point that starts at this place in the line, and ends where a word does. */
struct match read_embedded(const struct reader *reader, const struct input_format *format,
                           struct text line, const char *at, struct value *value,
                           struct problem *problem);

/* Reads a date and a time that stand apart in a line. The span runs from the one to the other. */
struct match read_date_and_time(const struct reader *reader, struct text date, struct text time,
                                struct value *value, struct problem *problem);

/* A bit for each profile that accepts the text. */
unsigned profiles_of(const struct reader *reader, struct text text);

#endif

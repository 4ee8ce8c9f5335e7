/* A way to read text, as -i names it. find/formats.c has the table of them. */
#ifndef ISODATE_READ_PARTS_FORMAT_H
#define ISODATE_READ_PARTS_FORMAT_H

#include "core/axis.h"
#include "core/value.h"
#include "write/pattern.h"

struct parser;
struct schedule;
struct input_format;

typedef bool format_reader(struct parser *parser, const struct input_format *format,
                           struct value *value);

/* What a format reads, which decides where it can be used. */
enum format_subject {
    READS_ANYTHING,
    READS_POINTS,
    READS_NUMBERS, /* as points */
    READS_PATHS,   /* likewise, and takes the text just as it is */
    READS_DURATIONS,
    READS_SCHEDULES,
};

struct input_format {
    const char *name; /* NULL for a pattern */
    format_reader *read;
    enum format_subject subject;
    bool takes_any_epoch; /* in the unit that its length tells */
    bool is_name_format;  /* no later format is tried on a name that it leaves unresolved */
    bool needs_real_calendar;
    const struct count_scale *scale; /* for READS_NUMBERS; NULL for an axis */
    struct axis axis; /* the caller reads it from the name, once the reader is ready */
    struct pattern pattern;
    bool (*take_schedule)(struct parser *parser,
                          struct schedule *schedule); /* for READS_SCHEDULES */
};

static inline bool format_is_axis(const struct input_format *format)
{
    return format->subject == READS_NUMBERS && !format->scale;
}

#endif

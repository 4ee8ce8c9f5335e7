/* What -i names. Each is a row of the table in input_format.c, or a pattern. */
#ifndef ISODATE_READ_INPUT_FORMAT_H
#define ISODATE_READ_INPUT_FORMAT_H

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
    const struct count_scale *scale; /* for READS_NUMBERS; NULL for an axis */
    struct axis axis;     /* the caller reads it from the name, once the reader is ready */
    bool takes_any_epoch; /* in the unit that its length tells */
    bool is_name_format;  /* no later format is tried on a name that it leaves unresolved */
    bool needs_real_calendar;
    struct pattern pattern;
    bool (*take_schedule)(struct parser *parser,
                          struct schedule *schedule); /* for READS_SCHEDULES */
};

extern const struct input_format input_auto, input_syslog;

static inline bool format_is_axis(const struct input_format *format)
{
    return format->subject == READS_NUMBERS && !format->scale;
}

/* Of each format that has one, from index 0 on; then NULL. */
const char *input_format_name(size_t index);

/* The argument must last as long as the format. Free the format either way. */
bool input_format_compile(struct input_format *format, const char *argument,
                          const struct names *names, struct problem *problem);
/* The same for the argument of --name-format. */
bool name_format_compile(struct input_format *format, const char *argument,
                         const struct names *names, struct problem *problem);

void input_format_free(struct input_format *format);

#endif

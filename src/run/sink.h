/* Commands say what a result is, and the job's sink says how it is put out. See sinks/. */
#ifndef ISODATE_RUN_SINK_H
#define ISODATE_RUN_SINK_H

#include "run/layout.h"

struct run;

/* What a command tells beside a result. Text has it after a tab, and JSON under its name. */
struct extra {
    enum { EXTRA_COUNT, EXTRA_WORDS, EXTRA_REMARK } kind;
    const char *name; /* NULL for a remark that JSON leaves out */
    uint64_t count;
    const char *const *words;
    unsigned chosen_words; /* a bit for each of those */
    struct text remark;    /* short and in ASCII, if it has a name */
};

/* What the text that has just been output stands for. */
struct result {
    const struct record *record;
    const struct slot *slot; /* NULL if it has no value */
    const struct extra *extras;
    size_t extra_count;
};

struct sink {
    bool has_records; /* a result stands in its record; else it stands alone, as with --only */
    bool has_objects; /* each line describes a result in JSON, so input cannot be copied out */

    /* Outputs a name and a mark before the text of a result. */
    void (*label)(struct run *run, struct text name, char mark);
    /* Completes the line, but for its end. */
    void (*close)(struct run *run, const struct result *result);
    /* Outputs what stands for a value that was refused for run->problem. */
    void (*refuse)(struct run *run, const struct record *record, struct text value);
};

extern const struct sink record_sink, result_sink, json_record_sink, json_result_sink;

/* Whether what no result replaces goes out as it came in. */
static inline bool sink_copies_input(const struct sink *sink)
{
    return sink->has_records && !sink->has_objects;
}

#endif

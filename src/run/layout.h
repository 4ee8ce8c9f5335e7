/* Where the values are in a record, and how results go back. Each layout is a file in layouts/. */
#ifndef ISODATE_RUN_LAYOUT_H
#define ISODATE_RUN_LAYOUT_H

#include "core/value.h"
#include "find/keys/keys.h"
#include "stream/output.h"
#include "stream/records.h"

struct source;

enum match_result {
    FOUND_VALUE,
    FOUND_BAD,     /* text that should be a value; the problem says why it is not */
    FOUND_NOTHING, /* a place for a result, but no value to make one of */
    FOUND_NO_MORE,
    /* For a whole record: */
    FOUND_BLANK,        /* a line between values */
    FOUND_HEADING,      /* a header, or what stands above it */
    FOUND_UNDATED,      /* an entry without a timestamp */
    FOUND_CONTINUATION, /* a line that belongs to the entry above it */
};

struct slot {
    size_t number;      /* from 0 in its record; set by the caller of find */
    struct text text;   /* what was read */
    struct text span;   /* what a result replaces */
    struct text label;  /* the name of its column; may be empty */
    bool stands_alone;  /* no continuation belongs to its record */
    bool joins_columns; /* its date and time have columns or keys of their own */
    enum quoting quoting;
    struct value value;
};

/* Quoting makes a result so many times as long at most, and then adds two quotes. */
enum { QUOTING_GROWTH = 6 };

/* Why a slot has no result. */
enum vacancy { VACANT_NO_VALUE, VACANT_BAD_KEPT, VACANT_BLANKED };

struct layout {
    const char *option; /* that chooses it */
    bool keeps_bytes;   /* line ends, a byte-order mark and bad values stay as they are */
    bool finds_points;  /* it finds no other kind of value */
    bool has_cells;     /* its values are in the columns of job->table */

    /* Finds the slots of a record from left to right, one for each call. */
    enum match_result (*find)(struct source *source, const struct record *record, struct slot *slot,
                              struct problem *problem);

    /* The rest may be NULL. */

    /* The bytes after which a quoted cell may start, which may span lines; or NULL. */
    const char *(*delimiters)(const struct source *source);
    /* Outputs what must stand before a slot's result, even an empty one. */
    void (*open_slot)(const struct source *source, const struct slot *slot, struct output *output);
    /* Outputs what stands where there is no result. The default is the span, unless it is blanked.
     */
    void (*leave_slot)(const struct source *source, const struct slot *slot, enum vacancy vacancy,
                       struct output *output);
    /* Quotes a result in place if it must be, and returns its end. It may grow as QUOTING_GROWTH
     * says. */
    char *(*quote)(const struct source *source, const struct slot *slot, char *start, char *end);
    /* Outputs what a heading gains at its end. */
    void (*extend_heading)(const struct source *source, struct output *output);
    /* At the end of the input: fails if what it held could not be made sense of. */
    bool (*close)(const struct source *source, struct problem *problem);
};

extern const struct layout values_layout, scan_layout, table_layout, json_lines_layout, log_layout;

#endif

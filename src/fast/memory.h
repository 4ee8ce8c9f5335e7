/* What the fast path has learned of one source, and how it learns more. */
#ifndef ISODATE_FAST_MEMORY_H
#define ISODATE_FAST_MEMORY_H

#include "fast/fast.h"
#include "fast/read.h"
#include "fast/stencil.h"

enum {
    SHAPE_LIMIT = 255,
    SHAPE_SLOT_BITS = 10,
    STENCIL_LIMIT = 1024,
    STENCIL_SLOT_BITS = 11,
    WORD_SLOT_BITS = 7
};

/* A value in its line. */
struct find {
    const char *line;
    const char *text; /* as long as its shape */
    const struct text_shape *shape;
    uint32_t lines_before;
    uint8_t margins[2]; /* of quotes and spaces around the text, which a result replaces too */
    uint8_t sequence;   /* 0 for the source's, or a column's from 1; UINT8_MAX for none */
    uint8_t quoting;    /* in a log, an enum log_quoting */
};

static inline struct text text_of_find(const struct find *find)
{
    return (struct text){find->text, find->shape->length};
}

struct memory {
    enum delivery delivery;
    bool reads_groups;
    struct read_rules rules;
    struct anchor_rule anchor_rule;

    /* Whole values by their length and the places of their digits; those in lines in one list. */
    struct text_shape *by_outline[1 << SHAPE_SLOT_BITS];
    uint8_t refusals[1 << SHAPE_SLOT_BITS];
    struct text_shape *in_lines;
    size_t shape_count;
    bool has_short_years;
    bool has_open_order; /* some shape has its log's order of day and month, and serves no other */

    bool has_stencils, moves_to_utc;
    uint64_t details;
    struct stencil *by_key[1 << STENCIL_SLOT_BITS];
    size_t stencil_count;
    bool writes_escapes; /* a result may have a byte that a JSON string must escape */
    uint8_t hard_lines;  /* in a row, for which the general reader was asked in vain */

    uint64_t harmless_words[1 << WORD_SLOT_BITS]; /* that are no part of a timestamp before them */
    uint64_t pause; /* in lines, after the next batch that comes to nothing */
};

extern struct memory memory;

/* Forgets all. source may be NULL, for a job that only writes. */
void memory_reset(const struct job *job, const struct source *source);

/* Brings the rules up to date with the source's clock, and with what its last records showed. */
void memory_refresh(const struct source *source);

/* Each of these gives NULL unless the general reader reads the text, and a shape can too. */
const struct text_shape *learn_value(const struct source *source, struct text text, size_t slot);

/*
 * Asks the general reader about a line of a log that no shape reads, and learns from it. True if
 * the line belongs to the entry above, and the loop need not see it.
 */
bool learn_from_log_line(struct source *source, struct text line);

/* Sets *found to whether a scan from there on finds anything, valid or not. */
const struct text_shape *learn_by_scan(const struct source *source, struct text line,
                                       const char *floor, const char *anchor, bool *found);

/* NULL if there is no room for more. Only -t same needs the find. */
const struct stencil *learn_stencil(const struct run *run, const struct source *source,
                                    const struct point *point, const struct find *find,
                                    uint64_t key, size_t slot);

#endif

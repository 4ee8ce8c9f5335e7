/*
 * How one point was spelled: which field stands where. The reader records it, and from it come
 * -t same, -t pattern, the cures in messages, and the fast path's tables.
 */
#ifndef ISODATE_WRITE_SPELLING_H
#define ISODATE_WRITE_SPELLING_H

#include "core/axis.h"
#include "write/pattern.h"

enum { SPAN_LIMIT = 16, SPELLING_ROOM = 3 * 1024 };

/* Where one field stands. The text includes the spaces that pad a number. */
struct field_span {
    enum field field;
    enum padding padding; /* for a number that is shorter than usual */
    struct text text;
};

struct spelling {
    struct text text; /* what lies between the spans stands for itself */
    struct field_span spans[SPAN_LIMIT];
    size_t count;       /* 0 if the text has no fields, as with "now" */
    const char *format; /* the argument of -i that reads it; NULL if that is the spans' pattern */
    const struct axis *axis;   /* set if the text is a count on it */
    const struct names *names; /* NULL for English */
    const struct pattern
        *fixed_pattern;   /* set if that has an offset of its own, and so no span for it */
    uint8_t epoch_digits; /* of a second, in the whole number of FIELD_EPOCH */
    /* Whether other digits and names in the same places would be read by the same rules. */
    bool has_colours; /* and would be regular without those codes */
    bool is_regular;
    bool has_seasonal_zone; /* its abbreviation is none of the input zone's, nor of mail */
    struct point point;     /* what it was read as */
};

/* Keeps the spans in order. Too many leave the spelling without any. */
void spelling_add(struct spelling *spelling, struct field_span span);

/* NULL if there is none. */
const struct field_span *spelling_find(const struct spelling *spelling, enum field field);

/* Writes another point in the same way. Needs SPELLING_ROOM. NULL if it cannot be shown. */
char *put_respelled(char *out, const struct spelling *spelling, const struct point *point,
                    const struct context *context, struct problem *problem);

/*
 * The same for a point that has its offset, if the spelling needs one. Records how it was
 * written.
 */
char *put_by_spans(char *out, const struct spelling *spelling, const struct point *point,
                   struct spelling *written);

/* Whether a zone, an offset or an epoch is among the spans. */
bool spelling_needs_instant(const struct spelling *spelling);

/* Writes the pattern of the spans, likewise. */
char *put_spelling_pattern(char *out, const struct spelling *spelling);

#endif

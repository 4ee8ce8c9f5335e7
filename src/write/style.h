/* How the user wants values written. */
#ifndef ISODATE_WRITE_STYLE_H
#define ISODATE_WRITE_STYLE_H

#include "core/value.h"

struct axis;
struct pattern;
struct spelling;
struct style;

/* Writers return NULL, with the problem set, for a value that they cannot show. */
typedef char *point_writer(char *out, const struct point *point, const struct style *style,
                           struct problem *problem);
typedef char *length_writer(char *out, const struct value *duration, const struct style *style,
                            struct problem *problem);

/* What --to names. A form with neither writer gives intervals a shape. */
struct form {
    const char *name;
    point_writer *write_point;
    length_writer *write_length;
    enum shape shape;
    enum notation notation; /* for the ISO forms */
    enum unit unit;         /* for totals; UNIT_CENTURY otherwise */
    uint8_t digits;         /* the digits of a second that the form always shows */
    bool writes_instant;    /* so a date stands for its start, in its zone */
    bool writes_count;      /* a number, which JSON has without quotes */
    bool needs_real_calendar;
    bool needs_spelling;
    bool respells; /* it writes the input's own text again, with other fields */
};

struct style {
    const struct form *form;       /* NULL for normalized text */
    const struct pattern *pattern; /* NULL unless the form is pattern_form */
    const struct axis *axis;       /* NULL unless the form is axis_form */
    bool basic;
    bool has_precision;
    enum unit precision;
    uint8_t digits;
    const struct point *base; /* anchors the total of a duration; may be NULL */
    const struct context *context;
    const struct spelling *spelling; /* of the value in hand, if the form needs it */
    const struct decimal *now;
    bool shows_differences; /* so a duration is a result, and not the input */
};

/* Whether values are written as plain normalized text. */
static inline bool style_is_plain(const struct style *style)
{
    return !style->form && !style->basic && !style->has_precision;
}

static inline bool style_respells(const struct style *style)
{
    return style->form && style->form->respells;
}

#endif

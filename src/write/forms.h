/* The table of output forms. */
#ifndef ISODATE_WRITE_FORMS_H
#define ISODATE_WRITE_FORMS_H

#include "base/text.h"
#include "write/style.h"

enum { FORM_LIMIT = 48 };

/* Ends in a form whose name is NULL. */
extern const struct form forms[];

/* Writes each point or duration by style->pattern. */
extern const struct form pattern_form;

/* Writes each point as a count on style->axis. */
extern const struct form axis_form;

/* NULL if there is none. */
const struct form *form_named(struct text name);

/* Whether the form is calendar, week or ordinal. */
bool form_is_iso(const struct form *form);

/* Normalized text in a notation, as far as --basic and --precision leave it so. */
char *write_iso(char *out, const struct point *point, enum notation notation,
                const struct style *style);

/* The writer of epoch, epoch-ms and their kin. */
point_writer write_epoch;

#endif

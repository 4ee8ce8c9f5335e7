/* Writes a point by a compiled pattern. */
#ifndef ISODATE_WRITE_RENDER_H
#define ISODATE_WRITE_RENDER_H

#include "write/pattern.h"

/* Needs pattern->room. NULL if the pattern needs an instant that the point cannot give. */
char *render_pattern(char *out, const struct pattern *pattern, const struct point *point,
                     const struct context *context, struct problem *problem);

/* Writes one item that is not a group's mark. names may be NULL. */
char *render_item(char *out, const struct item *item, const struct point *point,
                  const struct names *names);

/* Writes the digits of a fraction, which is padded at its end. */
char *render_decimals(char *out, const struct item *item, int32_t billionths);

/* Pads what stands from start to end, at its start. Zeros go after a sign. */
char *pad(char *start, char *end, size_t width, enum padding padding, bool has_sign);

#endif

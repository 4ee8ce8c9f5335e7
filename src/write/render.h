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

#endif

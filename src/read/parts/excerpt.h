/* A cleaned copy of some text for the parsers, which knows where each of its bytes came from. */
#ifndef ISODATE_READ_PARTS_EXCERPT_H
#define ISODATE_READ_PARTS_EXCERPT_H

#include "read/parts/settings.h"

/* Set length to 0 to start one. */
struct excerpt {
    size_t length;
    char bytes[VALUE_LENGTH_LIMIT];
    struct text origins[VALUE_LENGTH_LIMIT];
};

static inline struct text excerpt_text(const struct excerpt *excerpt)
{
    return (struct text){excerpt->bytes, excerpt->length};
}

/* These add as much as there is room for. */

/* Adds a byte that stands for a part of the original. */
void excerpt_add_byte(struct excerpt *excerpt, char byte, struct text origin);

/* Adds a value, with typographic minus signs, hyphens and spaces made plain. True if it had a
 * minus. */
bool excerpt_add_value(struct excerpt *excerpt, struct text text);

/* Adds a part of a line, without its colour codes, and with JSON's \/ and \u002B decoded. */
void excerpt_add_line(struct excerpt *excerpt, struct text text);

/* The stretch of the original that some of the excerpt came from. */
struct text excerpt_origin(const struct excerpt *excerpt, struct text part);

/* Makes a spelling of the excerpt one of the original. spelling may be NULL. */
void excerpt_restore(const struct excerpt *excerpt, struct spelling *spelling);

#endif

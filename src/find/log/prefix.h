/* Tells a mere prefix, such as a level, a host or a process, from the start of a sentence. */
#ifndef ISODATE_FIND_LOG_PREFIX_H
#define ISODATE_FIND_LOG_PREFIX_H

#include "base/text.h"

enum prefix_kind {
    PREFIX_ONLY,     /* "INFO [main] ", "192.0.2.1 - bob [", "app[7]: " */
    PREFIX_WORDS,    /* "last login ", "Expected: ": probably a sentence */
    PREFIX_SENTENCE, /* "it ran out at ", "WHERE born > '" */
};

/* Of all that stands in a line before a timestamp. */
enum prefix_kind prefix_kind_of(struct text prefix);

/* Whether that gives PREFIX_SENTENCE. It is quicker. */
bool prefix_is_sentence(struct text prefix);

/* The place in a line from which on every prefix is of this kind or worse; or the line's end. */
const char *prefix_end(struct text line, enum prefix_kind limit);

#endif

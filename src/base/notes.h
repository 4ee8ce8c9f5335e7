/* Notes: advice about a result that is defined, but probably not what was meant. */
#ifndef ISODATE_BASE_NOTES_H
#define ISODATE_BASE_NOTES_H

#include "base/compiler.h"

#include <stdbool.h>
#include <stddef.h>

enum { NOTE_LIMIT = 32 };

struct notes {
    void (*print)(const char *words); /* NULL to say nothing */
    bool is_quiet;                    /* only warnings are printed */
    const char *given[NOTE_LIMIT];
    size_t count;
};

/* Prints the note, unless one with the same format was printed before. notes may be NULL. */
COLD void note(struct notes *notes, const char *format, ...) PRINTF_LIKE(2, 3);

/* The same, even under -q: for a fault in a job's setup that would make its exit status wrong. */
COLD void warning(struct notes *notes, const char *format, ...) PRINTF_LIKE(2, 3);

#endif

#include "base/notes.h"

#include <stdarg.h>
#include <stdio.h>
#include <stdlib.h>

void note(struct notes *notes, const char *format, ...)
{
    if (!notes || !notes->print || notes->count == NOTE_LIMIT)
        return;
    for (size_t i = 0; i < notes->count; i++)
        if (notes->given[i] == format)
            return;
    notes->given[notes->count++] = format;

    /* A cure that is cut short would do harm, so the words take the room that they need. */
    va_list arguments;
    va_start(arguments, format);
    const int length = vsnprintf(NULL, 0, format, arguments);
    va_end(arguments);
    char *words = length < 0 ? NULL : malloc((size_t)length + 1);
    if (!words)
        return;
    va_start(arguments, format);
    (void)vsnprintf(words, (size_t)length + 1, format, arguments);
    va_end(arguments);
    notes->print(words);
    free(words);
}

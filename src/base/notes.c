#include "base/notes.h"

#include <stdarg.h>
#include <stdio.h>
#include <stdlib.h>

PRINTF_LIKE(2, 0) static void print_once(struct notes *notes, const char *format, va_list arguments)
{
    if (!notes || !notes->print || notes->count == NOTE_LIMIT)
        return;
    for (size_t i = 0; i < notes->count; i++)
        if (notes->given[i] == format)
            return;
    notes->given[notes->count++] = format;

    /* A cure that is cut short would do harm, so the words take the room that they need. */
    va_list measured;
    va_copy(measured, arguments);
    const int length = vsnprintf(NULL, 0, format, measured);
    va_end(measured);
    char *words = length < 0 ? NULL : malloc((size_t)length + 1);
    if (!words)
        return;
    (void)vsnprintf(words, (size_t)length + 1, format, arguments);
    notes->print(words);
    free(words);
}

void note(struct notes *notes, const char *format, ...)
{
    va_list arguments;
    va_start(arguments, format);
    print_once(notes && !notes->is_quiet ? notes : NULL, format, arguments);
    va_end(arguments);
}

void warning(struct notes *notes, const char *format, ...)
{
    va_list arguments;
    va_start(arguments, format);
    print_once(notes, format, arguments);
    va_end(arguments);
}

#include "base/notes.h"

#include <stdarg.h>
#include <stdio.h>

void note(struct notes *notes, const char *format, ...)
{
    if (!notes || !notes->print || notes->count == NOTE_LIMIT)
        return;
    for (size_t i = 0; i < notes->count; i++)
        if (notes->given[i] == format)
            return;
    notes->given[notes->count++] = format;

    char words[400];
    va_list arguments;
    va_start(arguments, format);
    (void)vsnprintf(words, sizeof words, format, arguments);
    va_end(arguments);
    notes->print(words);
}

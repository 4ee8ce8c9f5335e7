#include "base/problem.h"

#include <stdarg.h>
#include <stdio.h>
#include <string.h>

PRINTF_LIKE(2, 0) static void append(struct problem *problem, const char *format, va_list arguments)
{
    if (problem->probing && problem->kind <= PROBLEM_INVALID)
        return;
    const size_t used = strlen(problem->text);
    (void)vsnprintf(problem->text + used, sizeof problem->text - used, format, arguments);
}

void problem_set(struct problem *problem, enum problem_kind kind, const char *format, ...)
{
    problem->kind = kind;
    problem->column = 0;
    problem->text[0] = '\0';

    va_list arguments;
    va_start(arguments, format);
    append(problem, format, arguments);
    va_end(arguments);
}

void problem_add(struct problem *problem, const char *format, ...)
{
    va_list arguments;
    va_start(arguments, format);
    append(problem, format, arguments);
    va_end(arguments);
}

bool blame(struct problem *problem, const char *subject, struct text text)
{
    enum { SHOWN_LIMIT = 80 };
    const struct problem cause = *problem;
    const bool is_long = text.length > SHOWN_LIMIT;
    return FAIL(problem, cause.kind, "%s '%.*s%s': %s", subject,
                is_long ? SHOWN_LIMIT : (int)text.length, text.bytes, is_long ? "..." : "",
                cause.text);
}

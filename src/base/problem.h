/* Why something failed, in words for the user. */
#ifndef ISODATE_BASE_PROBLEM_H
#define ISODATE_BASE_PROBLEM_H

#include "base/compiler.h"
#include "base/text.h"

#include <stdbool.h>
#include <stddef.h>

enum problem_kind {
    PROBLEM_SYNTAX,     /* the text does not have the shape of a value */
    PROBLEM_INVALID,    /* it has the shape, but no such value exists */
    PROBLEM_UNRESOLVED, /* the value exists, but what was asked of it has no single answer */
    PROBLEM_RANGE,      /* the answer lies outside the supported years */
    PROBLEM_SYSTEM,     /* no value is at fault, so the run cannot go on */
};

struct problem {
    /* Set by a caller that only probes text: syntax and validity problems then get no words. */
    bool probing;
    enum problem_kind kind;
    size_t column; /* in characters from 1; 0 when no one place is at fault */
    char text[512];
};

/* Records a problem that has no column. The words may quote input; printing escapes them. */
COLD void problem_set(struct problem *problem, enum problem_kind kind, const char *format, ...)
    PRINTF_LIKE(3, 4);

/* Appends to the words of the problem last set. */
COLD void problem_add(struct problem *problem, const char *format, ...) PRINTF_LIKE(2, 3);

/* Puts "subject 'text': " before the words of a problem, and returns false. */
bool blame(struct problem *problem, const char *subject, struct text text);

/* For "return FAIL(problem, kind, ...)" in a function that returns false on failure. */
#define FAIL(...) (problem_set(__VA_ARGS__), false)

#define FAIL_MEMORY(problem) FAIL(problem, PROBLEM_SYSTEM, "out of memory")

#endif

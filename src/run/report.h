/* Messages on standard error. Nothing that they quote can reach a terminal as a control code. */
#ifndef ISODATE_RUN_REPORT_H
#define ISODATE_RUN_REPORT_H

#include "base/problem.h"
#include "base/text.h"

enum status { STATUS_OK, STATUS_INVALID, STATUS_TROUBLE };

/* A line that starts with the program's name. */
void report(const char *format, ...) PRINTF_LIKE(1, 2);

struct whereabouts {
    const char *file;   /* may be NULL */
    uint64_t line;      /* 0 for an operand */
    struct text column; /* may be empty */
};

/* A bad value. At a terminal, a caret marks the character at fault. */
void report_value(struct whereabouts place, struct text value, const struct problem *problem);

/* For struct notes. */
void report_note(const char *words);

/* Says why output was lost, unless its reader merely went away. Returns the exit status. */
enum status report_write_error(int error);

#endif

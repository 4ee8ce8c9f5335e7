/* Messages on standard error. Nothing that they quote can reach a terminal as a control code. */
#ifndef ISODATE_CLI_REPORT_H
#define ISODATE_CLI_REPORT_H

#include "core/problem.h"
#include "core/text.h"

enum status { STATUS_OK, STATUS_INVALID, STATUS_TROUBLE };

/* A line that starts with the program's name. */
void report(const char *format, ...) PRINTF_LIKE(1, 2);

/* A bad value, with its line unless that is 0. At a terminal, a caret marks the column. */
void report_value(uint64_t line, struct text value, const struct problem *problem);

/* Says why output was lost, unless its reader merely went away. Returns the exit status. */
enum status report_write_error(int error);

/* Puts "subject 'text': " before the words of a problem, and returns false. */
bool blame(struct problem *problem, const char *subject, struct text text);

#endif

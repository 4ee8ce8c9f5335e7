/* The options of BSD's date: -v, -r SECONDS, and -j -f PATTERN VALUE. */
#ifndef ISODATE_CLI_BSD_H
#define ISODATE_CLI_BSD_H

#include "cli/arguments.h"
#include "core/adjustment.h"

/* [+|-]NUMBER(y|m|w|d|H|M|S), or [+|-] and the name of a month or a weekday. */
bool read_adjustment(const char *text, struct adjustment *adjustment, struct problem *problem);

/* Whether the argument of -r is a number, and no file has that name. */
bool is_bsd_seconds(const char *argument, int64_t *seconds);

/* Whether the command line has -j -f PATTERN VALUE, and a +FORMAT after them. */
bool has_bsd_pattern(const struct arguments *arguments);

/* Whether it has just -j -f PATTERN VALUE, which is isodate's own way to ask for JSON. */
bool lacks_bsd_format(const struct arguments *arguments);

/* Gives -j and -f their meanings in BSD: none, and that of -i for the first operand. */
void use_bsd_meanings(struct arguments *arguments);

#endif

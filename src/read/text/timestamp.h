/*
 * Reads a timestamp by the grammar of read/text/grammar.c, in one of these orders:
 *
 *   [ZONE] [WEEKDAY] DATE [JOINER CLOCK SUFFIX [YEAR ZONE]]    Wed Jan 31 10:00:00 CET 2024
 *   CLOCK SUFFIX [JOINER [WEEKDAY] DATE ZONE]                  10:00:00 31 Jan 2024
 *
 * The longest match is taken. The parser's context may then refuse it, but never shortens it. In
 * a line, the kind of problem says how: PROBLEM_SYNTAX if there is no timestamp here,
 * PROBLEM_INVALID for one to pass over, and PROBLEM_UNRESOLVED for one to report.
 */
#ifndef ISODATE_READ_TEXT_TIMESTAMP_H
#define ISODATE_READ_TEXT_TIMESTAMP_H

#include "read/parts/parsed.h"

/* Fills in fields that start as all zeros, and checks that the timestamp ends at the cursor. */
bool take_timestamp(struct parser *parser, struct parsed_fields *parsed);

/* Jan  5 10:00:00, in the base's year, or else the latest that is not over a day ahead. */
extern const struct input_format input_syslog;

/* For phrases: 9:05, 09:05:30.25, 3:04 PM or 3pm, with its suffix. */
bool clock_is_ahead(const struct parser *parser);
bool take_clock(struct parser *parser, struct parsed_fields *parsed);

/* For a date that another reader took: the clock that may stand beside it. */
bool clock_follows(const struct parser *parser);
bool take_later_clock(struct parser *parser, struct parsed_fields *parsed);

/* For a clock at the cursor that another reader took, up to end: whether a date joins it. */
bool date_follows_clock(const struct parser *parser, const char *end);

#endif

/* One way to read a timestamp at one place in a name, and which of two that overlap is meant. */
#ifndef ISODATE_FIND_NAME_READING_H
#define ISODATE_FIND_NAME_READING_H

#include "read/parts/parsed.h"

struct name_reading {
    struct text span;
    bool is_taken;    /* if not, it has the shape of a timestamp, and the problem says its fault */
    order_set orders; /* those that its date leaves possible */
    struct parsed_fields parsed;
};

/* Reads at a place, where a date in numbers has one of these orders. False if nothing is there. */
bool take_name_reading(const struct parser *parser, const char *at, order_set orders,
                       struct name_reading *reading);

/* The same for a year, month, day and hour in ten digits, from the year 2000 up to now. */
bool take_hourly_reading(const struct parser *parser, const char *at, struct name_reading *reading);

/* Checks a reading that is taken, and records its spelling. */
bool name_reading_to_point(const struct parser *parser, struct name_reading *reading,
                           struct point *point);

/* Whether its date is in numbers alone, with the year first. Such a date beats any other. */
bool has_year_first(const struct name_reading *reading);

/*
 * For a reading with the year first: takes the one that has its clock for a year up to the present,
 * as the 03_14_2026 of sql2019_03_14_2026.
 */
bool take_clock_as_year(const struct parser *parser, const struct name_reading *year_first,
                        struct name_reading *year_last);

enum contest { YEAR_FIRST_WINS, YEAR_LAST_WINS, CONTEST_UNDECIDED };

/* For a reading with the year first, and an earlier one that may overlap it: 15-03-2026-01-30. */
enum contest judge_contest(const struct parser *parser, const struct name_reading *year_last,
                           const struct name_reading *year_first);

#endif

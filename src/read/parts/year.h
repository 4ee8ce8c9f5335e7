/* Supplies a year, a century or a day that the text leaves out. */
#ifndef ISODATE_READ_PARTS_YEAR_H
#define ISODATE_READ_PARTS_YEAR_H

#include "read/parts/parsed.h"

/* Now or, in a log, the file's last change if that is earlier; on the clock of the input zone. */
int64_t present_wall(const struct reader *reader);

/*
 * Whether a rule says which year is meant by so many of its last digits, and if so, the wall time
 * that the year may put a timestamp no later than. It is then the latest such year.
 */
bool latest_wall_of(const struct reader *reader, uint8_t year_digits, int64_t *latest);

/* Supplies a missing year or century, if --pivot or the rules for logs say how. */
void parsed_choose_year(const struct parser *parser, struct parsed_fields *parsed);

/* The same by the rules of mail, or of HTTP. */
void parsed_choose_internet_century(const struct parser *parser, struct parsed_fields *parsed,
                                    bool is_http);

/*
 * Moves a time alone to its day in the reader's log. The first is not over an hour after the
 * present, and later ones go on to the next day at midnight.
 */
void choose_day_in_log(const struct reader *reader, struct point *time);

#endif

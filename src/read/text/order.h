/* Dates in numbers whose order of day, month and year the text does not tell. */
#ifndef ISODATE_READ_TEXT_ORDER_H
#define ISODATE_READ_TEXT_ORDER_H

#include "read/parts/parsed.h"

/* In each of these, the numbers are as they stand. The last is absent where there is no year. */

/* False if they are a date in no order, unless the log has had dates that look like them. */
bool numbers_may_be_a_date(const struct parser *parser, const struct part numbers[3]);

/*
 * Sets the date, in a log or a name where all the orders that are possible agree on it. Otherwise
 * fails, and names the patterns that fit the text up to the cursor.
 */
bool parsed_settle_order(struct parser *parser, struct parsed_fields *parsed,
                         const struct part numbers[3]);

#endif

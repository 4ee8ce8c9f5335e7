/* Dates in numbers whose order of day, month and year the text does not tell. */
#ifndef ISODATE_READ_TEXT_ORDER_H
#define ISODATE_READ_TEXT_ORDER_H

#include "read/draft.h"

/* As they stand. The last is absent where there is no year. */
struct numbers {
    struct part parts[3];
    enum date_order usual; /* in a log, holds unless the dates before it have another */
};

/*
 * Gives the draft the date, in a log whose order is known or where only one order fits. Otherwise
 * fails, and names the patterns that fit the text up to the cursor.
 */
bool draft_settle_order(struct parser *parser, struct draft *draft, struct numbers numbers);

#endif
